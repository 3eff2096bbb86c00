#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/publish/site/HostKeys.h"
#include "core/publish/site/SftpFiles.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"

#include <QEventLoop>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

namespace recto::test {
namespace {

/// The network between Recto and an SSH server. It needs its thread's event loop.
class SshRelay : public QTcpServer
{
public:
    enum class Excess { Dropped, Refused, Ignored, Diverted };

    explicit SshRelay(const SshServer &server)
        : m_target(server.port())
    {
        listen(QHostAddress::LocalHost);
        m_port = serverPort();
        site = {.location = QString("sftp://curator@127.0.0.1:%1/~/www").arg(m_port),
                .keyFile = server.path("key")};
        trustHostKey(serverOf(site.location), server.fingerprint());
    }

    SiteSettings site;
    int mostConnections = INT_MAX;
    Excess excess = Excess::Dropped;
    quint16 diversion = 0;
    int connections = 0;
    int turnedAway = 0;

    /// So many connections fall silent at this answer of the server's, counted from 0.
    int silentConnections = 0;
    int firstLostAnswer = 0;
    std::function<void()> onSilence = [] {};

protected:
    void incomingConnection(qintptr descriptor) override
    {
        auto *client = new QTcpSocket(this);
        client->setSocketDescriptor(descriptor);
        if (m_open < mostConnections) {
            admit(client);
            return;
        }
        ++turnedAway;
        if (excess == Excess::Diverted)
            forward(client, diversion, INT_MAX);
        else if (excess != Excess::Ignored)
            client->abort();
    }

private:
    void admit(QTcpSocket *client)
    {
        connect(client, &QTcpSocket::disconnected, this, [this] {
            --m_open;
            if (!isListening())
                listen(QHostAddress::LocalHost, m_port);
        });
        forward(client, m_target, connections++ < silentConnections ? firstLostAnswer : INT_MAX);
        if (++m_open == mostConnections && excess == Excess::Refused)
            close();
    }

    void forward(QTcpSocket *client, quint16 port, int answers)
    {
        auto *server = new QTcpSocket(client);
        server->connectToHost(QHostAddress::LocalHost, port);
        for (QTcpSocket *socket : {client, server})
            connect(server, &QTcpSocket::connected, socket,
                    [socket] { socket->setSocketOption(QTcpSocket::LowDelayOption, 1); });
        connect(client, &QTcpSocket::readyRead, server, [=] { server->write(client->readAll()); });
        connect(client, &QTcpSocket::disconnected, server, &QTcpSocket::disconnectFromHost);
        const auto left = std::make_shared<int>(answers);
        connect(server, &QTcpSocket::readyRead, client, [=, this] {
            if (const QByteArray bytes = server->readAll(); --*left >= 0)
                client->write(bytes);
            else
                onSilence();
        });
        connect(server, &QTcpSocket::disconnected, client, [=] {
            if (*left >= 0)
                client->disconnectFromHost();
        });
    }

    quint16 m_target;
    quint16 m_port = 0;
    int m_open = 0;
};

} // namespace

/// SFTP servers as they are: silent, sparing with connections, and wanting more than one proof.
class SftpTest : public QObject
{
    Q_OBJECT

    using Kind = FileStore::Kind;
    using Excess = SshRelay::Excess;

    static net::Patience brisk() { return {.firstDelay = std::chrono::milliseconds(50)}; }

    /// As errorOf(), while the relay goes on.
    static QString errorBeside(const std::function<void()> &work)
    {
        QString error;
        const std::unique_ptr<QThread> thread(QThread::create([&] { error = errorOf(work); }));
        QEventLoop loop;
        connect(thread.get(), &QThread::finished, &loop, &QEventLoop::quit);
        thread->start();
        loop.exec();
        thread->wait();
        return error;
    }

    /// Sends every kind of request that there is.
    static void writeReadAndRemove(const SiteSettings &site, const net::Patience &patience)
    {
        const SftpFiles files(site, {}, patience);
        files.write("a/page", "The whole page", Kind::Changing);
        if (files.read("a/page") != "The whole page" || files.sizesOf({"a/page"}).isEmpty())
            throw Error("It was not read back");
        files.remove("a/page");
        files.check();
    }

