#include "core/decode/images/TiffReader.h"

#include "core/base/Tr.h"
#include "core/imaging/Colour.h"
#include "core/imaging/Raster.h"
#include "core/imaging/Tiff.h"

#include <QtEndian>

namespace recto {
namespace {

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
    const QSize size = tiff.size();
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
    const QSize size = tiff.size();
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
