#include "core/base/Json.h"
#include "core/iiif/Canvases.h"
#include "core/iiif/ImageInfo.h"
#include "core/iiif/ImageService.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

namespace recto::test {

class ImageRequestTest : public QObject
{
    Q_OBJECT

    static QString resolved(const QString &path, QSize image,
                            iiif::Dialect dialect = iiif::Dialect::Version3,
                            const iiif::ImageLimits &limits = {})
    {
        try {
            const auto request = iiif::ImageRequest::parse(path.split('/'), image, dialect, limits);
            const QRect &region = request.region;
            return QString("%1,%2,%3,%4 %5x%6")
                .arg(region.x())
                .arg(region.y())
                .arg(region.width())
                .arg(region.height())
                .arg(request.size.width())
                .arg(request.size.height());
        } catch (const iiif::BadRequest &) {
            return "400";
        }
    }

private Q_SLOTS:
    void regionsAndSizes_data()
    {
        QTest::addColumn<QString>("expected");
        const QList<std::pair<const char *, QString>> rows{
            {"full/max", "0,0,300,200 300x200"},
            {"square/max", "50,0,200,200 200x200"},
            {"125,15,200,200/max", "125,15,175,185 175x185"},
            {"pct:41.6,7.5,40,70/max", "125,15,120,140 120x140"},
            {"pct:50,50,900,900/max", "150,100,150,100 150x100"},
            {"0,0,99999999999,99999999999/max", "0,0,300,200 300x200"},
            {"300,0,1,1/max", "400"},
            {"0,0,0,5/max", "400"},
            {"-1,0,5,5/max", "400"},
            {"0,0,1.5,5/max", "400"},
            {"1,2,3/max", "400"},
            {"full/150,", "0,0,300,200 150x100"},
            {"full/,150", "0,0,300,200 225x150"},
            {"full/10,90", "0,0,300,200 10x90"},
            {"full/pct:50", "0,0,300,200 150x100"},
            {"full/!225,100", "0,0,300,200 150x100"},
            {"full/!400,400", "0,0,300,200 300x200"},
            {"full/^360,", "0,0,300,200 360x240"},
            {"full/^,240", "0,0,300,200 360x240"},
            {"full/^360,360", "0,0,300,200 360x360"},
            {"full/^!360,360", "0,0,300,200 360x240"},
            {"full/^pct:120", "0,0,300,200 360x240"},
            {"full/^max", "0,0,300,200 300x200"},
            {"full/301,", "400"},
            {"full/10,201", "400"},
            {"full/pct:100.01", "400"},
            {"full/full", "400"},
            {"full/0,", "400"},
            {"full/,", "400"},
            {"full/pct:0", "400"},
            {"full/pct:1e2", "400"},
            {"full/^99999,99999", "400"}};
        for (const auto &[path, expected] : rows)
            QTest::newRow(path) << expected;
    }

    void regionsAndSizes()
    {
        QTEST(resolved(QTest::currentDataTag() + QString("/0/default.jpg"), {300, 200}),
              "expected");
    }

    void theRestOfARequestIsChecked()
    {
        for (const char *rest : {"361/default.jpg", "-90/default.jpg", "!!0/default.jpg",
                                 "0/grey.jpg", "0/default.bmp", "0/default"})
            QCOMPARE(resolved(QString("full/max/") + rest, {300, 200}), "400");
    }

    void versionTwoAndLenientTakeTheirOwnSpellings()
    {
        QCOMPARE(resolved("full/full/0/default.jpg", {300, 200}, iiif::Dialect::Version2),
                 "0,0,300,200 300x200");
        QCOMPARE(resolved("full/600,/0/default.jpg", {300, 200}, iiif::Dialect::Version2),
                 "0,0,300,200 600x400");
        QCOMPARE(resolved("full/^600,/0/default.jpg", {300, 200}, iiif::Dialect::Version2), "400");
        QCOMPARE(resolved("full/full/0/native.jpg", {300, 200}, iiif::Dialect::Lenient),
                 "0,0,300,200 300x200");
    }

