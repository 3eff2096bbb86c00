#include "core/decode/images/TiffReader.h"

#include "core/base/Tr.h"
#include "core/decode/images/Exif.h"
#include "core/decode/images/SampleRange.h"
#include "core/imaging/Colour.h"
#include "core/imaging/Raster.h"
#include "core/imaging/TiffDecoding.h"

#include <QFile>

namespace recto {
namespace {

std::shared_ptr<TiffFile> openFrame(const QString &path, int frame)
{
    auto tiff = std::make_shared<TiffFile>(path);
    if (!TIFFSetDirectory(tiff->get(), tdir_t(frame)))
        throw Error(tiff->error());
    if (tiff->tag<quint32>(TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE)
        throw Error(Tr::tr("it holds only a preview, as a camera's raw file does"));
    return tiff;
}

bool isPremultiplied(const TiffFile &tiff)
{
    return tiff.extraSamples().value(0) == EXTRASAMPLE_ASSOCALPHA;
}

bool isWhiteZero(const TiffFile &tiff)
{
    quint16 photometric = 0;
    return TIFFGetField(tiff.get(), TIFFTAG_PHOTOMETRIC, &photometric) &&
           photometric == PHOTOMETRIC_MINISWHITE;
}

/// libvips misreads some of these. It refuses the others, at times with a warning of damage.
bool needsLibtiff(const TiffFile &tiff)
{
    const int compression = tiff.tag<quint16>(TIFFTAG_COMPRESSION);
    const int bits = tiff.tag<quint16>(TIFFTAG_BITSPERSAMPLE);
    const int samples = tiff.tag<quint16>(TIFFTAG_SAMPLESPERPIXEL);
    const bool isJpeg = compression == COMPRESSION_JPEG;
    const bool isPlanar = tiff.tag<quint16>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    if (compression == COMPRESSION_OJPEG ||
        (tiff.tag<quint16>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR && (!isJpeg || isPlanar)))
        return true;
    if (TIFFIsTiled(tiff.get()) && (isPlanar || (isJpeg && samples != 1 && samples != 3)))
        return true;
    if (!hasPlainSamples(tiff) || bits == 8 || (samples == 1 && 8 % std::max(bits, 1) == 0))
        return false;
    const bool isFloat = tiff.tag<quint16>(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_IEEEFP;
    return (bits != 32 && (bits != 16 || isFloat)) || isWhiteZero(tiff) || isPremultiplied(tiff);
}

VImage withTagsOf(const TiffFile &tiff, const VImage &samples)
{
    quint32 profileSize = 0;
    const char *profile = nullptr;
    TIFFGetField(tiff.get(), TIFFTAG_ICCPROFILE, &profileSize, &profile);
    const double unit = tiff.tag<quint16>(TIFFTAG_RESOLUTIONUNIT) == RESUNIT_CENTIMETER ? 10 : 25.4;
    VImage image = withProfile(samples, {profile, qsizetype(profileSize)})
                       .copy(VImage::option()
                                 ->set("xres", tiff.tag<float>(TIFFTAG_XRESOLUTION) / unit)
                                 ->set("yres", tiff.tag<float>(TIFFTAG_YRESOLUTION) / unit));
    image.set(VIPS_META_ORIENTATION, int(tiff.tag<quint16>(TIFFTAG_ORIENTATION)));
    return image;
}

VImage loadThroughLibtiff(const std::shared_ptr<TiffFile> &tiff)
{
    return withTagsOf(*tiff, hasPlainSamples(*tiff) ? storedSamplesOf(tiff) : rgbOf(tiff));
}

VImage loadThroughVips(const QString &path, int frame, const TiffFile &tiff)
{
    const VImage image =
        VImage::tiffload(qUtf8Printable(path), VImage::option()
                                                   ->set("page", frame)
                                                   ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                                   ->set("fail_on", VIPS_FAIL_ON_ERROR));
    // Photoshop keeps saved selections in extra channels, which are not transparency.
    const QList<quint16> extra = tiff.extraSamples();
    const int wanted = image.bands() - int(extra.size());
    return wanted > 0 && extra.startsWith(EXTRASAMPLE_UNSPECIFIED)
               ? image.extract_band(0, VImage::option()->set("n", wanted))
               : image;
}

/// Does to stored samples what libvips' loader would have.
VImage interpreted(const VImage &stored, const TiffFile &tiff)
{
    const double white = fullScaleOf(stored.format());
    VImage image = stored;
    if (isPremultiplied(tiff) && image.bands() > colourBandsOf(image))
        image = image.unpremultiply(VImage::option()->set("max_alpha", white));
    if (isWhiteZero(tiff)) {
        const VImage grey = image[0].linear(-1, white);
        image = image.bands() > 1 ? grey.bandjoin(image[1]) : grey;
    }
    return image.cast(stored.format());
}

/// Packed samples say their range by their depth, and a palette's colours are always in full.
bool mayHaveOtherRange(const TiffFile &tiff)
{
    return hasPlainSamples(tiff) && tiff.tag<quint16>(TIFFTAG_BITSPERSAMPLE) >= 16;
}

double statedHighestOf(const TiffFile &tiff)
{
    double real = 0;
    quint16 whole = 0;
    TIFFGetField(tiff.get(), TIFFTAG_SMAXSAMPLEVALUE, &real);
    TIFFGetField(tiff.get(), TIFFTAG_MAXSAMPLEVALUE, &whole);
    return real > 0 ? real : whole;
}

Exif exifOf(const QString &path, const TiffFile &tiff)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? Exif::in(file, TIFFCurrentDirOffset(tiff.get()))
                                          : Exif();
}

} // namespace

VImage loadTiffFrame(const QString &path, int frame, TiffDecoder decoder, QStringList *warnings)
{
    const std::shared_ptr<TiffFile> tiff = openFrame(path, frame);
    const bool usesVips = decoder == TiffDecoder::Quickest && !needsLibtiff(*tiff);
    const auto load = [&] {
        return usesVips ? loadThroughVips(path, frame, *tiff)
                        : loadThroughLibtiff(openFrame(path, frame));
    };
    requireWorkableSize(tiff->size());
    QStringList doubts;
    VImage image = load();
    if (mayHaveOtherRange(*tiff)) {
        SampleRange range(statedHighestOf(*tiff));
        range.survey(image);
        image = range.applyTo(load());
        doubts = range.warnings();
    }
    if (!usesVips && hasPlainSamples(*tiff))
        image = interpreted(image, *tiff);
    image = exifOf(path, *tiff).applyColoursTo(image, doubts);
    if (warnings)
        *warnings += doubts;
    return image;
}

} // namespace recto