    static void writeOnEightThreads(const SftpFiles &files)
    {
        forEachInParallel(200, 8, [&](qsizetype index) {
            files.write(QString::number(index), "A tile", Kind::Tile);
        });
    }

    static Run dryRun(const SshServer &ssh, const QString &key,
                      const QMap<QString, QString> &variables)
    {
        Desk desk;
        desk.recto({"add", savePlainPdf(desk.path("a.pdf"), 1)});
        desk.variables = {{"HOME", desk.path("home")}, {"SSH_AUTH_SOCK", ""}};
        desk.variables.insert(variables);
        const QString nowhere = QString("http://127.0.0.1:%1").arg(freePorts());
        return desk.recto(
            QStringList{"submit", "--dry-run", "--site", ssh.location(), "--site-url", nowhere,
                        "--host-key", ssh.fingerprint()} +
            (key.isEmpty() ? QStringList() : QStringList{"--ssh-key", ssh.path(key)}));
    }

private Q_SLOTS:
    void aStopEndsTheWaitForAnyAnswer()
    {
        const SshServer ssh;
        int answer = 0;
        for (bool fellSilent = true; fellSilent; ++answer) {
            SshRelay relay(ssh);
            std::stop_source stop;
            relay.silentConnections = 1;
            relay.firstLostAnswer = answer;
            relay.onSilence = [&stop] { stop.request_stop(); };
            const net::Patience patience{.stop = stop.get_token(),
                                         .longestSilence = std::chrono::hours(1)};
            const QString error = errorBeside([&] { writeReadAndRemove(relay.site, patience); });
            fellSilent = error != "(no error)";
            if (fellSilent)
                QCOMPARE(error, net::Cancelled().message());
        }
        QVERIFY2(answer > 20, "The login and the requests have that many answers");
    }

    void aSilentConnectionIsReplaced_data()
    {
        QTest::addColumn<int>("answer");
        QTest::newRow("at the banner") << 0;
        QTest::newRow("in the login") << 5;
        QTest::newRow("among the requests") << 18;
    }

    void aSilentConnectionIsReplaced()
    {
        QFETCH(int, answer);
        const SshServer ssh;
        SshRelay relay(ssh);
        relay.silentConnections = 1;
        relay.firstLostAnswer = answer;
        net::Patience patience = brisk();
        patience.longestSilence = std::chrono::seconds(2);
        QStringList reasons;
        patience.onRetry = [&reasons](const QString &reason) { reasons.append(reason); };
        QCOMPARE(errorBeside([&] { writeReadAndRemove(relay.site, patience); }), "(no error)");
        QVERIFY(relay.connections > 1);
        // A file that was read whole needs no second attempt for its closing.
        for (const QString &reason : std::as_const(reasons))
            VERIFY_CONTAINS(reason, "it was silent for 2 s");
    }

    void aServerThatStaysSilentIsGivenUpByAllThreadsTogether()
    {
        const SshServer ssh;
        SshRelay relay(ssh);
        relay.silentConnections = INT_MAX;
        net::Patience patience = brisk();
        patience.longestSilence = std::chrono::milliseconds(500);
        VERIFY_CONTAINS(errorBeside([&] {
                            writeOnEightThreads({relay.site, {}, patience});
                        }),
                        "it was silent for 0.5 s");
        QVERIFY2(relay.connections >= 3 && relay.connections < 8,
                 qPrintable(QString::number(relay.connections)));
    }

    void aHostsFewConnectionsAreUsed_data()
    {
        QTest::addColumn<int>("most");
        QTest::addColumn<int>("excess");
        QTest::addColumn<QString>("settingForExcess");
        QTest::newRow("one, the rest dropped") << 1 << int(Excess::Dropped) << "";
        QTest::newRow("three, the rest dropped") << 3 << int(Excess::Dropped) << "";
        QTest::newRow("one, the rest refused") << 1 << int(Excess::Refused) << "";
        QTest::newRow("two, the rest unanswered") << 2 << int(Excess::Ignored) << "";
        QTest::newRow("one login") << 1 << int(Excess::Diverted) << "DenyUsers curator";
        QTest::newRow("two sessions") << 2 << int(Excess::Diverted) << "MaxSessions 0";
    }

