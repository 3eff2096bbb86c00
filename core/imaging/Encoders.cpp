#include "core/imaging/Encoders.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/imaging/PixelLoops.h"

#include <QRect>

#include <cmath>

namespace recto {
namespace {

constexpr int longestJpegSide = 65'500;

vips::VOption *jpegOptions(int quality)
{
    return VImage::option()
        ->set("Q", quality)
        ->set("subsample_mode", VIPS_FOREIGN_SUBSAMPLE_OFF)
        ->set("strip", true);
}

/// Bands of rows from all over the image, cut on JPEG's block grid so that they code alike.
VImage sampleOf(const VImage &image)
{
    constexpr int bandHeight = 8;
    constexpr int mostBands = 48;
    const int available = image.height() / bandHeight;
    if (available <= mostBands)
        return image;
    const qsizetype rowBytes = qsizetype(image.width()) * image.bands();
    QByteArray rows;
    PixelWindow window(image);
    for (int band = 0; band < mostBands; ++band) {
        const int top = (2 * band + 1) * available / (2 * mostBands) * bandHeight;
        window.moveTo({0, top, image.width(), bandHeight});
        for (int y = 0; y < bandHeight; ++y)
            rows.append(reinterpret_cast<const char *>(window.row(y)), rowBytes);
    }
    return imageOver(rows, {image.width(), mostBands * bandHeight}, image.bands());
}

double meanSquaredError(const VImage &left, const VImage &right)
{
    PixelWindow leftRows(left);
    PixelWindow rightRows(right);
    leftRows.moveTo({{}, sizeOf(left)});
    rightRows.moveTo({{}, sizeOf(left)});
    const qsizetype rowBytes = qsizetype(left.width()) * left.bands();
    quint64 sum = 0;
    for (int y = 0; y < left.height(); ++y)
        sum += pixels::squaredError(leftRows.row(y), rightRows.row(y), rowBytes);
    return double(sum) / double(rowBytes * left.height());
}

/// The lowest usual quality at which this image is visually lossless. Grain needs more.
int jpegQualityFor(const VImage &image)
{
    constexpr double wantedDecibels = 45;
    const VImage sample = sampleOf(image);
    for (const int quality : {92, 96, 98}) {
        QByteArray jpeg = encoded(sample, ".jpg", jpegOptions(quality));
        const VImage decoded = VImage::new_from_buffer(
            jpeg.data(), jpeg.size(), "", VImage::option()->set("access", VIPS_ACCESS_SEQUENTIAL));
        if (meanSquaredError(sample, decoded) <= 255 * 255 / std::pow(10, wantedDecibels / 10))
            return quality;
    }
    return 100;
}

void writeJpeg(const VImage &image, const QString &path)
{
    if (std::max(image.width(), image.height()) > longestJpegSide) {
        throw Error(Tr::tr("JPEG holds %1 pixels a side at most; choose the format jp2")
                        .arg(longestJpegSide));
    }
    const int quality = jpegQualityFor(image);
    try {
        image.jpegsave(qUtf8Printable(path), jpegOptions(quality));
    } catch (const vips::VError &error) {
        throw WriteError(path, reasonOf(error));
    }
}

void writePyramidTiff(const Raster &raster, const QString &path)
{
    constexpr int tileSide = 512;
    const VImage &image = raster.image;
    const int quality =
        raster.isFlat ? 100
                      : jpegQualityFor(image.crop(0, 0, std::min(image.width(), longestJpegSide),
                                                  image.height()));
    try {
        image.tiffsave(qUtf8Printable(path),
                       VImage::option()
                           ->set("tile", true)
                           ->set("tile_width", tileSide)
                           ->set("tile_height", tileSide)
                           ->set("pyramid", true)
                           ->set("bigtiff", qint64(image.width()) * image.height() > 500'000'000)
                           ->set("compression", raster.isFlat
                                                    ? VIPS_FOREIGN_TIFF_COMPRESSION_DEFLATE
                                                    : VIPS_FOREIGN_TIFF_COMPRESSION_JPEG)
                           ->set("Q", quality)
                           ->set("strip", true));
    } catch (const vips::VError &error) {
        throw WriteError(path, reasonOf(error));
    }
}

} // namespace

void writeMaster(const Raster &raster, MasterFormat format, const QString &path, int threads)
{
    const bool isLossless = raster.isFlat || format == MasterFormat::Jp2Lossless ||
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
        return writePyramidTiff(raster, path);
    }
}

} // namespace recto
