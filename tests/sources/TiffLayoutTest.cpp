#include "core/base/Files.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"
#include "tests/support/TiffMaker.h"

#include <tiff.h>

namespace recto::test {

class TiffLayoutTest : public QObject
{
    Q_OBJECT

    using Tags = QMap<quint32, int>;

    QString newPath() { return m_desk.path(QString("%1.tif").arg(++m_count)); }
    Master convert(const QString &path)
    {
        return m_desk.masterOf(path, inFormat(MasterFormat::Htj2kLossless));
    }

    /// Null if it has a warning.
    QImage converted(const QString &path)
    {
        const Master master = convert(path);
        if (master.warnings.isEmpty())
            return pixelsOfFile(master.file);
        qWarning() << master.warnings;
        return {};
    }
    QImage converted(const TiffPage &page) { return converted(saveTiffPages(newPath(), {page})); }

    static Tags tiled(Tags tags = {})
    {
        tags.insert(TIFFTAG_TILEWIDTH, 32);
        return tags;
    }

    static Tags tiledPlanes(Tags tags = {})
    {
        tags.insert(TIFFTAG_PLANARCONFIG, PLANARCONFIG_SEPARATE);
        return tiled(tags);
    }

    QString saveOldStyleJpeg(const QByteArray &jpeg, QSize size, int bands)
    {
        using enum TagWriter::Type;
        TagWriter writer;
        const double offset = writer.data(jpeg);
        const auto length = double(jpeg.size());
        const int photometric = bands == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_YCBCR;
        writer.directory({{TIFFTAG_IMAGEWIDTH, Long, {double(size.width())}},
                          {TIFFTAG_IMAGELENGTH, Long, {double(size.height())}},
                          {TIFFTAG_BITSPERSAMPLE, Short, QList<double>(bands, 8)},
                          {TIFFTAG_COMPRESSION, Short, {COMPRESSION_OJPEG}},
                          {TIFFTAG_PHOTOMETRIC, Short, {double(photometric)}},
                          {TIFFTAG_STRIPOFFSETS, Long, {offset}},
                          {TIFFTAG_SAMPLESPERPIXEL, Short, {double(bands)}},
                          {TIFFTAG_STRIPBYTECOUNTS, Long, {length}},
                          {TIFFTAG_JPEGIFOFFSET, Long, {offset}},
                          {TIFFTAG_JPEGIFBYTECOUNT, Long, {length}}});
        QString path = newPath();
        writeFile(path, writer.bytes());
        return path;
    }

private Q_SLOTS:
    void oldStyleJpegIsRead()
    {
        const VImage photo = photograph({101, 75});
        for (const char *suffix : {".jpg[strip,Q=85]", ".jpg[strip,Q=95]"}) {
            for (const VImage &image : {photo, photo[0]}) {
                const QString path =
                    saveOldStyleJpeg(encoded(image, suffix), {101, 75}, image.bands());
                QVERIFY(psnr(converted(path), toQImage(image)) > 36);
            }
        }
    }

    void tiledJpegWithAlphaLiesOnWhite()
    {
        const VImage colour = quarters({70, 64});
        const VImage clearOnRight = colour[0];
        const Tags tags = tiled({{TIFFTAG_COMPRESSION, COMPRESSION_JPEG},
                                 {TIFFTAG_EXTRASAMPLES, EXTRASAMPLE_UNASSALPHA}});
        QCOMPARE(cornersOf(converted({colour.bandjoin(clearOnRight), tags})), "RWWY");
        QCOMPARE(cornersOf(converted({colour[1].bandjoin(clearOnRight), tags})), "KWWW");
    }

    void tiledPlanesAreReadAtEveryDepth()
    {
        const VImage photo = photograph({75, 41});
        QCOMPARE(converted({photo, tiledPlanes({{TIFFTAG_COMPRESSION, COMPRESSION_LZW}})}),
                 toQImage(photo));
        for (const int bits : {10, 12, 14, 16}) {
            const VImage deep =
                (photo * (((1 << bits) - 1) / 255.0)).rint().cast(VIPS_FORMAT_USHORT);
            QCOMPARE(converted({deep, tiledPlanes({{TIFFTAG_BITSPERSAMPLE, bits}})}),
                     toQImage(photo));
        }
    }