    void aHostsFewConnectionsAreUsed()
    {
        QFETCH(int, most);
        QFETCH(int, excess);
        QFETCH(QString, settingForExcess);
        const SshServer ssh;
        const SshServer full({settingForExcess, "HostKey " + ssh.path("host-key"),
                              "AuthorizedKeysFile " + ssh.path("authorized")});
        SshRelay relay(ssh);
        relay.mostConnections = most;
        relay.excess = Excess(excess);
        relay.diversion = full.port();
        net::Patience patience = brisk();
        if (relay.excess == Excess::Ignored)
            patience.longestSilence = std::chrono::seconds(2);
        QCOMPARE(errorBeside([&] {
                     // As when a command checks the connection, and then sends ahead.
                     const SftpFiles checked(relay.site, {}, patience);
                     checked.check();
                     writeOnEightThreads({relay.site, {}, patience});
                 }),
                 "(no error)");
        QCOMPARE(filesUnder(ssh.path("home/www")).size(), 200);
        QVERIFY(relay.turnedAway <= 1);
    }

    void loginsDoNotComeTogether()
    {
        const SshServer ssh({"MaxStartups 1"});
        const WebHost host(ssh.path("home/www"));
        Desk desk;
        desk.recto({"add", "--no-convert", savePlainPdf(desk.path("a.pdf"), 12)});
        const Run run =
            desk.recto({"submit", "--convert", "--site", ssh.location(), "--site-url", host.url(),
                        "--host-key", ssh.fingerprint(), "--ssh-key", ssh.path("key")});
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(missingFrom(ssh.path("home/www"), host.url(), "a"), QStringList());
    }

    void aKeyAndAPasswordAreBothGiven_data()
    {
        QTest::addColumn<QString>("wantingMore");
        QTest::newRow("publickey,password") << "It took the key, and wants the right password";
        QTest::newRow("password,publickey") << "Check the user's name";
        QTest::newRow("publickey,keyboard-interactive") << "wants the right password";
        QTest::newRow("keyboard-interactive,publickey") << "Check the user's name";
    }

    void aKeyAndAPasswordAreBothGiven()
    {
        QFETCH(QString, wantingMore);
        const QString methods = QTest::currentDataTag();
        const SshServer ssh(
            {"AuthenticationMethods " + methods, methods.contains("keyboard") ? "UsePAM yes" : ""});
        const QMap<QString, QString> password{{"RECTO_SFTP_PASSWORD", ssh.password()}};
        const Run run = dryRun(ssh, "key", password);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QMap<QString, QString> both = password;
        both["RECTO_SSH_PASSPHRASE"] = "open sesame";
        QCOMPARE(dryRun(ssh, "locked-key", both).status, 0);

        // A lone secret that opened the key is kept from the server.
        VERIFY_CONTAINS(dryRun(ssh, "locked-key", {{"RECTO_SFTP_PASSWORD", "open sesame"}}).err,
                        wantingMore);
        QVERIFY(!readFile(ssh.path("log")).contains("Failed password"));
        QVERIFY(!readFile(ssh.path("log")).contains("PAM: Authentication failure"));
        if (!methods.startsWith("publickey"))
            VERIFY_CONTAINS(dryRun(ssh, {}, password).err, "It took the password");
    }

    void anAgentsKeyGoesWithAPasswordAndAWrongOneIsTriedOnce()
    {
        const SshServer ssh({"AuthenticationMethods publickey,password"});
        const QString socket = ssh.path("agent");
        QProcess agent;
        agent.start("ssh-agent", {"-D", "-a", socket});
        firstLineOf(agent);
        runProgram("env", {"SSH_AUTH_SOCK=" + socket, "ssh-add", ssh.path("key")});
        const auto with = [&](const QString &password) {
            return dryRun(ssh, {}, {{"SSH_AUTH_SOCK", socket}, {"RECTO_SFTP_PASSWORD", password}});
        };
        const Run right = with(ssh.password());
        const Run wrong = with("wrong");
        agent.terminate();
        agent.waitForFinished();
        QVERIFY2(right.status == 0, qPrintable(right.err));
        VERIFY_CONTAINS(wrong.err, "It took the key, and wants the right password");
        QCOMPARE(readFile(ssh.path("log")).count("Failed password"), 1);
    }
};

RECTO_SUITE(SftpTest)

} // namespace recto::test

#include "SftpTest.moc"
