#include "core/sources/images/TiffFrames.h"

#include "core/base/Tr.h"
#include "core/imaging/Colour.h"
#include "core/imaging/Raster.h"
#include "core/imaging/Tiff.h"
#include "core/model/Limits.h"

#include <QtEndian>

namespace recto {
namespace {

QSize directorySize(const TiffFile &tiff)
{
    return {int(tiff.tag<quint32>(TIFFTAG_IMAGEWIDTH)),
            int(tiff.tag<quint32>(TIFFTAG_IMAGELENGTH))};
}

/// The same shape at half the size or less, give or take rounding.
bool isReductionOf(QSize page, QSize candidate)
{
    if (page.isEmpty() || candidate.width() > (page.width() + 1) / 2 || candidate == page)
        return false;
    const double scale = double(candidate.width()) / page.width();
    return std::abs(page.height() * scale - candidate.height()) <=
           1 + double(page.height()) / page.width();
}

/// Programs that rewrite a camera's TIFF mark its thumbnail as a page, and may have padded it.
bool isThumbnailOf(QSize page, QSize candidate)
{
    constexpr int longestSide = 256;
    if (candidate.isEmpty() || std::max(candidate.width(), candidate.height()) > longestSide ||
        candidate.width() * 4 > page.width())
        return false;
    const double shape =
        double(page.height()) * candidate.width() / page.width() / candidate.height();
    return std::abs(shape - 1) < 0.15;
}

/// Photoshop keeps saved selections in extra channels, which are not transparency.
int unspecifiedChannels(const TiffFile &tiff)
{
    quint16 count = 0;
    const quint16 *kinds = nullptr;
    if (!TIFFGetField(tiff.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds) || count == 0)
        return 0;
    return kinds[0] == EXTRASAMPLE_UNSPECIFIED ? count : 0;
}

void unpackRow(const std::vector<uchar> &packed, int bits, bool inverts, char *samples,
               qsizetype count)
{
    const quint32 highest = (1U << bits) - 1;
    quint32 held = 0;
    int heldBits = 0;
    auto next = packed.begin();
    for (qsizetype i = 0; i < count; ++i) {
        for (; heldBits < bits; heldBits += 8)
            held = held << 8 | *next++;
        heldBits -= bits;
        const quint32 value = (held >> heldBits) & highest;
        samples[i] = char(((inverts ? highest - value : value) * 255 + highest / 2) / highest);
    }
}

VImage withTagsOf(const TiffFile &tiff, const Pixels &pixels)
{
    quint32 profileSize = 0;
    const char *profile = nullptr;
    TIFFGetField(tiff.get(), TIFFTAG_ICCPROFILE, &profileSize, &profile);
    const double unit = tiff.tag<quint16>(TIFFTAG_RESOLUTIONUNIT) == RESUNIT_CENTIMETER ? 10 : 25.4;
    VImage image = withProfile(imageOver(pixels), {profile, qsizetype(profileSize)})
                       .copy(VImage::option()
                                 ->set("xres", tiff.tag<float>(TIFFTAG_XRESOLUTION) / unit)
                                 ->set("yres", tiff.tag<float>(TIFFTAG_YRESOLUTION) / unit));
    image.set(VIPS_META_ORIENTATION, int(tiff.tag<quint16>(TIFFTAG_ORIENTATION)));
    return image;
}

/// Scanners write 10, 12 and 14 bits a sample, which libvips does not read.
VImage loadOddDepth(const TiffFile &tiff, int bits)
{
    const QSize size = directorySize(tiff);
    const int bands = tiff.tag<quint16>(TIFFTAG_SAMPLESPERPIXEL);
    const int photometric = tiff.tag<quint16>(TIFFTAG_PHOTOMETRIC);
    if (TIFFIsTiled(tiff.get()) || photometric > PHOTOMETRIC_RGB ||
        (bands > 1 && tiff.tag<quint16>(TIFFTAG_PLANARCONFIG) != PLANARCONFIG_CONTIG))
        throw Error(Tr::tr("%1-bit samples are read only as grey or RGB in strips").arg(bits));
    requireWorkableSize(size);

    const qsizetype rowSamples = qsizetype(size.width()) * bands;
    QByteArray samples(rowSamples * size.height(), Qt::Uninitialized);
    std::vector<uchar> packed(std::max<qsizetype>(TIFFScanlineSize(tiff.get()), rowSamples * 2));
    for (int y = 0; y < size.height(); ++y) {
        if (TIFFReadScanline(tiff.get(), packed.data(), y, 0) < 0)
            throw Error(tiff.error());
        unpackRow(packed, bits, photometric == PHOTOMETRIC_MINISWHITE,
                  samples.data() + y * rowSamples, rowSamples);
    }

    return withTagsOf(tiff, {size, bands, samples});
}

/// libvips takes the samples for RGB, unless they are compressed as JPEG.
bool isPlainYcc(const TiffFile &tiff)
{
    const int compression = tiff.tag<quint16>(TIFFTAG_COMPRESSION);
    return tiff.tag<quint16>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR &&
           compression != COMPRESSION_JPEG && compression != COMPRESSION_OJPEG;
}

VImage loadThroughLibtiff(const TiffFile &tiff)
{
    const QSize size = directorySize(tiff);
    requireWorkableSize(size);
    Pixels pixels = Pixels::allocate(size, 4);
    auto *words = reinterpret_cast<quint32 *>(pixels.row(0));
    // Asked for in its own orientation, it is not turned.
    if (!TIFFReadRGBAImageOriented(tiff.get(), size.width(), size.height(), words,
                                   tiff.tag<quint16>(TIFFTAG_ORIENTATION), 1))
        throw Error(tiff.error());
    qToLittleEndian<quint32>(words, pixels.data.size() / 4, words);
    return withTagsOf(tiff, pixels).extract_band(0, VImage::option()->set("n", 3));
}

} // namespace

TiffPages tiffPagesOf(const QString &path)
{
    const TiffFile tiff(path);
    TiffPages pages;
    QSize lastPage;
    for (int frame = 0; frame <= limits::pagesPerItem; ++frame) {
        const auto kind = tiff.tag<quint32>(TIFFTAG_SUBFILETYPE);
        if ((kind & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0) {
            if (isThumbnailOf(lastPage, directorySize(tiff)) ||
                ((kind & FILETYPE_PAGE) == 0 && isReductionOf(lastPage, directorySize(tiff)))) {
                pages.guessedReductions.append(frame);
            } else {
                pages.frames.append(frame);
                lastPage = directorySize(tiff);
            }
        }
        if (TIFFLastDirectory(tiff.get()))
            break;
        if (!TIFFReadDirectory(tiff.get())) {
            pages.frames.append(frame + 1); // Cut short: better a page that fails than none.
            break;
        }
    }
    if (pages.frames.isEmpty())
        throw Error(Tr::tr("it holds only a preview, as a camera's raw file does"));
    return pages;
}

VImage loadTiffFrame(const QString &path, int frame)
{
    const TiffFile tiff(path);
    if (!TIFFSetDirectory(tiff.get(), tdir_t(frame)))
        throw Error(tiff.error());
    if (tiff.tag<quint32>(TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE)
        throw Error(Tr::tr("it holds only a preview, as a camera's raw file does"));

    if (isPlainYcc(tiff))
        return loadThroughLibtiff(tiff);
    const int bits = tiff.tag<quint16>(TIFFTAG_BITSPERSAMPLE);
    const VImage image =
        bits > 8 && bits < 16
            ? loadOddDepth(tiff, bits)
            : VImage::tiffload(qUtf8Printable(path), VImage::option()
                                                         ->set("page", frame)
                                                         ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                                         ->set("fail_on", VIPS_FAIL_ON_ERROR));
    const int wanted = image.bands() - unspecifiedChannels(tiff);
    return wanted > 0 && wanted < image.bands()
               ? image.extract_band(0, VImage::option()->set("n", wanted))
               : image;
}

} // namespace recto
