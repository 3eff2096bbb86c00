#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/server/EmbeddedServer.h"
#include "core/workspace/Database.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"

#include <QFileInfo>

namespace recto::test {

/// A scan of 24 megapixels in a visitor's browser.
class ZoomTest : public QObject
{
    Q_OBJECT

    void expectFullResolutionAt(const QString &link)
    {
        const QJsonArray corners{QJsonArray{1500, 1200}, QJsonArray{6000, 4000}};
        const QJsonObject seen = visit(link, {{"zoomsTo", corners}});
        m_requests = jsonStrings(seen["requests"]);
        QCOMPARE(jsonStrings(seen["faults"]).join(' '), "");
        const QImage whole = pageIn(seen["first"]);
        QCOMPARE(cornersOf(whole), "RGBY");
        QCOMPARE(qRound(20.0 * whole.width() / whole.height()), 30);
        QCOMPARE(seen["closeViews"].toArray().size(), corners.size());
        for (const QJsonValue view : seen["closeViews"].toArray()) {
            const QImage shown =
                QImage::fromData(QByteArray::fromBase64(view["png"].toString().toLatin1()));
            const QImage wanted =
                toQImage(m_source.crop(view["corner"][0].toInt(), view["corner"][1].toInt(),
                                       shown.width(), shown.height()));
            const auto scaled = [](const QImage &image, QSize size) {
                return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            };
            const double ofHalf =
                psnr(scaled(scaled(wanted, wanted.size() / 2), wanted.size()), wanted);
            const double decibels = psnr(shown, wanted);
            QVERIFY2(decibels > std::max(30.0, ofHalf + 4),
                     qPrintable(QString("%1 dB, and %2 at half").arg(decibels).arg(ofHalf)));
        }
    }

    Run submit(const QString &item) const
    {
        return m_desk.recto({"submit", item, "--site", "www", "--site-url", m_host.url()});
    }

    QString infoFile() const
    {
        const QString page = readFile(m_desk.path("www/items/scan/manifest.json"));
        return m_desk.path("www" + page.mid(page.indexOf("/images/"), 28) + "/info.json");
    }

    /// The first release of sites listed the thumbnail too.
    void listSizesAsBefore() const
    {
        QJsonObject info = jsonObject(readFile(infoFile()));
        QJsonArray sizes = info["sizes"].toArray();
        sizes.prepend(QJsonObject{{"width", 200}, {"height", 133}});
        info["sizes"] = sizes;
        writeFile(infoFile(), compactJson(info));
    }

    QMap<QString, QDateTime> timesOfTiles() const
    {
        QMap<QString, QDateTime> times;
        const QString folder = QFileInfo(infoFile()).path();
        for (const QString &file : filesUnder(folder).filter(".jpg"))
            times.insert(file, QFileInfo(folder + '/' + file).lastModified());
        return times;
    }

private Q_SLOTS:
    void initTestCase()
    {
        // Lines of one pixel, which no coarser level has. They differ in brightness alone, since a
        // JPEG halves the colours.
        const VImage place = VImage::xyz(6000, 4000);
        const VImage isLine = (place[0] % 23 == 11) | (place[1] % 29 == 13);
        const VImage plain = quarters({6000, 4000}) * 0.89 + 28;
        m_source = isLine.ifthenelse(plain - 28, plain).cast(VIPS_FORMAT_UCHAR).copy_memory();
        m_scan = m_desk.add(save(m_source, m_desk.path("scan.tif")));
    }

    void onASite()
    {
        QCOMPARE(submit("scan").status, 0);
        expectFullResolutionAt(m_host.url() + "/items/scan/index.html");
        // So it does not matter which one a cache holds.
        QCOMPARE(m_requests.filter("info.json"), QStringList());
    }

    void inAStaticExport()
    {
        QCOMPARE(m_desk
                     .recto({"export", "--as", "static", "--to", "www/export", "--base-url",
                             m_host.url() + "/export"})
                     .status,
                 0);
        expectFullResolutionAt(m_host.url() + "/export/items/scan/index.html");
    }

    void inThePreview()
    {
        const EmbeddedServer server(m_desk.workspaceFolder(), {});
        expectFullResolutionAt(server.previewOf(m_scan));
    }

    void theNextSubmissionRepairsAnEarlierSiteAndSendsNoTile_data()
    {
        QTest::addColumn<QString>("submitted");
        QTest::newRow("of the item") << "scan";
        QTest::newRow("of another item") << "note";
    }

    void theNextSubmissionRepairsAnEarlierSiteAndSendsNoTile()
    {
        QFETCH(const QString, submitted);
        m_desk.add(save(quarters({60, 40}), m_desk.path("note.png")));
        QCOMPARE(submit("scan").status, 0);
        const QByteArray right = readFile(infoFile());
        const QMap<QString, QDateTime> times = timesOfTiles();
        listSizesAsBefore();
        m_desk.workspace().database().run("UPDATE published_files SET etag = ''");
        VERIFY_CONTAINS(m_desk.recto({"verify"}).err, "make viewers go blank on zooming");

        QCOMPARE(submit(submitted).status, 0);
        QCOMPARE(readFile(infoFile()), right);
        QCOMPARE(timesOfTiles(), times);
        QCOMPARE(m_desk.recto({"verify"}).status, 0);
    }

private:
    Desk m_desk;
    WebHost m_host{m_desk.path("www")};
    VImage m_source;
    Item m_scan;
    QStringList m_requests;
};

RECTO_SUITE(ZoomTest)

} // namespace recto::test

#include "ZoomTest.moc"
