#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/Publication.h"
#include "core/publish/site/PublicAddress.h"
#include "core/publish/site/SiteSize.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/ScriptedHost.h"
#include "tests/support/Sites.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QDirIterator>

namespace recto::test {

/// Hosts as they are: they redirect, lack CORS, have limits and change their names.
class HostingTest : public QObject
{
    Q_OBJECT

    QString www() const { return m_desk->path("www"); }

    Run submitTo(const QString &url, const QStringList &more = {}) const
    {
        return m_desk->recto(QStringList{"submit", "--json", "--site", www(), "--site-url", url} +
                             more);
    }

    Run toStore(const QString &command, const StandInDlcs &dlcs, const QString &store) const
    {
        m_desk->variables = StandInDlcs::variables();
        return m_desk->recto(command.split(' ') + QStringList{"--json", "--manifests", store} +
                             dlcs.options());
    }

    static QString renamed(QString url) { return url.replace("127.0.0.1", "localhost"); }

    /// The warnings for adding the book. It sends no request, whatever the address.
    QString warningsAt(const SiteSettings &site) const
    {
        SubmissionPlan plan{.items = {m_book},
                            .books = {{.item = m_book.key, .host = site.identity()}}};
        warnOfHostLimits(plan, m_desk->workspaceFolder(), Destination::ofSite(site));
        return (plan.warnings + plan.remarks).join('\n');
    }

