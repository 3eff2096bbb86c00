#include "core/imaging/Pyramid.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/imaging/Tiff.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/TurboJpeg.h"
#include "core/imaging/Vips.h"

namespace recto {
namespace {

/// A JPEG decodes only from its start, but cheaply at a half, a quarter or an eighth.
class JpegPyramid : public Pyramid
{
public:
    explicit JpegPyramid(const Picture &picture)
        : m_picture(picture)
    {
    }

    int coarsestLevel() const override
    {
        return std::min(m_picture.size.width(), m_picture.size.height()) < 64 ? 0 : 3;
    }

    QSize blockSize(int level) const override
    {
        constexpr int mostPixels = 16'000'000;
        const QSize size = reducedSize(m_picture.size, level);
        return {size.width(), std::min(size.height(), mostPixels / size.width())};
    }

    Pixels decode(int level, const QRect &block) const override
    {
        const QSize size = reducedSize(m_picture.size, level);
        if (block.size() == size)
            return jpeg::decode(readFile(m_picture.file), level);
        startVips();
        const VImage image = VImage::jpegload(qUtf8Printable(m_picture.file),
                                              VImage::option()
                                                  ->set("shrink", 1 << level)
                                                  ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                                  ->set("fail_on", VIPS_FAIL_ON_WARNING));
        return pixelsOf(trimmedTo(image, size).crop(0, block.y(), block.width(), block.height()));
    }

private:
    Picture m_picture;
};

class TiffPyramid : public Pyramid
{
public:
    explicit TiffPyramid(const Picture &picture)
        : m_path(picture.file)
    {
        const TiffFile tiff(m_path);
        m_tileSide = int(tiff.tag<quint32>(TIFFTAG_TILEWIDTH));
        m_levels = int(TIFFNumberOfDirectories(tiff.get()));
        if (m_tileSide == 0)
            throw Error(Tr::tr("it is not tiled"));
    }

    int coarsestLevel() const override { return m_levels - 1; }
    QSize blockSize(int) const override { return {m_tileSide, m_tileSide}; }

    /// A TIFF's levels round down where IIIF's round up, so its last row and column may be
    /// repeated.
    Pixels decode(int level, const QRect &block) const override
    {
        const TiffFile tiff(m_path);
        if (level > 0 && !TIFFSetDirectory(tiff.get(), tdir_t(level)))
            throw Error(tiff.error());
        if (tiff.tag<quint16>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR)
            TIFFSetField(tiff.get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
        const QPoint last(int(tiff.tag<quint32>(TIFFTAG_IMAGEWIDTH)) - 1,
                          int(tiff.tag<quint32>(TIFFTAG_IMAGELENGTH)) - 1);
        const QPoint origin(std::min(block.x(), last.x()) / m_tileSide * m_tileSide,
                            std::min(block.y(), last.y()) / m_tileSide * m_tileSide);
        const int bands = tiff.tag<quint16>(TIFFTAG_SAMPLESPERPIXEL);
        Pixels tile = Pixels::allocate(blockSize(level), bands);
        const quint32 index = TIFFComputeTile(tiff.get(), origin.x(), origin.y(), 0, 0);
        if (TIFFReadEncodedTile(tiff.get(), index, tile.row(0), tile.data.size()) !=
            tile.data.size())
            throw Error(tiff.error());
        if (block.size() == tile.size && block.right() <= last.x() && block.bottom() <= last.y())
            return tile;

        Pixels pixels = Pixels::allocate(block.size(), bands);
        for (int y = 0; y < block.height(); ++y) {
            const uchar *from = tile.row(std::min(block.y() + y, last.y()) - origin.y());
            uchar *to = pixels.row(y);
            for (int x = block.left(); x <= block.right(); ++x)
                to = std::copy_n(from + qsizetype(std::min(x, last.x()) - origin.x()) * bands,
                                 bands, to);
        }
        return pixels;
    }

    QByteArray storedJpeg(int level, const QRect &area) const override
    {
        if (area.size() != blockSize(level) || area.x() % m_tileSide != 0 ||
            area.y() % m_tileSide != 0)
            return {};
        const TiffFile tiff(m_path);
        if ((level > 0 && !TIFFSetDirectory(tiff.get(), tdir_t(level))) ||
            tiff.tag<quint16>(TIFFTAG_COMPRESSION) != COMPRESSION_JPEG)
            return {};
        const quint32 index = TIFFComputeTile(tiff.get(), area.x(), area.y(), 0, 0);
        const quint64 mostLikelyBytes = 8ULL * m_tileSide * m_tileSide;
        QByteArray bytes(qsizetype(std::min<quint64>(TIFFGetStrileByteCount(tiff.get(), index),
                                                     mostLikelyBytes)),
                         Qt::Uninitialized);
        const bool isWhole =
            TIFFReadRawTile(tiff.get(), index, bytes.data(), bytes.size()) == bytes.size() &&
            bytes.startsWith("\xff\xd8\xff\xe0") && bytes.endsWith("\xff\xd9");
        return isWhole ? bytes : QByteArray();
    }

private:
    QString m_path;
    int m_tileSide = 0;
    int m_levels = 0;
};

} // namespace

std::shared_ptr<const Pyramid> Pyramid::open(const Picture &picture)
{
    if (picture.file.endsWith(".jpg"))
        return std::make_shared<JpegPyramid>(picture);
    if (picture.file.endsWith(".tif"))
        return std::make_shared<TiffPyramid>(picture);
    return openJp2Pyramid(picture);
}

} // namespace recto
