#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// What a browser shows to someone who has nothing but the link.
class ReadingTest : public QObject
{
    Q_OBJECT

    QString submitForLink(const QStringList &options, int item = 0) const
    {
        const Run run = m_desk->recto(QStringList{"submit", "--json"} + options);
        if (run.status != 0)
            throw Error(run.err);
        return run.json().value("items")[item]["link"].toString();
    }

    QStringList toFolder() const
    {
        return {"--site", "www/books", "--site-url", m_host->url() + "/books/"};
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_host = std::make_unique<WebHost>(m_desk->path("www"));
        m_book = m_desk->add(saveBookWithChapters(m_desk->path("flora.pdf")));
    }

    void fromAFolderThatAWebServerPublishes()
    {
        QCOMPARE(faultsInReading(submitForLink(toFolder()), {m_host->url()}), "");
    }

    void fromAFolderAlone()
    {
        const QString link = submitForLink({"--site", "my site #1"});
        QVERIFY(link.startsWith("file:"));
        QCOMPARE(faultsInReading(link, {}), "");
    }

    void fromABucket()
    {
        const S3Server s3;
        const QString url = s3.openToAll() + "/our%20books";
        m_desk->variables = {{"AWS_ACCESS_KEY_ID", S3Server::key().key},
                             {"AWS_SECRET_ACCESS_KEY", S3Server::key().secret}};
        const QStringList options{
            "--site", "s3://masters/our books/", "--s3-endpoint", s3.endpoint(), "--site-url", url};
        const QString link = submitForLink(options);
        QCOMPARE(faultsInReading(link, {url}), "");
        QCOMPARE(get(link).headers["cache-control"], "no-cache");
        VERIFY_CONTAINS(m_desk->recto(QStringList("submit") + options).err,
                        "Already published: 3 files");
        QCOMPARE(m_desk->recto(QStringList{"withdraw", "--yes"} + options).status, 0);
        QVERIFY(!s3.send("GET", {}).body.contains("<Key>"));
    }

    void fromAnSftpServer()
    {
        const SshServer ssh;
        const WebHost host(ssh.path("home"));
        const QString link =
            submitForLink({"--site", ssh.location(), "--site-url", host.url() + "/www", "--ssh-key",
                           ssh.path("key"), "--host-key", ssh.fingerprint()});
        QCOMPARE(faultsInReading(link, {host.url()}), "");
    }

    void fromASiteWhoseImagesAreOnADlcs()
    {
        const StandInDlcs dlcs;
        m_desk->variables = StandInDlcs::variables();
        QCOMPARE(faultsInReading(submitForLink(dlcs.options() + toFolder()),
                                 {m_host->url(), dlcs.publicUrl()}),
                 "");
        QCOMPARE(filesUnder(m_desk->path("www")).filter(".jpg"), QStringList());
    }

    void fromAStaticExport()
    {
        QCOMPARE(
            m_desk->recto({"export", "--as", "static", "--to", "www", "--base-url", m_host->url()})
                .status,
            0);
        QCOMPARE(faultsInReading(m_host->url() + "/items/flora/index.html", {m_host->url()}), "");
        QCOMPARE(
            QImage::fromData(get(m_host->url() + "/images/flora-0001/full/90,/0/default.jpg").body)
                .width(),
            90);
        VERIFY_CONTAINS(get(m_host->url()).body, "items/flora/index.html");
    }

    void inThePreview()
    {
        const EmbeddedServer server(m_desk->workspaceFolder(), {.secret = "s"});
        QCOMPARE(faultsInReading(server.previewOf(m_book), {server.origin()}), "");
        VERIFY_CONTAINS(get(server.origin() + "/s/preview/index.html").body, "this computer only");
    }

    void aLinkLeadsToOnePageWhereverThatIsMoved()
    {
        m_desk->edit(m_book.key, [](Item &item) { item.pages.move(2, 1); });
        const QJsonObject seen = visit(submitForLink(toFolder()) + "#page=3", {{"twoPages", true}});
        QCOMPARE(cornersOf(pageIn(seen["first"])), "BYRG");
        const QImage both = pageIn(seen["twoPages"]);
        const int half = both.width() / 2;
        QCOMPARE(cornersOf(both.copy(0, 0, half, both.height())), "BYRG");
        QCOMPARE(cornersOf(both.copy(half, 0, half, both.height())), "YRGB");
    }

    void turningToAnOpeningShowsBothPagesWhole()
    {
        const QJsonObject seen = visit(submitForLink(toFolder()),
                                       {{"twoPages", true}, {"turns", true}, {"width", 1024}});
        const QImage both = pageIn(seen["turned"]);
        QCOMPARE(qRound(10.0 * both.width() / both.height()), 16); // Two pages of 600 × 750.
    }

    void aCachedPageShowsTheBookAsItIsNow()
    {
        const QString link = submitForLink(toFolder());
        const QString cached = get(link).body;
        m_desk->edit(m_book.key, [](Item &item) {
            item.pages[0].rotation = 180;
            item.description.label = "A new title";
        });
        submitForLink(toFolder());
        const QJsonObject seen = visit(link, {{"cached", cached}});
        QCOMPARE(cornersOf(pageIn(seen["first"])), "BYRG");
        QCOMPARE(seen["title"], "A new title");
    }

    void aCuratorsTextStaysTextAndFitsAPhone()
    {
        const QString text =
            "</title></script><img src=x onerror=alert(1)> \"%2\" & " + QString(60, 'W');
        m_desk->edit(m_book.key, [&](Item &item) {
            item.pages[0].label = text;
            item.pages[0].metadata = {{text, text}};
            item.outline[0].title = text;
            item.description = {
                .label = text,
                .summary = text,
                .metadata = {{text, text}, {"Link", "javascript:alert(1)"}},
                .provider = {text, "https://a.example", "https://logo.invalid/a.png"}};
        });
        const QString link = submitForLink(toFolder());
        const QJsonObject seen = visit(link, {{"width", 360}});
        QCOMPARE(seen["title"], text);
        QCOMPARE(seen["text"].toString().count(text), 4);
        QCOMPARE(seen["overflows"], false);
        QCOMPARE(jsonStrings(seen["faults"]).join(' '), "");
        QCOMPARE(jsonStrings(seen["hosts"]), QStringList(QUrl(link).authority()));
        QVERIFY(!get(link).body.contains("href=\"javascript"));
        QVERIFY(!get(m_host->url() + "/books/").body.contains("<img src=x"));
    }

    void soundAndVideoPlay()
    {
        m_desk->add(saveRecording(m_desk->path("bell.wav"), false));
        m_desk->add(saveRecording(m_desk->path("film.avi"), true));
        for (const int item : {1, 2})
            QCOMPARE(visit(submitForLink(toFolder(), item), {{"plays", true}}).value("plays"),
                     true);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<WebHost> m_host;
    Item m_book;
};

RECTO_SUITE(ReadingTest)

} // namespace recto::test

#include "ReadingTest.moc"
