#include "core/base/Json.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// What a browser shows that was at the site before it changed.
class WarmCacheTest : public QObject
{
    Q_OBJECT

    QJsonObject revisit(const QString &url, QJsonObject wishes = {{"hasNoViewer", true}}) const
    {
        wishes["profile"] = m_desk->path("profile");
        return visit(url, wishes);
    }

    /// Told only when a file was changed, a browser keeps it for a tenth of its age.
    void ageTheSite() const
    {
        runProgram("find", {m_desk->path("www"), "-exec", "touch", "-d", "1 year ago", "{}", "+"});
    }

    /// The book's first page is turned, its word is redacted, and it gets another title.
    void changeTheBook() const
    {
        m_desk->recto({"edit", "flora", "--pages", "3", "--redact", "0,0,300,120"});
        m_desk->edit(m_book.key, [](Item &item) {
            item.pages[0].rotation = 180;
            item.description.label = "New title";
            item.description.provider.name = "New library";
        });
    }

    void expectTheChangeToShow(const QStringList &publishing, const QString &base, bool isKept)
    {
        const QStringList lists{base + "/index.html", base + "/collections/Herbals/index.html"};
        const QString link = base + "/items/flora/index.html";
        const QJsonObject reading{{"word", "pteridium"}};
        QCOMPARE(m_desk->recto(publishing).status, 0);
        ageTheSite();
        QStringList oldPictures;
        for (const QString &list : lists) {
            const QJsonObject seen = revisit(list);
            QCOMPARE(cornersOf(pageIn(seen["covers"][0])), "RGBY");
            oldPictures += jsonStrings(seen["everShown"]);
        }
        const QJsonObject before = revisit(link, reading);
        QCOMPARE(before["hits"].toArray().size(), 1);
        QCOMPARE(jsonStrings(before["requests"]).filter("manifest.json"), QStringList());

        changeTheBook();
        QCOMPARE(m_desk->recto(publishing).status, 0);
        for (const QString &list : lists) {
            const QJsonObject seen = revisit(list);
            QCOMPARE(seen["received"].toString().contains(oldPictures.first()), isKept);
            QCOMPARE(seen["title"], list == lists.first() ? "New library" : "Herbals");
            QCOMPARE(cornersOf(pageIn(seen["covers"][0])), "BYRG");
            QVERIFY(!jsonStrings(seen["everShown"]).contains(oldPictures.first()));
        }
        QVERIFY(!revisit(lists.first()).value("received").toString().contains("Old library"));

        const QJsonObject seen = revisit(link, reading);
        QCOMPARE(seen["received"].toString().contains("Old title"), isKept);
        QCOMPARE(seen["title"], "New title");
        QCOMPARE(cornersOf(pageIn(seen["first"])), "BYRG");
        QCOMPARE(seen["hits"].toArray().size(), 0);
        QCOMPARE(jsonStrings(seen["faults"]).join(' '), "");
        QCOMPARE(jsonStrings(seen["requests"]).filter("manifest.json").size(), isKept ? 1 : 0);
        m_pictures = jsonStrings(seen["requests"]).filter("default.jpg");
    }

    QStringList toFolder() const { return {"--site", "www", "--site-url", m_host->url()}; }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_host = std::make_unique<WebHost>(m_desk->path("www"));
        m_book = m_desk->add(saveBookWithChapters(m_desk->path("flora.pdf")), [](Item &item) {
            item.description.label = "Old title";
            item.description.provider.name = "Old library";
        });
        m_desk->recto({"edit", "flora", "--collection", "Herbals"});
    }

    void onAServerThatSendsOnlyLastModified()
    {
        expectTheChangeToShow(QStringList("submit") + toFolder(), m_host->url(), true);
    }

    void inABucket()
    {
        const S3Server s3;
        const QString url = s3.openToAll();
        m_desk->variables = {{"AWS_ACCESS_KEY_ID", S3Server::key().key},
                             {"AWS_SECRET_ACCESS_KEY", S3Server::key().secret}};
        expectTheChangeToShow(
            {"submit", "--site", "s3://masters", "--s3-endpoint", s3.endpoint(), "--site-url", url},
            url, false);
    }

    void inAStaticExportWhoseImagesKeepTheirAddresses()
    {
        expectTheChangeToShow(
            {"export", "--as", "static", "--to", "www", "--base-url", m_host->url()}, m_host->url(),
            true);
        QVERIFY(!m_pictures.filter("/flora-0002/full/160,200/").isEmpty()); // A thumbnail.
        QCOMPARE(m_pictures.filter("?v="), m_pictures);
    }

    void theImagesOnADlcsAreAskedForByVersion()
    {
        const StandInDlcs dlcs;
        m_desk->variables = StandInDlcs::variables();
        QStringList pictures;
        for (int run = 0; run < 2; ++run) {
            QCOMPARE(m_desk->recto(QStringList("submit") + dlcs.options() + toFolder()).status, 0);
            const QStringList asked =
                jsonStrings(visit(m_host->url() + "/items/flora/index.html").value("requests"))
                    .filter("/flora-0001/");
            QVERIFY(asked.size() >= 3);
            for (const QString &url : asked)
                QVERIFY2(!pictures.contains(url), qPrintable(url));
            pictures = asked;
            changeTheBook();
        }
    }

    void aWithdrawnItemShowsNothingOfItself()
    {
        m_desk->recto(QStringList("submit") + toFolder());
        ageTheSite();
        const QStringList pages{m_host->url() + "/index.html",
                                m_host->url() + "/items/flora/index.html"};
        revisit(pages.first());
        revisit(pages.last(), {});
        QCOMPARE(m_desk->recto(QStringList{"withdraw", "--yes"} + toFolder()).status, 0);
        for (const QString &page : pages) {
            const QJsonObject seen = revisit(page);
            VERIFY_CONTAINS(seen["received"].toString(), "Old library");
            QCOMPARE(seen["title"], "This page is no longer here.");
            QCOMPARE(seen["text"], "");
            QCOMPARE(jsonStrings(seen["everShown"]), QStringList());
        }
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<WebHost> m_host;
    Item m_book;
    QStringList m_pictures; ///< That the last visit to the item asked for.
};

RECTO_SUITE(WarmCacheTest)

} // namespace recto::test

#include "WarmCacheTest.moc"
