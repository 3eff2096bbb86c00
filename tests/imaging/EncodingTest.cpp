#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/PictureReader.h"
#include "core/imaging/TileLayout.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class EncodingTest : public QObject
{
    Q_OBJECT

    Picture encode(const VImage &image, MasterFormat format, int threads = 1)
    {
        const QString path =
            m_desk.path(QString("%1.%2").arg(++m_count).arg(infoOf(format).extension));
        writeMaster(rasterOf(image, {m_desk.path({})}), format, path, threads);
        return {path, sizeOf(image)};
    }

    static QString propertyIn(const QString &report, const QString &name)
    {
        return QRegularExpression("<" + name + "[^>]*>([^<]*)<").match(report).captured(1);
    }

private Q_SLOTS:
    void keepsItsPromiseOfQuality_data()
    {
        QTest::addColumn<int>("format");
        QTest::addColumn<QSize>("size");
        QTest::addColumn<double>("grain");
        for (const MasterFormatInfo &info : masterFormats) {
            for (const auto &[size, grain] : {std::pair(QSize(1100, 1025), 1.4),
                                              {{300, 200}, 12},
                                              {{800, 750}, 3},
                                              {{1, 1}, 2},
                                              {{2049, 9}, 2},
                                              {{1033, 1040}, 2},
                                              {{5, 1030}, 2}})
                QTest::addRow("%s %dx%d", info.name, size.width(), size.height())
                    << int(info.format) << size << grain;
        }
    }

    void keepsItsPromiseOfQuality()
    {
        QFETCH(int, format);
        QFETCH(QSize, size);
        QFETCH(double, grain);
        const VImage source = photograph(size, 1, grain);
        const Picture picture = encode(source, MasterFormat(format), 2);
        const QImage decoded = pixelsOfFile(picture.file);
        const QString name = infoOf(MasterFormat(format)).name;
        const double decibels = psnr(decoded, toQImage(source));
        QVERIFY2(name.endsWith("lossless") ? std::isinf(decibels) : decibels >= 44,
                 qPrintable(QString::number(decibels)));

        const QRect corner = tilesOf(size, layout::tileSide).last();
        QVERIFY(psnr(decoded.copy(corner), toQImage(source).copy(corner)) >= 40);

        PictureReader reader;
        QVERIFY(
            std::isinf(psnr(toQImage(imageOver(reader.read(picture, {{}, size}, size))), decoded)));
        QCOMPARE(reader.thumbnail(picture, 40).size, confined(size, 40));
        if (name.startsWith("jp2"))
            QCOMPARE(propertyIn(runProgram("jpylyzer", {picture.file}).out, "isValid"), "True");
    }

    void colouredGrainKeepsThePromiseAndASmoothScanHasCoarserSteps()
    {
        const auto noise = [](int seed) {
            return VImage::gaussnoise(900, 800,
                                      VImage::option()->set("sigma", 3.0)->set("seed", seed));
        };
        const VImage grain =
            noise(1)
                .bandjoin(noise(2))
                .bandjoin(noise(3))
                .cast(VIPS_FORMAT_UCHAR)
                .copy(VImage::option()->set("interpretation", VIPS_INTERPRETATION_sRGB));
        // The exponents of the components' first steps, each one less for a step twice as large.
        const auto exponentsOf = [this](const VImage &source) {
            const QString file = encode(source, MasterFormat::Jp2).file;
            const QString report = runProgram("jpylyzer", {file}).out;
            QList<int> exponents;
            if (psnr(pixelsOfFile(file), toQImage(source)) < 44 ||
                propertyIn(report, "isValid") != "True")
                return exponents;
            static const QRegularExpression first(R"(stepsizes \(m,e\)=\(\d+,(\d+))");
            for (const auto &match : first.globalMatch(runProgram("opj_dump", {"-i", file}).out))
                exponents.append(match.captured(1).toInt());
            return exponents;
        };
        const QList<int> fine = exponentsOf(grain.copy_memory());
        QCOMPARE(fine, QList<int>(3, fine.value(0)));
        const VImage smooth = photograph({900, 800}, 1, 0.7);
        QCOMPARE(exponentsOf(smooth), QList({fine[0] - 1, fine[0] - 2, fine[0] - 2}));
        QCOMPARE(exponentsOf(smooth.colourspace(VIPS_INTERPRETATION_B_W)), QList({fine[0] - 1}));
    }

    void aJp2IsLaidOutForTileServing()
    {
        const QString report =
            runProgram("jpylyzer", {"--packetmarkers",
                                    encode(photograph({3100, 1100}), MasterFormat::Jp2).file})
                .out;
        QCOMPARE(propertyIn(report, "isValid"), "True");
        QCOMPARE(propertyIn(report, "order"), "RPCL");
        QCOMPARE(propertyIn(report, "xTsiz"), "1024");
        QCOMPARE(propertyIn(report, "precinctSizeX"), "256");
        QCOMPARE(propertyIn(report, "levels"), "5");
        VERIFY_CONTAINS(report, "<plt");
        VERIFY_CONTAINS(report, "<tlm");
        QCOMPARE(
            propertyIn(
                runProgram("jpylyzer", {encode(photograph({60, 40}), MasterFormat::Jp2).file}).out,
                "levels"),
            "0");
    }

    void greyIsCodedAsGreyAndLineArtExactly()
    {
        const VImage lines =
            (quarters({900, 700})[0] & (VImage::xyz(900, 700)[0] % 90 < 50)).copy_memory();
        const Picture picture = encode(lines.bandjoin(lines).bandjoin(lines), MasterFormat::Jp2);
        QCOMPARE(propertyIn(runProgram("jpylyzer", {picture.file}).out, "nC"), "1");
        QVERIFY(std::isinf(psnr(pixelsOfFile(picture.file), toQImage(lines))));
    }

    void oneColouredPixelKeepsAPageInColour()
    {
        Pixels pixels{{400, 300}, 3, QByteArray(qsizetype(400) * 300 * 3, char(200))};
        pixels.row(299)[pixels.rowBytes() - 1] = 0;
        QCOMPARE(
            pixelsOfFile(encode(imageOver(pixels), MasterFormat::Jp2Lossless).file).pixel(399, 299),
            qRgb(200, 200, 0));
    }

    void aTiffsTilesAreServedAsTheyAreStored()
    {
        const VImage source = photograph({2301, 1100});
        const QString file = m_desk.path("photograph.tif");
        writeMaster({source}, MasterFormat::PyramidTiff, file, 1);
        const Picture picture{file, sizeOf(source)};
        PictureReader reader;
        for (const QRect &region : {QRect(1536, 512, 512, 512), QRect(1024, 0, 1024, 1024)}) {
            const QImage served = QImage::fromData(reader.storedJpeg(picture, region, {512, 512}));
            const VImage wanted =
                source.crop(region.x(), region.y(), region.width(), region.height());
            QVERIFY(psnr(served, toQImage(resized(wanted, {512, 512}))) > 40);
        }
        QCOMPARE(reader.decodedBlocks(), 0);
        QVERIFY(reader.storedJpeg(picture, {1, 0, 512, 512}, {512, 512}).isEmpty());
        QVERIFY(reader.storedJpeg(picture, {0, 0, 512, 512}, {511, 511}).isEmpty());
        QVERIFY(reader.storedJpeg(picture, {2048, 0, 253, 512}, {253, 512}).isEmpty());
    }

    void regionsAtEveryLevelShowTheRightPlace_data()
    {
        QTest::addColumn<int>("format");
        for (const MasterFormatInfo &info : masterFormats)
            QTest::newRow(info.name) << int(info.format);
    }

    void regionsAtEveryLevelShowTheRightPlace()
    {
        QFETCH(int, format);
        const Picture picture = encode(quarters({3073, 2049}), MasterFormat(format));
        PictureReader reader;
        for (int level = 0; level <= 5; ++level) {
            const QRect middle(1024, 512, 1024, 1024);
            QCOMPARE(cornersOf(toQImage(imageOver(
                         reader.read(picture, middle, reducedSize(middle.size(), level))))),
                     "RGBY");
            QVERIFY(isNear(
                toQImage(imageOver(reader.read(picture, {3072, 2048, 1, 1}, {1, 1}))).pixel(0, 0),
                0x0000ff));
            QCOMPARE(cornersOf(toQImage(imageOver(reader.read(picture, {{}, picture.size},
                                                              reducedSize(picture.size, level))))),
                     "RGBY");
        }
    }

    void onlyNeededBlocksAreDecodedAndEachOnce()
    {
        const Picture picture = encode(quarters({4096, 2048}), MasterFormat::Jp2);
        PictureReader reader;
        reader.read(picture, {1100, 100, 200, 200}, {200, 200});
        QCOMPARE(reader.decodedBlocks(), 1);
        const QList<QRect> tiles = tilesOf(picture.size, 512);
        forEachInParallel(tiles.size(), 6, [&](qsizetype index) {
            reader.read(picture, tiles[index], tiles[index].size());
        });
        QCOMPARE(reader.decodedBlocks(), 8);
    }

    void aDamagedMasterIsAnErrorThatNamesIt()
    {
        for (const MasterFormat format :
             {MasterFormat::Jp2, MasterFormat::Jpeg, MasterFormat::PyramidTiff}) {
            const Picture picture = encode(photograph({1200, 300}), format);
            const QByteArray bytes = readFile(picture.file);
            writeFile(picture.file, bytes.left(bytes.size() / 2));
            VERIFY_CONTAINS(errorOf([&] { PictureReader().thumbnail(picture, 2000); }),
                            picture.file);
        }
    }

    void aFullDiskIsAWriteError()
    {
        const Raster raster = rasterOf(photograph({300, 300}), {});
        // Through a link, so that a writer that renames cannot replace the device.
        const QString full = m_desk.path("full");
        QVERIFY(QFile::link("/dev/full", full));
        for (const MasterFormatInfo &info : masterFormats)
            VERIFY_CONTAINS(errorOf([&] { writeMaster(raster, info.format, full, 1); }),
                            "disk has room");
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(EncodingTest)

} // namespace recto::test

#include "EncodingTest.moc"
