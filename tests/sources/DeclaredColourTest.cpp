#include "core/base/Files.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Colour.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PngMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/TiffMaker.h"

#include <tiff.h>

namespace recto::test {

/// Colour spaces that a file declares without a profile.
class DeclaredColourTest : public QObject
{
    Q_OBJECT

    using Tags = QList<TagWriter::Tag>;
    using enum TagWriter::Type;

    /// In Adobe RGB, `green` is `adobeGreen`.
    static constexpr QRgb green = qRgb(100, 160, 70);
    static constexpr QRgb adobeGreen = qRgb(51, 161, 61);

    static VImage patchOf(QRgb colour)
    {
        return quarters({16, 16}).new_from_image(
            {double(qRed(colour)), double(qGreen(colour)), double(qBlue(colour))});
    }

    Master convert(const QByteArray &file, MasterFormat format = MasterFormat::Htj2kLossless)
    {
        const QString path = m_desk.path(QString("%1.tif").arg(++m_count));
        writeFile(path, file);
        return m_desk.masterOf(path, inFormat(format));
    }

    /// "right", or what is wrong.
    QString check(const QByteArray &file, QRgb expected, int tolerance = 2,
                  MasterFormat format = MasterFormat::Htj2kLossless)
    {
        const Master master = convert(file, format);
        const QRgb colour = pixelsOfFile(master.file).pixel(8, 8);
        if (!isNear(colour, expected, tolerance))
            return QString("%1, %2, %3").arg(qRed(colour)).arg(qGreen(colour)).arg(qBlue(colour));
        return master.warnings.value(0, "right");
    }

    /// A TIFF of green, which serves as EXIF data too.
    static QByteArray greenTiff(int space, const QByteArray &index, bool hasPrimaries,
                                bool isBigEndian = false)
    {
        TagWriter writer(isBigEndian);
        Tags exif{{EXIFTAG_COLORSPACE, Short, {double(space)}}};
        if (!index.isEmpty())
            exif.append(
                {0xa005, Long, {writer.directory({{1, Text, {index.begin(), index.end() + 1}}})}});
        Tags tags{{TIFFTAG_IMAGEWIDTH, Long, {16}},
                  {TIFFTAG_IMAGELENGTH, Long, {16}},
                  {TIFFTAG_BITSPERSAMPLE, Short, {8, 8, 8}},
                  {TIFFTAG_PHOTOMETRIC, Short, {PHOTOMETRIC_RGB}},
                  {TIFFTAG_STRIPOFFSETS, Long, {writer.data(pixelsOf(patchOf(green)).data)}},
                  {TIFFTAG_SAMPLESPERPIXEL, Short, {3}},
                  {TIFFTAG_STRIPBYTECOUNTS, Long, {768}}};
        if (hasPrimaries) {
            tags +=
                {{TIFFTAG_WHITEPOINT, Rational, {0.313, 0.329}},
                 {TIFFTAG_PRIMARYCHROMATICITIES, Rational, {0.64, 0.33, 0.21, 0.71, 0.15, 0.06}}};
        }
        tags.append({TIFFTAG_EXIFIFD, Long, {writer.directory(exif)}});
        writer.directory(tags);
        return writer.bytes();
    }

    static QByteArray jpegWith(const VImage &image, const QByteArray &exif)
    {
        QByteArray jpeg = encoded(image, ".jpg[Q=98]");
        const qsizetype own = jpeg.indexOf("Exif") - 4;
        const QByteArray content = QByteArray("Exif\0\0", 6) + exif;
        return jpeg.replace(own + 2, codestream::numberAt<quint16>(jpeg, own + 2),
                            codestream::bytesOf(quint16(content.size() + 2)) + content);
    }

    static VImage withSrgbProfile(const VImage &image)
    {
        return image.icc_transform("srgb", VImage::option()->set("input_profile", "srgb"));
    }

