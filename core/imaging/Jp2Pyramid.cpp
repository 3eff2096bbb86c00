// An OpenJPEG decoder serves one thread at one resolution, and setting one up takes longer the more
// tiles the image has. So the file is indexed once, and each tile is handed to a fresh decoder as
// a codestream of its own.

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/OpenJpeg.h"
#include "core/imaging/PixelLoops.h"
#include "core/imaging/Pyramid.h"
#include "core/imaging/TileLayout.h"

#include <QBuffer>

namespace recto {
namespace {

using codestream::numberAt;

class Jp2Pyramid : public Pyramid
{
public:
    explicit Jp2Pyramid(const Picture &picture)
        : m_picture(picture)
    {
        QFile file(picture.file);
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            throw ReadError(picture.file, file.errorString());
        indexTiles(file, readMainHeader(file, findCodestream(file)));
    }

    int coarsestLevel() const override { return m_levels; }
    QSize blockSize(int level) const override
    {
        return {layout::tileSide >> level, layout::tileSide >> level};
    }

    Pixels decode(int level, const QRect &block) const override
    {
        QByteArray bytes = tileAsCodestream(block.topLeft() * (1 << level));
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        const opj::Stream stream = opj::streamOver(buffer);
        const opj::Codec codec(opj_create_decompress(OPJ_CODEC_J2K));
        const opj::Image header = opj::readHeader(codec, stream, level);

        OPJ_UINT32 index = 0;
        OPJ_UINT32 size = 0;
        OPJ_UINT32 bands = 0;
        std::array<OPJ_INT32, 4> corners{};
        OPJ_BOOL hasTile = OPJ_FALSE;
        codec.check(opj_read_tile_header(codec.get(), stream.get(), &index, &size, corners.data(),
                                         &corners[1], &corners[2], &corners[3], &bands, &hasTile));
        require(hasTile && (bands == 1 || bands == 3));
        Pixels planes = Pixels::allocate(block.size(), int(bands));
        require(size == planes.data.size());
        codec.check(opj_decode_tile_data(codec.get(), index, planes.row(0), size, stream.get()));
        if (bands == 1)
            return planes;
        Pixels rgb = Pixels::allocate(block.size(), 3);
        pixels::interleave(planes.row(0), rgb.row(0), planes.data.size() / 3);
        return rgb;
    }

private:
    struct Extent {
        qint64 offset = 0;
        qint64 length = 0;
    };

    static void require(bool condition)
    {
        if (!condition)
            throw Error(Tr::tr("it is damaged or cut short"));
    }

    static QByteArray readAt(QFile &file, qint64 offset, qint64 length)
    {
        require(offset + length <= file.size() && file.seek(offset));
        QByteArray bytes = file.read(length);
        require(bytes.size() == length);
        return bytes;
    }

    static qint64 findCodestream(QFile &file)
    {
        constexpr qint64 boxHeaderLength = 8;
        for (qint64 offset = 0;;) {
            const QByteArray box = readAt(file, offset, boxHeaderLength);
            if (box.endsWith("jp2c"))
                return offset + boxHeaderLength;
            require(numberAt<quint32>(box, 0) >= boxHeaderLength);
            offset += numberAt<quint32>(box, 0);
        }
    }

    /// Returns where the first tile starts.
    qint64 readMainHeader(QFile &file, qint64 offset)
    {
        m_header = readAt(file, offset, 2);
        for (offset += 2;;) {
            const QByteArray start = readAt(file, offset, 4);
            const auto marker = numberAt<quint16>(start, 0);
            if (marker == codestream::startOfTile)
                break;
            const QByteArray segment = readAt(file, offset, 2 + numberAt<quint16>(start, 2));
            if (marker == codestream::codingStyle)
                m_levels = numberAt<quint8>(segment, codestream::levelsOffset);
            if (marker != codestream::tileLengths)
                m_header += segment;
            offset += segment.size();
        }
        const auto field = [this](qsizetype at) { return int(numberAt<quint32>(m_header, at)); };
        require(QSize(field(codestream::imageWidthOffset), field(codestream::imageHeightOffset)) ==
                    m_picture.size &&
                field(codestream::tileWidthOffset) == layout::tileSide &&
                m_levels == layout::levelsFor(m_picture.size));
        return offset;
    }

    void indexTiles(QFile &file, qint64 offset)
    {
        const qsizetype count = tilesOf(m_picture.size, layout::tileSide).size();
        while (m_tiles.size() < count) {
            const QByteArray start = readAt(file, offset, codestream::tileHeaderLength);
            const qint64 length = numberAt<quint32>(start, codestream::tileLengthOffset);
            require(numberAt<quint16>(start, 0) == codestream::startOfTile &&
                    length >= start.size() &&
                    numberAt<quint16>(start, codestream::tileIndexOffset) == m_tiles.size());
            m_tiles.append({offset, length});
            offset += length;
        }
    }

    QByteArray tileAsCodestream(QPoint origin) const
    {
        using namespace codestream;
        const int columns = (m_picture.size.width() - 1) / layout::tileSide + 1;
        const Extent extent =
            m_tiles.value(origin.y() / layout::tileSide * columns + origin.x() / layout::tileSide);
        QFile file(m_picture.file);
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            throw ReadError(m_picture.file, file.errorString());

        QByteArray bytes =
            m_header + readAt(file, extent.offset, extent.length) + bytesOf(endOfCodestream);
        setNumber<quint32>(bytes, imageWidthOffset,
                           std::min(origin.x() + layout::tileSide, m_picture.size.width()));
        setNumber<quint32>(bytes, imageHeightOffset,
                           std::min(origin.y() + layout::tileSide, m_picture.size.height()));
        for (const qsizetype at : {imageLeftOffset, tileLeftOffset})
            setNumber<quint32>(bytes, at, origin.x());
        for (const qsizetype at : {imageTopOffset, tileTopOffset})
            setNumber<quint32>(bytes, at, origin.y());
        setNumber<quint16>(bytes, m_header.size() + tileIndexOffset, 0);
        return bytes;
    }

    Picture m_picture;
    QByteArray m_header;
    QList<Extent> m_tiles;
    int m_levels = 0;
};

} // namespace

std::shared_ptr<const Pyramid> openJp2Pyramid(const Picture &picture)
{
    return std::make_shared<Jp2Pyramid>(picture);
}

} // namespace recto
