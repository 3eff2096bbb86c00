#include "core/pdf/PageImage.h"

#include "core/base/Files.h"
#include "core/imaging/PictureReader.h"
#include "core/imaging/Tiff.h"
#include "core/imaging/TurboJpeg.h"

namespace recto::pdf {
namespace {

constexpr double pointsPerInch = 72;

bool isBlackAndWhite(const Pixels &pixels)
{
    return pixels.bands == 1 && std::all_of(pixels.data.begin(), pixels.data.end(), [](char level) {
               return uchar(level) == 0 || uchar(level) == 255;
           });
}

void packRow(const Pixels &pixels, int y, std::vector<uchar> &bits)
{
    std::fill(bits.begin(), bits.end(), 0);
    const uchar *level = pixels.row(y);
    for (int x = 0; x < pixels.size.width(); ++x, level += pixels.bands)
        bits[x / 8] |= *level < 128 ? 0x80 >> (x % 8) : 0;
}

/// libtiff has the coder, and a TIFF's single strip is the data that a PDF wants. Returns false if
/// the picture has greys that its source had too.
bool writeAsFax(const Master &master, const Picture &picture, PictureReader &reader,
                const QString &path)
{
    constexpr int rowsAtOnce = 512;
    const QSize size = picture.size;
    const TiffFile tiff(path, "w");
    for (const auto &[tag, value] : {std::pair(TIFFTAG_IMAGEWIDTH, size.width()),
                                     {TIFFTAG_IMAGELENGTH, size.height()},
                                     {TIFFTAG_ROWSPERSTRIP, size.height()},
                                     {TIFFTAG_BITSPERSAMPLE, 1},
                                     {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE},
                                     {TIFFTAG_COMPRESSION, COMPRESSION_CCITTFAX4}})
        TIFFSetField(tiff.get(), tag, value);
    std::vector<uchar> bits((size.width() + 7) / 8);
    for (int top = 0; top < size.height(); top += rowsAtOnce) {
        const QRect band(0, top, size.width(), std::min(rowsAtOnce, size.height() - top));
        const Pixels pixels = reader.read(picture, band, band.size());
        if (!master.isBitonal && !isBlackAndWhite(pixels))
            return false;
        for (int y = 0; y < band.height(); ++y) {
            packRow(pixels, y, bits);
            if (TIFFWriteScanline(tiff.get(), bits.data(), top + y, 0) < 0)
                throw WriteError(path, tiff.error());
        }
    }
    if (!TIFFFlush(tiff.get()))
        throw WriteError(path, tiff.error());
    return true;
}

QByteArray onlyStripOf(const QString &path)
{
    const TiffFile tiff(path);
    QByteArray strip(qsizetype(TIFFGetStrileByteCount(tiff.get(), 0)), Qt::Uninitialized);
    if (TIFFReadRawStrip(tiff.get(), 0, strip.data(), strip.size()) != strip.size())
        throw ReadError(path, tiff.error());
    return strip;
}

/// Masters of earlier versions do not say, so a sample decides whether a closer look is worth it.
bool mayBeBitonal(const Master &master, const Picture &picture, PictureReader &reader)
{
    QRect sample(0, 0, 128, 128);
    sample.moveCenter(QRect({}, picture.size).center());
    sample &= QRect({}, picture.size);
    return master.isBitonal || isBlackAndWhite(reader.read(picture, sample, sample.size()));
}

} // namespace

QSizeF paperSizeOf(const Master &master)
{
    constexpr double longestSide = 14'400; // What PDF readers take.
    const int pixels = std::max(master.size.width(), master.size.height());
    // Cameras write 72 or 96, whatever they were pointed at.
    const bool isBelievable = master.dpi > 96 || (master.dpi > 0 && pixels < 1500);
    return QSizeF(master.size) *
           std::min(pointsPerInch / (isBelievable ? master.dpi : 300), longestSide / pixels);
}

PageImage writePageImage(const Master &master, PictureReader &reader, const QString &file)
{
    const Picture picture = master.picture().value();
    if (mayBeBitonal(master, picture, reader) && writeAsFax(master, picture, reader, file)) {
        writeFile(file, onlyStripOf(file), Durability::Eventual);
        return {file, picture.size, 1, true};
    }
    constexpr double readingDpi = 200;
    constexpr int quality = 70;
    const QSizeF inches = paperSizeOf(master) / pointsPerInch;
    const int side =
        std::clamp(qRound(std::max(inches.width(), inches.height()) * readingDpi), 2000, 6000);
    const Pixels pixels = reader.thumbnail(picture, side);
    writeFile(file, jpeg::encode(pixels, quality), Durability::Eventual);
    return {file, pixels.size, pixels.bands};
}

} // namespace recto::pdf
