#include "core/site/TileCutter.h"

#include "core/imaging/TileLayout.h"
#include "core/site/Tiles.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

namespace recto::test {

class TileCutterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyFileShowsItsRegionFromOneDecoding_data()
    {
        QTest::addColumn<QSize>("size");
        for (const QSize size : {QSize(2563, 2049), {4100, 320}, {60, 1100}, {1025, 1025}, {3, 2}})
            QTest::addRow("%dx%d", size.width(), size.height()) << size;
    }

    void everyFileShowsItsRegionFromOneDecoding()
    {
        QFETCH(QSize, size);
        Desk desk;
        const VImage source = photograph(size, 1, 0.5);
        const Picture picture =
            desk.masterOf(save(source, desk.path("a.png")), inFormat(MasterFormat::Htj2kLossless))
                .picture()
                .value();
        const QImage whole = toQImage(source);
        PictureReader forgetful(1);
        site::TileCutter cutter(picture, forgetful);
        QStringList missing = site::tilePathsOf(size);
        for (qsizetype step = 0; step < cutter.stepCount(); ++step) {
            for (const site::SiteFile &file : cutter.cut(step)) {
                QVERIFY2(missing.removeOne(file.place), qPrintable(file.place));
                const iiif::ImageRequest request = site::tileRequestAt(file.place, size);
                const QImage shown = QImage::fromData(file.bytes);
                QCOMPARE(shown.size(), request.size);
                const double decibels = psnr(shown, whole.copy(request.region)
                                                        .scaled(request.size, Qt::IgnoreAspectRatio,
                                                                Qt::SmoothTransformation));
                // In a small image, filters and the rounding of its edges make more difference.
                QVERIFY2(decibels > (std::min(shown.width(), shown.height()) <= 200 ? 20 : 30),
                         qPrintable(file.place + ' ' + QString::number(decibels)));
            }
        }
        QCOMPARE(missing, QStringList());
        QCOMPARE(forgetful.decodedBlocks(), tilesOf(size, layout::tileSide).size());
    }
};

RECTO_SUITE(TileCutterTest)

} // namespace recto::test

#include "TileCutterTest.moc"
