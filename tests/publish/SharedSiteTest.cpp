#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/site/NamedFiles.h"
#include "tests/support/Faults.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QRegularExpression>

namespace recto::test {

/// One site, and two workspaces that know nothing of each other.
class SharedSiteTest : public QObject
{
    Q_OBJECT

    QString www() const { return m_first->path("www"); }
    Run submit(const Desk &desk, const QStringList &more = {}) const
    {
        return desk.recto(QStringList("submit") + m_to + more);
    }
    Run withdraw(const Desk &desk, const QStringList &more = {}) const
    {
        return desk.recto(QStringList{"withdraw", "--yes"} + m_to + more);
    }

    /// The same pages as the first workspace's, under another name.
    void addTwinToSecond() const
    {
        QFile::copy(m_first->path("a.pdf"), m_second->path("b.pdf"));
        m_second->add(m_second->path("b.pdf"));
    }

    /// The second becomes a copy of the first, which then publishes a turned page, and a PDF.
    void publishWhatACopyNeverKnew() const
    {
        runProgram("cp", {"-a", m_first->workspaceFolder(), m_second->workspaceFolder()});
        m_first->edit(m_book.key, [](Item &item) {
            item.pages[0].rotation = 90;
            item.delivery.publishesSource = true;
        });
        submit(*m_first);
    }

    /// What the second workspace would publish by itself.
    QMap<QString, QString> siteOfSecond() const
    {
        m_second->recto({"submit", "--site", "alone", "--site-url", m_host->url()});
        return contentsOf(m_second->path("alone"));
    }

    /// The first workspace's item outlasts the second's, and nothing outlasts both.
    void shareAndWithdraw(const std::function<QStringList()> &files)
    {
        addTwinToSecond();
        QCOMPARE(submit(*m_first).status, 0);
        const QStringList before = files();
        QCOMPARE(submit(*m_second).status, 0);
        const Run run = withdraw(*m_second);
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "published from another workspace: a.");
        QCOMPARE(files(), before);
        QCOMPARE(m_first->recto({"verify"}).status, 0);
        QCOMPARE(withdraw(*m_first).status, 0);
        QCOMPARE(files(), QStringList());
    }

private Q_SLOTS:
    void init()
    {
        m_first = std::make_unique<Desk>();
        m_second = std::make_unique<Desk>();
        m_host = std::make_unique<WebHost>(www());
        m_to = {"--site", www(), "--site-url", m_host->url()};
        m_book = m_first->add(savePlainPdf(m_first->path("a.pdf"), 2));
    }

    void whatAnothersItemNeedsStaysInAFolder()
    {
        shareAndWithdraw([this] { return filesUnder(www()); });
    }

    void whatAnothersItemNeedsStaysInABucket()
    {
        const S3Server s3;
        m_first->variables =
            m_second->variables = {{"AWS_ACCESS_KEY_ID", S3Server::key().key},
                                   {"AWS_SECRET_ACCESS_KEY", S3Server::key().secret}};
        m_to = {"--site",     "s3://masters/our books",       "--s3-endpoint", s3.endpoint(),
                "--site-url", s3.openToAll() + "/our%20books"};
        shareAndWithdraw([&s3] {
            QStringList keys;
            for (const auto &match :
                 QRegularExpression("<Key>([^<]+)").globalMatch(QString(s3.send("GET", {}).body)))
                keys.append(match.captured(1));
            return keys;
        });
    }

    void whatAnothersItemNeedsStaysOnAnSftpServer()
    {
        const SshServer ssh;
        const WebHost host(ssh.path("home"));
        m_to = {"--site",    ssh.location(),  "--site-url", host.url() + "/www",
                "--ssh-key", ssh.path("key"), "--host-key", ssh.fingerprint()};
        shareAndWithdraw([&ssh] { return filesUnder(ssh.path("home/www")); });
    }

    void aChangedPageLeavesTheImageThatAnothersItemShows()
    {
        addTwinToSecond();
        submit(*m_first);
        submit(*m_second);
        m_first->edit(m_book.key, [](Item &item) { item.pages[0].rotation = 90; });
        VERIFY_CONTAINS(submit(*m_first).err, "published from another workspace: b.");
        QCOMPARE(missingFrom(www(), m_host->url(), "b"), QStringList());
        withdraw(*m_second);
        QCOMPARE(QDir(www() + "/images").entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 2);
    }

    void listsThatAnothersItemLinksToStayUntilItsWorkspaceTakesThemOver()
    {
        addTwinToSecond();
        m_first->recto({"edit", "a", "--collection", "Maps"});
        m_second->recto({"edit", "b", "--collection", "Maps"});
        submit(*m_first, {"--site-title", "Our <library> & more"});
        VERIFY_CONTAINS(submit(*m_second, {"--overwrite"}).err, "index.html is not Recto's");
        VERIFY_CONTAINS(readFile(www() + "/collections/Maps/index.html"), "items/a/");
        withdraw(*m_first);
        QCOMPARE(runProgram("grep", {"-rl", "items/a/", www()}).out, "");
        QCOMPARE(m_second->recto({"verify"}).status, 0);
        QVERIFY(QFile::exists(www() + "/.nojekyll"));

        QVERIFY(!submit(*m_second).err.contains("is not Recto's"));
        VERIFY_CONTAINS(readFile(www() + "/collections/Maps/index.html"), "items/b/");
        VERIFY_CONTAINS(readFile(www() + "/index.html"), "<title>Our &lt;library&gt; &amp; more<");
        withdraw(*m_second);
        QCOMPARE(filesUnder(www()), QStringList());
    }

