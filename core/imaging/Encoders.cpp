#include "core/imaging/Encoders.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"
#include "core/imaging/Blocks.h"
#include "core/imaging/TurboJpeg.h"

#include <QRect>

namespace recto {
namespace {

/// Bands of rows from all over the image, cut on JPEG's block grid so that they code alike.
Pixels sampleOf(const VImage &image)
{
    constexpr int bandHeight = 8;
    constexpr int bands = 48;
    const VImage narrow =
        image.crop(0, 0, std::min(image.width(), jpeg::longestSide), image.height());
    const int available = image.height() / bandHeight;
    if (available <= bands)
        return pixelsOf(narrow);
    Pixels sample = Pixels::allocate({narrow.width(), bands * bandHeight}, image.bands());
    PixelWindow window(narrow);
    for (int band = 0; band < bands; ++band) {
        window.moveTo(
            {0, (2 * band + 1) * available / (2 * bands) * bandHeight, narrow.width(), bandHeight});
        for (int y = 0; y < bandHeight; ++y)
            std::copy_n(window.row(y), sample.rowBytes(), sample.row(band * bandHeight + y));
    }
    return sample;
}

/// The lowest usual quality at which this image is visually lossless. Grain needs more.
int jpegQualityFor(const VImage &image)
{
    constexpr double wantedDecibels = 45;
    const Pixels sample = sampleOf(image);
    for (const int quality : {92, 96, 98}) {
        if (decibelsBetween(sample, jpeg::decode(jpeg::encode(sample, quality))) >= wantedDecibels)
            return quality;
    }
    return 100;
}

void writeJpeg(const VImage &image, const QString &path)
{
    if (std::max(image.width(), image.height()) > jpeg::longestSide) {
        throw Error(Tr::tr("JPEG holds %1 pixels a side at most; choose the format jp2")
                        .arg(jpeg::longestSide));
    }
    const int quality = jpegQualityFor(image);
    // In one piece it takes less time, but a copy of the pixels.
    constexpr qint64 mostSamplesAtOnce = 16 << 20;
    if (qint64(image.width()) * image.height() * image.bands() <= mostSamplesAtOnce) {
        QFile file(path);
        if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            throw WriteError(path, file.errorString());
        return writeAll(file, jpeg::encode(pixelsOf(image), quality));
    }
    try {
        image.jpegsave(qUtf8Printable(path), VImage::option()
                                                 ->set("Q", quality)
                                                 ->set("subsample_mode", VIPS_FOREIGN_SUBSAMPLE_OFF)
                                                 ->set("strip", true));
    } catch (const vips::VError &error) {
        throw WriteError(path, whyCannotGrow(path, reasonOf(error)));
    }
}

/// Line art is smaller without loss, and on a tiny image loss saves nothing and is hard to bound.
bool codesExactly(const Raster &raster)
{
    return raster.isFlat || qint64(raster.image.width()) * raster.image.height() <= 10'000;
}

} // namespace

void writeMaster(const Raster &raster, MasterFormat format, const QString &path, int threads)
{
    const bool isLossless = codesExactly(raster) || format == MasterFormat::Jp2Lossless ||
                            format == MasterFormat::Htj2kLossless;
    const Fidelity fidelity = isLossless ? Fidelity::Lossless : Fidelity::VisuallyLossless;
    switch (format) {
    case MasterFormat::Jp2:
    case MasterFormat::Jp2Lossless:
        return writeJp2(raster.image, fidelity, path, threads);
    case MasterFormat::Htj2k:
    case MasterFormat::Htj2kLossless:
        return writeHtj2k(raster.image, fidelity, path, threads);
    case MasterFormat::Jpeg:
        return writeJpeg(raster.image, path);
    case MasterFormat::PyramidTiff:
        return isLossless ? writeExactTiff(raster.image, path)
                          : writeJpegTiff(raster.image, jpegQualityFor(raster.image), path);
    }
}

} // namespace recto
