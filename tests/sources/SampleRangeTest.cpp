#include "core/base/Files.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PngMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/TiffMaker.h"

#include <tiff.h>

namespace recto::test {

class SampleRangeTest : public QObject
{
    Q_OBJECT

    QString newPath(const QString &extension)
    {
        return m_desk.path(QString("%1.%2").arg(++m_count).arg(extension));
    }

    /// Its warnings, or "wrong pixels".
    QString outcomeOf(const QString &path, const VImage &expected)
    {
        const Master master = m_desk.masterOf(path, inFormat(MasterFormat::Htj2kLossless));
        return pixelsOfFile(master.file) == toQImage(expected) ? master.warnings.join(' ')
                                                               : "wrong pixels";
    }
    QString outcomeOf(const TiffPage &page, const VImage &expected)
    {
        return outcomeOf(saveTiffPages(newPath("tif"), {page}), expected);
    }

    static VImage deepened(const VImage &image, int white)
    {
        return (image * (white / 255.0))
            .rint()
            .cast(VIPS_FORMAT_USHORT)
            .copy(VImage::option()->set("interpretation", image.bands() == 1
                                                              ? VIPS_INTERPRETATION_GREY16
                                                              : VIPS_INTERPRETATION_RGB16));
    }

    static QString assumed(int white) { return QString("0 to %1 was assumed").arg(white); }

private Q_SLOTS:
    void fewerBitsInSixteenAreScaled_data()
    {
        QTest::addColumn<int>("bits");
        for (const int bits : {10, 12, 14})
            QTest::addRow("%d", bits) << bits;
    }

    void fewerBitsInSixteenAreScaled()
    {
        QFETCH(int, bits);
        const int white = (1 << bits) - 1;
        const VImage photo = photograph({60, 40});
        const VImage deep = deepened(photo, white);
        QCOMPARE(outcomeOf({deep, {{TIFFTAG_MAXSAMPLEVALUE, white}}}, photo), "");
        QCOMPARE(outcomeOf({deep[0],
                            {{TIFFTAG_MAXSAMPLEVALUE, white},
                             {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE}}},
                           photo[0].invert()),
                 "");
        const QString png = newPath("png");
        writeFile(png, pngWith(deep, {{"sBIT", QByteArray(3, char(bits))}}));
        QCOMPARE(outcomeOf(png, photo), "");

        VERIFY_CONTAINS(outcomeOf({deep}, photo), assumed(white));
        VERIFY_CONTAINS(outcomeOf(save(deep, newPath("png")), photo), assumed(white));
        const QString jp2 = save(deep, newPath("jp2"), VImage::option()->set("lossless", true));
        VERIFY_CONTAINS(outcomeOf(jp2, photo), assumed(white));
    }

    void alphaMayHaveEitherRange()
    {
        const VImage photo = photograph({60, 40});
        const QMap<quint32, int> tags{{TIFFTAG_MAXSAMPLEVALUE, 4095},
                                      {TIFFTAG_EXTRASAMPLES, EXTRASAMPLE_UNASSALPHA}};
        for (const int opaque : {4095, 65535})
            QCOMPARE(outcomeOf({deepened(photo, 4095).bandjoin(opaque), tags}, photo), "");
        const VImage floats = photo.cast(VIPS_FORMAT_FLOAT);
        for (const int opaque : {1, 255}) {
            const TiffPage page{
                floats.bandjoin(opaque), {{TIFFTAG_EXTRASAMPLES, EXTRASAMPLE_UNASSALPHA}}, 255};
            QCOMPARE(outcomeOf(page, photo), "");
        }
    }

    void aFullRangeIsLeftAlone()
    {
        const VImage photo = photograph({60, 40});
        const VImage deep = deepened(photo, 65535);
        for (const int stated : {255, 4095, int(deep.max())})
            QCOMPARE(outcomeOf({deep, {{TIFFTAG_MAXSAMPLEVALUE, stated}}}, photo), "");
        const VImage dark = (photo / 20).cast(VIPS_FORMAT_UCHAR);
        QCOMPARE(outcomeOf({deepened(dark, 65535)}, dark), "");
        const VImage darkAtTop = (photo / 20).join(photo, VIPS_DIRECTION_VERTICAL).rint();
        QCOMPARE(outcomeOf({deepened(darkAtTop + 0.1, 65535)}, darkAtTop.cast(VIPS_FORMAT_UCHAR)),
                 "");
        VERIFY_CONTAINS(
            outcomeOf({deepened(dark + 0.1, 65535), {{TIFFTAG_MAXSAMPLEVALUE, 65535}}}, dark),
            "nearly black");
    }

    void floatsAreScaledFromTheirRange()
    {
        const VImage photo = photograph({60, 40});
        QCOMPARE(outcomeOf({photo[0] / 255}, photo[0]), "");
        for (const int white : {255, 65535}) {
            for (const VImage &image : {photo, photo[0]}) {
                const VImage floats = image * (white / 255.0);
                VERIFY_CONTAINS(outcomeOf({floats}, image), assumed(white));
                QCOMPARE(outcomeOf({floats, {}, double(white)}, image), "");
            }
        }
        VERIFY_CONTAINS(outcomeOf({photo * 1, {{TIFFTAG_BITSPERSAMPLE, 16}}}, photo), assumed(255));
    }

    void floatsAreLinearUnlessTheyWereOnceEightBits()
    {
        const VImage photo = photograph({60, 40});
        QCOMPARE(outcomeOf({photo / 255}, photo), "");
        QCOMPARE(outcomeOf({photo / 255, {{TIFFTAG_BITSPERSAMPLE, 16}}}, photo), "");
        VERIFY_CONTAINS(outcomeOf({photo.colourspace(VIPS_INTERPRETATION_scRGB)}, photo),
                        "linear light");
    }

    void aHighlightDoesNotSetTheRange()
    {
        const VImage grey = photograph({60, 40})[0];
        const VImage spot = VImage::black(2, 2) + 255;
        VERIFY_CONTAINS(outcomeOf({(grey / 255).insert(spot / 2, 0, 0)},
                                  grey.insert(spot, 0, 0).cast(VIPS_FORMAT_UCHAR)),
                        assumed(1));
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(SampleRangeTest)

} // namespace recto::test

#include "SampleRangeTest.moc"
