#include "core/base/Files.h"
#include "core/publish/Publisher.h"
#include "core/publish/site/RememberedSite.h"
#include "core/site/Frame.h"
#include "core/workspace/Database.h"
#include "tests/support/Faults.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"
#include "ui/publish/SiteForm.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QRegularExpression>

namespace recto::test {

/// A site stays whole, and keeps its settings.
class SiteUpkeepTest : public QObject
{
    Q_OBJECT

    QString www() const { return m_desk->path("www"); }
    Run submit(const QStringList &more = {}) const
    {
        return m_desk->recto(QStringList("submit") + m_to + more);
    }
    Run withdraw(const QStringList &more) const
    {
        return m_desk->recto(QStringList{"withdraw", "--yes"} + m_to + more);
    }
    QString title() const { return site::titleOfPage(readFile(www() + "/index.html")); }
    void addNote() const { m_desk->add(save(quarters({60, 40}), m_desk->path("note.png"))); }

    static QString tileIn(const QStringList &files) { return files.filter("/512,512,").value(0); }

    /// Whether a plan has anything to do, which is what the window goes by.
    bool plansToWrite() const
    {
        const auto publisher = publisherFor(m_desk->workspaceFolder(),
                                            Destination::ofSite({www(), m_host->url()}), {});
        return publisher->plan({m_book.key}).books.first().action == PlannedBook::Action::Write;
    }

    /// As the window does, with a destination that has been through the settings.
    void submitAsSaved(const SiteSettings &site) const
    {
        const auto publisher =
            publisherFor(m_desk->workspaceFolder(),
                         Destination::ofSite(SiteSettings::fromJson(site.toJson())), {});
        QVERIFY(publisher->carryOut(publisher->plan({m_book.key})).isComplete());
    }

    void expectNoticeAndRepair(const QString &folder, const QString &file, bool isEmptied)
    {
        const QMap<QString, QString> whole = contentsOf(folder);
        const QString bystander = folder + '/' + whole.keys().filter("/full/max/").last();
        const QDateTime written = QFileInfo(bystander).lastModified();
        QVERIFY(isEmptied ? QFile::resize(folder + '/' + file, 0)
                          : QFile::remove(folder + '/' + file));
        const Run noticed = m_desk->recto({"verify"});
        QVERIFY2(noticed.status == 1, qPrintable(file));
        VERIFY_CONTAINS(noticed.err, file);
        QVERIFY2(folder != www() || plansToWrite(), qPrintable(file));
        QCOMPARE(submit().status, 0);
        QCOMPARE(contentsOf(folder), whole);
        QCOMPARE(QFileInfo(bystander).lastModified(), written);
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_host = std::make_unique<WebHost>(www());
        m_to = {"--site", www(), "--site-url", m_host->url()};
        m_book = m_desk->add(saveBookWithChapters(m_desk->path("flora.pdf")),
                             [](Item &item) { item.delivery.publishesSource = true; });
    }

    void anyFileThatIsLostIsNoticedAndPutBack_data()
    {
        QTest::addColumn<bool>("isEmptied");
        QTest::newRow("deleted") << false;
        QTest::newRow("emptied") << true;
    }

    void anyFileThatIsLostIsNoticedAndPutBack()
    {
        QFETCH(const bool, isEmptied);
        m_desk->recto({"edit", "flora", "--collection", "Herbals"});
        submit();
        QVERIFY(!plansToWrite());
        const QStringList all = filesUnder(www());
        QStringList files = all.filter(QRegularExpression(R"(^(?!images/|\.nojekyll))"));
        files << tileIn(all) << all.filter("info.json").first();
        for (const QString &file : std::as_const(files)) {
            expectNoticeAndRepair(www(), file, isEmptied);
            if (QTest::currentTestFailed())
                return;
        }
        QCOMPARE(m_desk->recto({"verify"}).status, 0);
    }

    void verifyNamesThePageThatLacksATile()
    {
        m_to = {"--site", www()};
        submit();
        QFile::remove(www() + '/' + tileIn(filesUnder(www())));
        const QStringList states =
            column(m_desk->recto({"verify", "--json"}).json().value("access").toArray(), "status");
        QCOMPARE(states.count("gone"), 1);
        QCOMPARE(states.count("as chosen"), states.size() - 1);
    }

