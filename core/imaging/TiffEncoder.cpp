#include "core/base/Files.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/Tiff.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/TurboJpeg.h"

// At high quality libvips codes JPEG tiles as RGB, three times the size, with their tables apart.
// These are YCbCr, and each is a whole JPEG that a server can send as it is. The exact
// ones are written here too, because libvips 8.14 crashes when the disk fills under a pyramid.

namespace recto {
namespace {

constexpr int tiffTileSide = 512;

bool needsBigTiff(const VImage &image)
{
    return qint64(image.width()) * image.height() > 500'000'000;
}

void describeLevel(TIFF *tiff, const VImage &image, bool isReduced)
{
    TIFFSetField(tiff, TIFFTAG_SUBFILETYPE, isReduced ? FILETYPE_REDUCEDIMAGE : 0);
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, image.width());
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, image.height());
    TIFFSetField(tiff, TIFFTAG_TILEWIDTH, tiffTileSide);
    TIFFSetField(tiff, TIFFTAG_TILELENGTH, tiffTileSide);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, image.bands());
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC,
                 image.bands() == 1 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
}

void describeDeflate(TIFF *tiff)
{
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
    TIFFSetField(tiff, TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
}

void describeJpeg(TIFF *tiff, int bands)
{
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_JPEG);
    TIFFUnsetField(tiff, TIFFTAG_JPEGTABLES);
    if (bands == 1)
        return;
    constexpr std::array<float, 6> fullRange{0, 255, 128, 255, 128, 255};
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_YCBCR);
    TIFFSetField(tiff, TIFFTAG_YCBCRSUBSAMPLING, 1, 1);
    TIFFSetField(tiff, TIFFTAG_REFERENCEBLACKWHITE, fullRange.data());
}

/// Each pixel is the mean of a square of the image. Like other writers' levels, it rounds down.
VImage levelOf(const VImage &image, int level)
{
    const int step = 1 << level;
    return level == 0 ? image
                      : image.crop(0, 0, image.width() / step * step, image.height() / step * step)
                            .shrink(step, step);
}

/// Without a JPEG quality it is exact. Sets errno on failure.
bool writeTile(TIFF *tiff, quint32 index, Pixels pixels, std::optional<int> quality)
{
    if (!quality)
        return TIFFWriteEncodedTile(tiff, index, pixels.data.data(), pixels.data.size()) >= 0;
    QByteArray bytes = jpeg::encode(pixels, *quality);
    return TIFFWriteRawTile(tiff, index, bytes.data(), bytes.size()) == bytes.size();
}

void writeTiffLevels(const VImage &image, std::optional<int> quality, const QString &path)
{
    const TiffFile tiff(path, needsBigTiff(image) ? "w8" : "w");
    const auto [shortSide, longSide] = std::minmax({image.width(), image.height()});
    for (int level = 0;
         level == 0 || (longSide >> (level - 1) > tiffTileSide && shortSide >> level > 0);
         ++level) {
        const VImage reduced = levelOf(image, level);
        describeLevel(tiff.get(), reduced, level > 0);
        quality ? describeJpeg(tiff.get(), image.bands()) : describeDeflate(tiff.get());
        quint32 index = 0;
        for (const QRect &tile : tilesOf(sizeOf(reduced), tiffTileSide)) {
            const VImage part = reduced.crop(tile.x(), tile.y(), tile.width(), tile.height());
            if (!writeTile(tiff.get(), index++,
                           pixelsOf(trimmedTo(part, {tiffTileSide, tiffTileSide})), quality))
                throw WriteError(path, qt_error_string());
        }
        if (!TIFFWriteDirectory(tiff.get()))
            throw WriteError(path, qt_error_string());
    }
}

} // namespace

void writeJpegTiff(const VImage &image, int quality, const QString &path)
{
    writeTiffLevels(image, quality, path);
}

void writeExactTiff(const VImage &image, const QString &path)
{
    writeTiffLevels(image, std::nullopt, path);
}

} // namespace recto