    void maxScalesDownToTheLimits()
    {
        QCOMPARE(resolved("full/max/0/default.jpg", {35000, 35000}), "0,0,35000,35000 7071x7071");
        QCOMPARE(resolved("full/max/0/default.jpg", {40000, 100}), "0,0,40000,100 16383x41");
        QCOMPARE(resolved("full/9000,/0/default.jpg", {35000, 35000}), "400");
    }

    void everyRequestIsRefusedOrSoundAndItsCanonicalFormMeansTheSame()
    {
        QRandomGenerator random(3);
        const auto pick = [&random](const QStringList &choices) {
            QString text = choices[random.bounded(int(choices.size()))];
            for (qsizetype at = 0; (at = text.indexOf('#')) >= 0;)
                text.replace(at, 1, QString::number(random.bounded(1 << random.bounded(1, 16))));
            return text;
        };
        const iiif::ImageLimits limits{2000, 1'000'000};
        int accepted = 0;
        for (int round = 0; round < 30'000; ++round) {
            const QSize image(random.bounded(1, 5000),
                              random.bounded(1, 1 << random.bounded(1, 13)));
            const auto dialect = iiif::Dialect(random.bounded(3));
            const QStringList path{pick({"full", "square", "#,#,#,#", "pct:#.#,#,#,#"}),
                                   pick({"", "^"}) +
                                       pick({"max", "#,", ",#", "#,#", "!#,#", "pct:#.#"}),
                                   pick({"0", "!90", "#.#"}), "gray.png"};
            if (resolved(path.join('/'), image, dialect, limits) == "400")
                continue;
            ++accepted;
            const auto request = iiif::ImageRequest::parse(path, image, dialect, limits);
            QVERIFY2(QRect({}, image).contains(request.region) && !request.size.isEmpty() &&
                         iiif::maxSizeOf(request.size, limits) == request.size,
                     qPrintable(path.join('/')));
            QCOMPARE(resolved(request.canonical(image, dialect, limits), image, dialect, limits),
                     resolved(path.join('/'), image, dialect, limits));
        }
        QVERIFY(accepted > 3000);
    }

    void aClientBuildsCanonicalTileUrlsInBothVersions()
    {
        const iiif::ImageService three(
            iiif::imageInfo("https://a.example/x", {1025, 600}, iiif::Dialect::Version3));
        const iiif::ImageService two(
            iiif::imageInfo("https://a.example/x", {1025, 600}, iiif::Dialect::Version2));
        QCOMPARE(three.tilesIn(1, {1024, 0, 1, 1}).value(0).url,
                 "https://a.example/x/1024,0,1,600/1,300/0/default.jpg");
        QCOMPARE(two.tilesIn(2, {0, 0, 9, 9}).value(0).url,
                 "https://a.example/x/full/257,/0/default.jpg");
        const iiif::ImageService sizesOnly(
            iiif::levelZeroInfo("https://a.example/x", {800, 400}, {{100, 50}, {400, 200}}, false));
        QCOMPARE(sizesOnly.scales(), QList<double>({2, 8}));
        VERIFY_CONTAINS(errorOf([] {
                            const iiif::ImageService local(
                                QJsonObject{{"id", "file:///etc"}, {"width", 1}, {"height", 1}});
                        }),
                        "not the info.json");
    }

    void aVersionTwoManifestIsRead()
    {
        const iiif::Presentation read = iiif::presentationOf(
            jsonObject("{\"@type\": \"sc:Manifest\", \"label\": [{\"@value\": \"Psalter\"}], "
                       "\"sequences\": [{\"canvases\": [{\"@id\": \"c1\", \"label\": \"1r\","
                       "\"width\": 30, \"height\": 20, \"images\": [{\"resource\": {\"@type\": "
                       "\"dctypes:Image\", \"@id\": \"whole\", \"service\":"
                       "{\"@id\": \"tiles\", \"profile\": "
                       "\"http://iiif.io/api/image/2/level1.json\"}}}]}]}]}"));
        QVERIFY(read ==
                iiif::Presentation({"Psalter", {{"c1", "1r", "tiles", "whole", {30, 20}}}}));
    }
};

RECTO_SUITE(ImageRequestTest)

} // namespace recto::test

#include "ImageRequestTest.moc"