    static QByteArray pngNumbers(const QList<double> &numbers)
    {
        QByteArray bytes;
        for (const double number : numbers)
            bytes += codestream::bytesOf(quint32(qRound(number * 100'000)));
        return bytes;
    }

    static QByteArray adobePrimaries()
    {
        return pngNumbers({0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06});
    }

    /// Under these codes of ITU-T H.273.
    static QByteArray avifOf(QRgb colour, quint16 primaries, quint16 curve)
    {
        startVipsHeif();
        QByteArray avif = encoded(patchOf(colour), ".avif[Q=95,effort=0]");
        const qsizetype codes = avif.indexOf("colrnclx") + 8;
        codestream::setNumber(avif, codes, primaries);
        codestream::setNumber(avif, codes + 2, curve);
        return avif;
    }

private Q_SLOTS:
    void exifAloneMayDeclareAdobeRgb_data()
    {
        QTest::addColumn<QByteArray>("tiff");
        QTest::addColumn<QRgb>("expected");
        QTest::newRow("index") << greenTiff(0xffff, "R03", false) << adobeGreen;
        QTest::newRow("big-endian") << greenTiff(0xffff, "R03", true, true) << adobeGreen;
        QTest::newRow("chromaticities") << greenTiff(0xffff, {}, true) << adobeGreen;
        QTest::newRow("space 2") << greenTiff(2, {}, false) << adobeGreen;
        QTest::newRow("only uncalibrated") << greenTiff(0xffff, "R98", false) << green;
        QTest::newRow("since converted") << greenTiff(1, "R03", true) << green;
    }

    void exifAloneMayDeclareAdobeRgb()
    {
        QFETCH(QByteArray, tiff);
        QFETCH(QRgb, expected);
        QCOMPARE(check(tiff, expected), "right");
        for (const MasterFormat format : {MasterFormat::Htj2kLossless, MasterFormat::Jpeg})
            QCOMPARE(check(jpegWith(patchOf(green), tiff), expected, 5, format), "right");
    }

    void aProfileComesBeforeExif()
    {
        const QByteArray exif = greenTiff(0xffff, "R03", true);
        QCOMPARE(check(jpegWith(withSrgbProfile(patchOf(green)), exif), green), "right");
    }

    void damagedExifIsPassedOver()
    {
        const QByteArray exif = greenTiff(0xffff, "R03", true);
        for (const QByteArray &damaged : {exif.left(40), exif.left(8) + QByteArray(2000, '\xff')})
            QCOMPARE(check(jpegWith(patchOf(green), damaged), green), "right");
    }

    void aPngsGammaIsApplied()
    {
        const QMap<QByteArray, QByteArray> linear{{"gAMA", pngNumbers({1})}};
        const VImage patch = patchOf(qRgb(55, 1, 255));
        const VImage deep =
            (patch * 257)
                .cast(VIPS_FORMAT_USHORT)
                .copy(VImage::option()->set("interpretation", VIPS_INTERPRETATION_RGB16));
        for (const VImage &image : {patch, deep})
            QCOMPARE(check(pngWith(image, linear), qRgb(128, 13, 255), 0), "right");
        const VImage grey =
            patch[0].copy(VImage::option()->set("interpretation", VIPS_INTERPRETATION_B_W));
        QCOMPARE(check(pngWith(grey, linear), qRgb(128, 128, 128), 0), "right");
        QCOMPARE(check(pngWith(patch.bandjoin(128), linear), qRgb(191, 134, 255), 1), "right");
        QCOMPARE(check(pngWith(patchOf(qRgb(128, 128, 128)), {{"gAMA", pngNumbers({1 / 1.8})}}),
                       qRgb(146, 146, 146), 1),
                 "right");
    }

    void aPngsChromaticitiesAreApplied()
    {
        const VImage patch = patchOf(green);
        QCOMPARE(check(pngWith(patch, {{"cHRM", adobePrimaries()}}), qRgb(56, 160, 63)), "right");
        for (const VImage &image : {patch, patch.colourspace(VIPS_INTERPRETATION_RGB16)}) {
            QCOMPARE(
                check(pngWith(image, {{"cHRM", adobePrimaries()}, {"gAMA", pngNumbers({1 / 2.2})}}),
                      adobeGreen),
                "right");
        }
    }

    void aPngThatMeansSrgbIsLeftAlone()
    {
        const QRgb dark = qRgb(10, 20, 30);
        QCOMPARE(check(pngWith(patchOf(dark), {{"gAMA", pngNumbers({0.45455})}}), dark, 0),
                 "right");
        QMap<QByteArray, QByteArray> chunks{{"cHRM", adobePrimaries()}, {"gAMA", pngNumbers({1})}};
        QCOMPARE(check(pngWith(withSrgbProfile(patchOf(green)), chunks), green, 1), "right");
        chunks.insert("sRGB", QByteArray(1, 0));
        QCOMPARE(check(pngWith(patchOf(green), chunks), green, 0), "right");
        VERIFY_CONTAINS(check(pngWith(patchOf(green), {{"cHRM", QByteArray(32, 0)}}), green, 0),
                        "impossible");
    }

    void anAvifIsShownInTheSpaceThatItNames()
    {
        QCOMPARE(check(avifOf(green, 2, 2), green), "right");
        QCOMPARE(check(avifOf(green, 1, 13), green), "right");
        QCOMPARE(check(avifOf(green, 12, 13), qRgb(78, 162, 54), 4), "right");
        QCOMPARE(check(avifOf(qRgb(55, 55, 55), 1, 8), qRgb(128, 128, 128)), "right");
        VERIFY_CONTAINS(check(avifOf(green, 1, 16), green), "HDR");
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(DeclaredColourTest)

} // namespace recto::test

#include "DeclaredColourTest.moc"