    void anOlderCopyThatOverwritesLeavesNothingOfWhatItReplaces_data()
    {
        QTest::addColumn<QString>("lost");
        QTest::newRow("whole") << "";
        QTest::newRow("without its page") << "items/a/index.html";
        QTest::newRow("without its manifest") << "items/a/manifest.json";
        QTest::newRow("without its info") << "info.json";
    }

    void anOlderCopyThatOverwritesLeavesNothingOfWhatItReplaces()
    {
        QFETCH(const QString, lost);
        submit(*m_first);
        publishWhatACopyNeverKnew();
        for (const QString &file : lost.isEmpty() ? QStringList() : filesUnder(www()).filter(lost))
            QFile::remove(www() + '/' + file);
        QCOMPARE(filesUnder(www()).filter(".pdf").size(), 1);
        QCOMPARE(submit(*m_second).status, 1);
        QCOMPARE(submit(*m_second, {"--overwrite"}).status, 0);
        QCOMPARE(contentsOf(www()), siteOfSecond());
    }

    void aCopyFromBeforeTheFirstSubmissionRedactsWhatIsThere()
    {
        publishWhatACopyNeverKnew();
        for (const char *page : {"1", "2"})
            m_second->recto({"edit", "a", "--pages", page, "--redact", "0,0,9999,9999"});
        QVERIFY(!runProgram("grep", {"-rlw", "Page", www() + "/text"}).out.isEmpty());
        QCOMPARE(submit(*m_second, {"--overwrite"}).status, 0);
        QCOMPARE(contentsOf(www()), siteOfSecond());
    }

    void anOlderCopyWithdrawsTheNewerVersionWholeOrNotAtAll()
    {
        submit(*m_first);
        publishWhatACopyNeverKnew();
        const Desk third;
        runProgram("cp", {"-a", m_second->workspaceFolder(), third.workspaceFolder()});
        const QMap<QString, QString> before = contentsOf(www());
        VERIFY_CONTAINS(withdraw(third).err, "published from another workspace: a.");
        QCOMPARE(contentsOf(www()), before);
        QCOMPARE(withdraw(*m_second, {"--overwrite"}).status, 0);
        QCOMPARE(filesUnder(www()), QStringList());
    }

    void overwritingAStaticExportsItemDeletesItsImagesAndText()
    {
        m_first->add(save(quarters({60, 40}), m_first->path("b.png")));
        m_first->recto({"export", "--as", "static", "--to", "www", "--base-url", m_host->url()});
        QCOMPARE(submit(*m_first, {"a", "--overwrite"}).status, 0);
        QCOMPARE(filesUnder(www()).filter("a-000"), QStringList());
        QCOMPARE(m_first->recto({"verify"}).status, 0);
        QVERIFY(!filesUnder(www()).filter("images/b").isEmpty());
    }

    void aPageThatWasEditedByHandKeepsNoWithdrawnImageOnShow()
    {
        submit(*m_first);
        for (const QString page : {"/index.html", "/items/a/index.html"})
            writeFile(www() + page, readFile(www() + page) + "<p>Our banner</p>");
        withdraw(*m_first);
        QCOMPARE(filesUnder(www()).filter(QRegularExpression("^(images|text)/|book-|words-")),
                 QStringList());
        VERIFY_CONTAINS(readFile(www() + "/items/a/index.html"), "Our banner");
        submit(*m_first, {"a", "--overwrite"});
        VERIFY_CONTAINS(readFile(www() + "/index.html"), "Our banner");
    }

    void aManifestCannotHaveAnythingDeletedThatIsNotRectos()
    {
        submit(*m_first);
        const QString hash(20, 'a');
        const QStringList theirs{
            "secret.txt",          "outside/thesis.pdf",       "www/files/report.pdf",
            "www/images/logo.png", "www/images/map/info.json", "www/images/" + hash + "/notes.txt",
            "www/items/a/notes.js"};
        for (const QString &file : theirs)
            writeFile(m_first->path(file), R"({"width": 16000000, "height": 16000000})");
        QVERIFY(QFile::link(m_first->path("outside"), www() + "/files/" + hash));
        QJsonArray named;
        for (const QString &place :
             QStringList{"../secret.txt", "files/../../secret.txt", "files/" + hash + "/..",
                         "files/%2e%2e/%2e%2e/secret.txt", "files/" + hash + "/thesis.pdf",
                         "files/report.pdf", "images/logo.png", "images/map", "images/" + hash,
                         "images/.."})
            named.append(QJsonObject{{"id", m_host->url() + '/' + place},
                                     {"type", "Canvas"},
                                     {"width", 2'000'000'000},
                                     {"height", 2'000'000'000}});
        writeFile(www() + "/items/a/manifest.json", compactJson({{"items", named}}));
        writeFile(www() + "/items/a/book-" + hash + ".js",
                  site::bookScriptOf({{"manifest", QJsonObject{{"items", named}}}}));
        writeFile(www() + "/items/a/index.html",
                  R"(<script src="../../../secret.txt"></script><main data-book="notes.js">)");
        QCOMPARE(submit(*m_first, {"--overwrite"}).status, 0);
        for (const QString &file : theirs)
            QVERIFY2(QFile::exists(m_first->path(file)), qPrintable(file));
    }

private:
    std::unique_ptr<Desk> m_first;
    std::unique_ptr<Desk> m_second;
    std::unique_ptr<WebHost> m_host;
    QStringList m_to;
    Item m_book;
};

RECTO_SUITE(SharedSiteTest)

} // namespace recto::test

#include "SharedSiteTest.moc"