    void aTileIsPutBackOnAnSftpServer()
    {
        const SshServer ssh;
        const WebHost host(ssh.path("home"));
        m_to = {"--site",    ssh.location(),  "--site-url", host.url() + "/www",
                "--ssh-key", ssh.path("key"), "--host-key", ssh.fingerprint()};
        submit();
        const QString folder = ssh.path("home/www");
        for (const bool isEmptied : {false, true})
            expectNoticeAndRepair(folder, tileIn(filesUnder(folder)), isEmptied);
    }

    void aTileIsPutBackInABucket()
    {
        const S3Server s3;
        m_desk->variables = {{"AWS_ACCESS_KEY_ID", S3Server::key().key},
                             {"AWS_SECRET_ACCESS_KEY", S3Server::key().secret}};
        m_to = {"--site",      "s3://masters", "--s3-endpoint",
                s3.endpoint(), "--site-url",   s3.openToAll()};
        submit();
        const QString tile = '/' + QRegularExpression("<Key>([^<]+/512,512,[^<]+)")
                                       .match(s3.send("GET", {}).body)
                                       .captured(1)
                                       .replace(",", "%2C");
        const QByteArray bytes = s3.send("GET", tile).body;
        for (const char *method : {"DELETE", "PUT"}) {
            QVERIFY(s3.send(method, tile).isSuccess());
            QCOMPARE(m_desk->recto({"verify"}).status, 1);
            QCOMPARE(submit().status, 0);
            QCOMPARE(s3.send("GET", tile).body, bytes);
        }
    }

    void jekyllIsKeptOffAndAnothersMarkerIsLeftAlone()
    {
        const QStringList exporting{"export", "--as",       "static",     "--to",
                                    "out",    "--base-url", m_host->url()};
        submit();
        m_desk->recto(exporting);
        QVERIFY(QFile::exists(www() + "/.nojekyll"));
        QVERIFY(QFile::exists(m_desk->path("out/.nojekyll")));
        withdraw({});

        writeFile(www() + "/.nojekyll", {});
        writeFile(m_desk->path("out/.nojekyll"), {});
        QCOMPARE(m_desk->recto(exporting).status, 0);
        QVERIFY(!submit({"flora"}).err.contains("nojekyll"));
        withdraw({});
        QCOMPARE(filesUnder(www()), QStringList(".nojekyll"));
    }

    void theTitleStaysUntilAnotherIsGiven()
    {
        addNote();
        submit({"--site-title", "Leith & <Co>"});
        withdraw({"note"});
        QCOMPARE(title(), "Leith & <Co>");
        withdraw({"flora"});
        submit({"flora"});
        QCOMPARE(title(), "Leith & <Co>");
        submit({"--site-title", "Other", "--dry-run"});
        submitAsSaved({www(), m_host->url()});
        QCOMPARE(title(), "Leith & <Co>");
        submit({"--site-title", ""});
        submit();
        QCOMPARE(title(), "Digital collections");
        m_desk->edit(m_book.key,
                     [](Item &item) { item.description.provider.name = "Leith Library"; });
        withdraw({"note"});
        submit({"flora"});
        QCOMPARE(title(), "Leith Library");
    }

    void theTitleOfASiteFromBeforeTitlesWereKeptStays()
    {
        addNote();
        submit({"--site-title", "Leith & <Co>"});
        m_desk->workspace().database().run("DELETE FROM site_titles");
        withdraw({"note"});
        QCOMPARE(title(), "Leith & <Co>");
    }

    void emptyingTheTitleInTheWindowAsksForTheUsualOne()
    {
        QVERIFY(!saysTitle(ui::SiteForm({www()}, {}).site()));
        const ui::SiteForm form({www(), m_host->url(), "Leith"}, {});
        submitAsSaved(form.site());
        QCOMPARE(title(), "Leith");
        form.findChild<QLineEdit *>("siteTitle")->clear();
        submitAsSaved(form.site());
        QCOMPARE(title(), "Digital collections");
    }

    void thePublicAddressStaysWhenItIsLeftOut()
    {
        submit();
        const QMap<QString, QString> before = contentsOf(www());
        addNote();
        m_to = {"--site", www()};
        VERIFY_CONTAINS(submit().out, m_host->url() + "/items/note/index.html");
        QCOMPARE(withdraw({"note"}).status, 0);
        QCOMPARE(contentsOf(www()), before);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<WebHost> m_host;
    QStringList m_to;
    Item m_book;
};

RECTO_SUITE(SiteUpkeepTest)

} // namespace recto::test

#include "SiteUpkeepTest.moc"
