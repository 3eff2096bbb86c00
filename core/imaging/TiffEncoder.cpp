#include "core/base/Files.h"
#include "core/base/Writing.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/Tiff.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/TurboJpeg.h"

// At high quality libvips codes JPEG tiles as RGB, three times the size, with their tables apart.
// These are YCbCr, and each is a whole JPEG that a server can send as it is.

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
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_JPEG);
    TIFFUnsetField(tiff, TIFFTAG_JPEGTABLES);
    if (image.bands() == 1) {
        TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
        return;
    }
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

} // namespace

void writeJpegTiff(const VImage &image, int quality, const QString &path)
{
    const TiffFile tiff(path, needsBigTiff(image) ? "w8" : "w");
    const auto [shortSide, longSide] = std::minmax({image.width(), image.height()});
    for (int level = 0;
         level == 0 || (longSide >> (level - 1) > tiffTileSide && shortSide >> level > 0);
         ++level) {
        const VImage reduced = levelOf(image, level);
        describeLevel(tiff.get(), reduced, level > 0);
        quint32 index = 0;
        for (const QRect &tile : tilesOf(sizeOf(reduced), tiffTileSide)) {
            const VImage part = reduced.crop(tile.x(), tile.y(), tile.width(), tile.height());
            QByteArray bytes =
                jpeg::encode(pixelsOf(trimmedTo(part, {tiffTileSide, tiffTileSide})), quality);
            if (TIFFWriteRawTile(tiff.get(), index++, bytes.data(), bytes.size()) != bytes.size())
                throw WriteError(path, qt_error_string());
        }
        if (!TIFFWriteDirectory(tiff.get()))
            throw WriteError(path, qt_error_string());
    }
}

void writeExactTiff(const VImage &image, const QString &path)
{
    try {
        image.tiffsave(qUtf8Printable(path),
                       VImage::option()
                           ->set("tile", true)
                           ->set("tile_width", tiffTileSide)
                           ->set("tile_height", tiffTileSide)
                           ->set("pyramid", true)
                           ->set("bigtiff", needsBigTiff(image))
                           ->set("compression", VIPS_FOREIGN_TIFF_COMPRESSION_DEFLATE)
                           ->set("strip", true));
    } catch (const vips::VError &error) {
        throw WriteError(path, whyCannotGrow(path, reasonOf(error)));
    }
}

} // namespace recto
