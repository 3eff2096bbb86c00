#include "core/base/Json.h"
#include "core/iiif/ImageInfo.h"
#include "core/imaging/TileLayout.h"
#include "core/site/Tiles.h"
#include "tests/support/Desk.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QStandardPaths>

namespace recto::test {

/// Whatever an image's size and shape, each tile that OpenSeadragon asks for is there, and shows
/// what it is drawn on. Mirador 4.0.0 has release 5.0.1.
class OpenSeadragonTest : public QObject
{
    Q_OBJECT

    /// Gives what a path stands for. Throws Error if the service lacks it.
    using Service = std::function<iiif::ImageRequest(const QString &path)>;

    static QList<QSize> imageSizes()
    {
        // Cameras and scanners; each side of the limits on whole images; the ends of the levels.
        QList<QSize> sizes{{6000, 4000}, {4961, 7016}, {8256, 5504}, {11648, 8736}, {5000, 4000},
                           {5001, 4000}, {8192, 100},  {8193, 100},  {16384, 700},  {300, 16385},
                           {33000, 90},  {1, 9000},    {9000, 1},    {8193, 8193},  {20001, 17001},
                           {1, 1},       {200, 200},   {201, 7},     {512, 512},    {513, 512},
                           {1024, 1023}, {1025, 1025}, {4097, 4097}, {7072, 7072}};
        QRandomGenerator random(23);
        const auto side = [&random] { return int(std::pow(2, 7 + random.bounded(7.2))); };
        while (sizes.size() < 100)
            sizes.append({side(), side()});
        return sizes;
    }

    static QString faultIn(const QJsonArray &levels, QSize image, const Service &service)
    {
        if (levels.size() != iiif::coarsestTileLevel(image) + 1)
            return "not all levels";
        for (int level = 0; level < levels.size(); ++level) {
            qint64 area = 0;
            for (const QJsonValue tile : levels[level].toArray()) {
                QString path = tile[0].toString().section('/', -4);
                const QRect drawn(tile[1].toInt(), tile[2].toInt(), tile[3].toInt(),
                                  tile[4].toInt());
                iiif::ImageRequest request;
                if (errorOf([&] { request = service(path); }) != "(no error)")
                    return "there is no " + path;
                // With just a width, as in version 2, the height is the server's to round.
                const QSize wanted = reducedSize(drawn.size(), level);
                if (request.region != drawn || request.size.width() != wanted.width() ||
                    (request.size != wanted && !path.contains(QRegularExpression("(,|full)/0/"))))
                    return "it distorts " + path;
                area += qint64(drawn.width()) * drawn.height();
            }
            if (area != qint64(image.width()) * image.height())
                return QString("level %1 has gaps").arg(level);
        }
        return {};
    }

    static QStringList faultsOf(const std::function<QJsonObject(QSize)> &infoOf,
                                const std::function<Service(QSize)> &serviceOf)
    {
        QFETCH_GLOBAL(const QString, release);
        const QList<QSize> sizes = imageSizes();
        QJsonArray infos;
        for (const QSize size : sizes)
            infos.append(infoOf(size));
        const Run run = runProgram("node",
                                   {QString(RECTO_TESTS_DIR) + "/browser/tiles.mjs",
                                    QStandardPaths::findExecutable("chromium"), release},
                                   compactJson({{"infos", infos}}));
        if (run.status != 0)
            return {run.err};
        const QJsonArray images = run.json().value("images").toArray();
        QStringList faults;
        for (qsizetype index = 0; index < sizes.size(); ++index) {
            const QSize size = sizes[index];
            if (const QString fault = faultIn(images.at(index).toArray(), size, serviceOf(size));
                !fault.isEmpty())
                faults.append(QString("%1x%2: ").arg(size.width()).arg(size.height()) + fault);
        }
        return faults;
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("release");
        QTest::newRow("5") << "openseadragon";
        QTest::newRow("6") << "openseadragon-6";
    }

    void onASiteOrInAnExport()
    {
        const auto serviceOf = [](QSize size) -> Service {
            const QStringList paths = site::tilePathsOf(size);
            return [size, files = QSet(paths.begin(), paths.end())](const QString &path) {
                if (!files.contains(path))
                    throw Error("missing");
                return site::tileRequestAt(path, size);
            };
        };
        QCOMPARE(faultsOf([](QSize size) { return site::tileInfoOf("http://localhost/a", size); },
                          serviceOf)
                     .join('\n'),
                 "");
    }

    void fromTheEmbeddedServer()
    {
        for (const iiif::Dialect dialect : {iiif::Dialect::Version3, iiif::Dialect::Version2}) {
            const auto infoOf = [dialect](QSize size) {
                return iiif::imageInfo("http://localhost/a", size, dialect);
            };
            const auto serviceOf = [dialect](QSize size) -> Service {
                return [dialect, size](const QString &path) {
                    return iiif::ImageRequest::parse(path.split('/'), size, dialect);
                };
            };
            QCOMPARE(faultsOf(infoOf, serviceOf).join('\n'), "");
        }
    }

    void everySizeThatWasEverListedKeepsItsFile()
    {
        const QStringList paths = site::tilePathsOf({6000, 4000});
        for (const QString size :
             {"200,133", "375,250", "750,500", "1500,1000", "3000,2000", "max"})
            QVERIFY2(paths.contains("full/" + size + "/0/default.jpg"), qPrintable(size));
    }
};

RECTO_SUITE(OpenSeadragonTest)

} // namespace recto::test

#include "OpenSeadragonTest.moc"