    void addFileOf(qint64 bytes) const
    {
        makeFolder(www());
        QFile file(www() + "/film.mp4");
        if (!file.open(QIODevice::WriteOnly) || !file.resize(bytes))
            throw Error(file.errorString());
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_book = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2));
    }

    void aRedirectIsFoundBeforeAnythingIsSent()
    {
        const WebHost last(m_desk->path(""));
        const ScriptedHost second(www(), {{"redirect", last.url() + "/www{path}"}});
        const ScriptedHost first(www(), {{"redirect", second.url() + "{path}"}});
        m_desk->recto({"add", "--no-convert", savePlainPdf(m_desk->path("b.pdf"), 2)});
        for (const char *option : {"--dry-run", "--overwrite", "--convert"}) {
            const Run run = submitTo(first.url(), {option});
            QCOMPARE(run.status, 1);
            QCOMPARE(run.err.count("(--site-url " + last.url() + "/www)"), 1);
            QCOMPARE(filesUnder(www()), QStringList());
        }
        QCOMPARE(submitTo(last.url() + "/www").status, 0);
    }

    void aRedirectHoldsBackTheSiteAndNotTheDlcs()
    {
        const StandInDlcs dlcs;
        const WebHost last(www());
        const ScriptedHost first(www(), {{"redirect", last.url() + "{path}"}});
        m_desk->variables = StandInDlcs::variables();
        const Run run = submitTo(first.url(), dlcs.options());
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "--site-url " + last.url());
        QCOMPARE(differenceBetween(*m_desk, dlcs), "");
        QCOMPARE(filesUnder(www()), QStringList());
    }

    void aRedirectOfPresentFilesAloneIsNoSuccess()
    {
        const WebHost last(www());
        const ScriptedHost first(www(),
                                 {{"redirect", last.url() + "{path}"}, {"onlyIf", "present"}});
        const Run run = submitTo(first.url());
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "--site-url " + last.url());
        QVERIFY(run.json().value("items")[0]["link"].isUndefined());
    }

    void aRedirectThatCameLaterIsFoundAndHindersNoTakingDown()
    {
        const WebHost last(www());
        const ScriptedHost first(
            www(), {{"redirect", last.url() + "{path}"}, {"whileThere", m_desk->path("moved")}});
        QCOMPARE(submitTo(first.url()).status, 0);
        const QStringList published = filesUnder(www());
        writeFile(m_desk->path("moved"), "");
        const Run verified = m_desk->recto({"verify"});
        QCOMPARE(verified.status, 1);
        VERIFY_CONTAINS(verified.err, "--site-url " + last.url());
        QCOMPARE(submitTo(first.url()).status, 1);
        QCOMPARE(filesUnder(www()), published);

        m_desk->recto({"edit", "a", "--role", "https://a.example/roles/staff"});
        submitTo(first.url());
        QCOMPARE(filesUnder(www()).filter("items/"), QStringList());
    }

    void otherRedirectsAreNoAddressOfTheSite()
    {
        const WebHost other(www());
        for (const QString &target : {other.url() + "/404.html", other.url() + "/login?to={path}",
                                      QString("/again{path}"), QString("file://{path}")}) {
            const ScriptedHost host(www(), {{"redirect", target}});
            QCOMPARE(finalAddressOf(host.url(), {}), "");
        }
    }

    void missingCorsIsNamedWithWhatToSet_data()
    {
        QTest::addColumn<QStringList>("allowed");
        QTest::addColumn<QString>("advice");
        QTest::newRow("Apache/2.4") << QStringList() << "Header set Access-Control-Allow-Origin";
        QTest::newRow("nginx") << QStringList("https://a.example") << "add_header Access-Control";
        QTest::newRow("AmazonS3") << QStringList() << "AllowedOrigins";
        QTest::newRow("a proxy") << QStringList{"*", "*"} << "more than once";
        QTest::newRow("one that is set up") << QStringList("*") << "";
    }

    void missingCorsIsNamedWithWhatToSet()
    {
        QFETCH(QStringList, allowed);
        QFETCH(QString, advice);
        QJsonArray headers;
        for (const QString &origin : std::as_const(allowed))
            headers.append(QJsonArray{"Access-Control-Allow-Origin", origin});
        const ScriptedHost host(www(), {{"server", QTest::currentDataTag()}, {"headers", headers}});
        const Run run = submitTo(host.url());
        QCOMPARE(run.status, 0);
        const QStringList notes = jsonStrings(run.json()["warnings"]).filter("other sites");
        QCOMPARE(notes.size(), advice.isEmpty() ? 0 : 1);
        VERIFY_CONTAINS(notes.value(0, ""), advice);
        QVERIFY(notes.value(0).count("\nOn ") <= 1);
    }

    void tilesAreCountedAsTheyAreWritten()
    {
        const QSize image(2300, 1500);
        m_desk->add(save(quarters(image), m_desk->path("b.png")));
        m_desk->recto({"submit", "b", "--site", www()});
        qint64 entries = 0;
        for (QDirIterator each(www() + "/images", QDir::AllEntries | QDir::NoDotAndDotDot,
                               QDirIterator::Subdirectories);
             each.hasNext(); each.next())
            ++entries;
        QCOMPARE(SiteSize::ofTiles(image).files, filesUnder(www() + "/images").size());
        QCOMPARE(SiteSize::ofTiles(image).entries, entries);
    }

    void thePlanWarnsOfALimitThatTheWholeSiteNears()
    {
        const WebHost host(www());
        QVERIFY(!submitTo(host.url(), {"--dry-run"}).err.contains("nears"));
        addFileOf(850'000'000);
        const Run run = submitTo(host.url());
        QCOMPARE(run.status, 0);
        QCOMPARE(jsonStrings(run.json()["warnings"]).filter("nears").size(), 1);
        VERIFY_CONTAINS(run.err, "1 GB, the most that GitHub Pages takes");
        VERIFY_CONTAINS(run.err, "850.0 MB");
        QVERIFY(!submitTo(host.url()).err.contains("nears")); // It does not grow.
        m_desk->recto({"edit", "a", "--publish-source"});
        VERIFY_CONTAINS(submitTo(host.url(), {"--dry-run"}).err, "nears");
    }

    void theLimitsAreThoseOfTheHostThatItMayBe()
    {
        addFileOf(1'200'000'000);
        VERIFY_CONTAINS(warningsAt({www(), "https://a.github.io"}), "GitHub Pages");
        QCOMPARE(warningsAt({www(), "https://a.example"}), "");
        VERIFY_CONTAINS(warningsAt({www(), "https://a.pages.dev"}), "25 MiB");
        QCOMPARE(warningsAt({www(), "https://a.pages.dev"}).count("nears"), 1);

        // Pages that are not converted yet count too.
        m_book.dropResults();
        m_book.pages = QList<Page>(400, m_book.pages.first());
        VERIFY_CONTAINS(warningsAt({www(), "https://a.pages.dev"}), "20,000 files");
        QCOMPARE(warningsAt({"s3://bucket", "https://a.example"}), "");
        QCOMPARE(warningsAt({www()}), "");
    }

    void aServersOtherItemsCountByTheJournal()
    {
        const SiteSettings site{"sftp://curator@127.0.0.1:1/www", "http://127.0.0.1:1"};
        QCOMPARE(warningsAt(site), "");
        const BookJournal journal(m_desk->workspaceFolder(), site.identity());
        const QSize scan(4000, 6000);
        QList<PublishedFile> images;
        for (qint64 count = 85'000 / SiteSize::ofTiles(scan).entries; count > 0; --count)
            images.append(
                {.place = QString::number(count), .item = ItemKey(99), .tiledSize = scan});
        journal.write(PublishedBook{.item = ItemKey(99)});
        journal.write(images);
        VERIFY_CONTAINS(warningsAt(site), "100,000 files and folders");
        QCOMPARE(warningsAt(site).count("nears"), 1);
    }

    void aStoreUnderANewNameIsTheSameStore()
    {
        const StandInDlcs dlcs;
        m_desk->recto({"edit", "a", "--collection", "Maps"});
        QCOMPARE(toStore("submit", dlcs, dlcs.storeUrl()).status, 0);
        const QString store = renamed(dlcs.storeUrl());
        const Run run = toStore("submit", dlcs, store);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QVERIFY(!run.err.contains("also at") && !run.err.contains("Someone else"));
        QCOMPARE(run.json().value("items")[0]["manifest"], store + "/2/a");
        QCOMPARE(get(store + "/2/Maps~collection").body.count(dlcs.storeUrl().toUtf8()), 0);
        QCOMPARE(booksOf(m_desk->workspace(), m_book.key).size(), 1);

        // Withdrawing recognises it too.
        QCOMPARE(toStore("withdraw --yes", dlcs, dlcs.storeUrl()).status, 0);
        QCOMPARE(jsonStrings(dlcs.set({}).value("stored")), QStringList("collections/root"));
    }

    void anotherStoreIsNotTakenForIt()
    {
        const StandInDlcs dlcs;
        const StandInDlcs other;
        QCOMPARE(toStore("submit", dlcs, dlcs.storeUrl()).status, 0);
        VERIFY_CONTAINS(toStore("submit", dlcs, other.storeUrl()).err, "is also at");
        VERIFY_CONTAINS(toStore("submit", dlcs, other.storeUrl()).err, "is also at");
        QCOMPARE(booksOf(m_desk->workspace(), m_book.key).size(), 2);
    }

private:
    std::unique_ptr<Desk> m_desk;
    Item m_book;
};

RECTO_SUITE(HostingTest)

} // namespace recto::test

#include "HostingTest.moc"