    void tiledPlanesKeepTheirOrientationAndAlpha()
    {
        const VImage colour = quarters({64, 32});
        QCOMPARE(cornersOf(converted({colour, tiledPlanes({{TIFFTAG_ORIENTATION, 6}})})), "YRGB");
        const VImage halved = (colour / 255 * 128).bandjoin(128).cast(VIPS_FORMAT_UCHAR);
        QCOMPARE(converted({halved, tiledPlanes({{TIFFTAG_EXTRASAMPLES, EXTRASAMPLE_ASSOCALPHA}})})
                     .pixel(0, 0),
                 qRgb(255, 127, 127));
        const Tags selection = tiledPlanes({{TIFFTAG_EXTRASAMPLES, EXTRASAMPLE_UNSPECIFIED}});
        QCOMPARE(converted({colour.bandjoin(0), selection}), toQImage(colour));
    }

    void everySizeOfFloatLooksAlike()
    {
        const VImage photo = photograph({75, 41});
        const Tags half{{TIFFTAG_BITSPERSAMPLE, 16}};
        QCOMPARE(converted({photo / 255, half}), toQImage(photo));
        QCOMPARE(converted({(photo / 255).cast(VIPS_FORMAT_DOUBLE)}), toQImage(photo));
        QCOMPARE(converted({photo[0] / 255, tiled(half)}), toQImage(photo[0]));
        QCOMPARE(converted({photo[0] / 255, {{TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE}}}),
                 toQImage(photo[0].invert()));
    }

    void whatLibvipsRefusesIsLeftToLibtiff()
    {
        using enum TagWriter::Type;
        const VImage photo = photograph({40, 30});
        TagWriter writer;
        const double offset = writer.data(pixelsOf(photo).data);
        // It has no PhotometricInterpretation.
        writer.directory({{TIFFTAG_IMAGEWIDTH, Long, {40}},
                          {TIFFTAG_IMAGELENGTH, Long, {30}},
                          {TIFFTAG_BITSPERSAMPLE, Short, {8, 8, 8}},
                          {TIFFTAG_STRIPOFFSETS, Long, {offset}},
                          {TIFFTAG_SAMPLESPERPIXEL, Short, {3}},
                          {TIFFTAG_STRIPBYTECOUNTS, Long, {3600}}});
        const QString path = newPath();
        writeFile(path, writer.bytes());
        QCOMPARE(converted(path), toQImage(photo));
    }

    void libtiffDoesNotHideDamage()
    {
        const VImage photo = photograph({101, 75}, 1, 10);
        const QString path = saveTiffPages(
            newPath(), {{photo, tiledPlanes({{TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE}})}});
        writeFile(path, readFile(path).replace(100, 2000, QByteArray(2000, 'x')));
        VERIFY_CONTAINS(errorOf([&] { convert(path); }), "Cannot decode");

        const QByteArray jpeg = encoded(photo, ".jpg[strip]");
        const QString cut = saveOldStyleJpeg(jpeg.left(jpeg.size() / 2), {101, 75}, 3);
        VERIFY_CONTAINS(convert(cut).warnings.join(' '), "may be damaged");
    }

    void aThumbnailBeforeItsPageIsSkipped()
    {
        const VImage page = photograph({900, 600});
        const VImage padded = resized(page, {160, 107}).embed(0, 6, 160, 120);
        for (const VImage &thumbnail : {resized(page, {90, 60}), padded}) {
            const Item item = m_desk.add(saveTiffPages(newPath(), {{thumbnail}, {page}}));
            QCOMPARE(item.pages.size(), 1);
            QCOMPARE(assetsOf(item)[0].master.value().size, QSize(900, 600));
            VERIFY_CONTAINS(item.warnings.join(' '), "Skipped 1 smaller version");
        }
    }

    void aSmallFirstPageStays()
    {
        const VImage page = photograph({900, 600});
        for (const TiffPage &first :
             QList<TiffPage>{{quarters({90, 60})},
                             {resized(page, {60, 90})},
                             {resized(page, {450, 300})},
                             {resized(page, {90, 60}), {{TIFFTAG_SUBFILETYPE, FILETYPE_PAGE}}}}) {
            const Item item = m_desk.add(saveTiffPages(newPath(), {first, {page}}));
            QCOMPARE(item.pages.size(), 2);
            QCOMPARE(item.warnings, QStringList());
        }
    }

private:
    Desk m_desk;
    int m_count = 0;
};

RECTO_SUITE(TiffLayoutTest)

} // namespace recto::test

#include "TiffLayoutTest.moc"
