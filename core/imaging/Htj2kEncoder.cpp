// OpenJPH works on one thread and holds a whole codestream in memory. So each tile is coded as an
// image of its own, and the tiles are joined. They start on multiples of every code block and
// precinct that they meet, which makes their packets the same either way.

#include "core/base/Files.h"
#include "core/base/Writing.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Encoders.h"
#include "core/imaging/Jp2Boxes.h"
#include "core/imaging/PixelLoops.h"
#include "core/imaging/TileLayout.h"

#include <QFile>

#include <openjph/ojph_arch.h>
#include <openjph/ojph_codestream.h>
#include <openjph/ojph_file.h>
#include <openjph/ojph_mem.h>
#include <openjph/ojph_params.h>

#include <deque>
#include <future>

namespace recto {
namespace {

using codestream::bytesOf;

/// The quantisation step, as a share of the samples' range, that keeps grain above 44 dB.
constexpr float quantisationStep = 1.7F / 256;

class ByteSink : public ojph::outfile_base
{
public:
    size_t write(const void *data, size_t size) override
    {
        bytes.append(static_cast<const char *>(data), qsizetype(size));
        return size;
    }
    ojph::si64 tell() override { return bytes.size(); }

    QByteArray bytes;
};

void configure(ojph::codestream &stream, const VImage &image, QSize tile, Fidelity fidelity)
{
    ojph::param_siz geometry = stream.access_siz();
    geometry.set_image_extent(ojph::point(tile.width(), tile.height()));
    geometry.set_image_offset(ojph::point(0, 0));
    geometry.set_tile_size(ojph::size(layout::tileSide, layout::tileSide));
    geometry.set_tile_offset(ojph::point(0, 0));
    geometry.set_num_components(image.bands());
    for (int band = 0; band < image.bands(); ++band)
        geometry.set_component(band, ojph::point(1, 1), 8, false);

    ojph::param_cod coding = stream.access_cod();
    coding.set_num_decomposition(layout::levelsFor(sizeOf(image)));
    coding.set_block_dims(layout::codeBlockSide, layout::codeBlockSide);
    ojph::size precinct(layout::precinctSide, layout::precinctSide);
    coding.set_precinct_size(1, &precinct);
    coding.set_progression_order("RPCL");
    coding.set_color_transform(image.bands() == 3);
    coding.set_reversible(fidelity == Fidelity::Lossless);
    if (fidelity != Fidelity::Lossless)
        stream.access_qcd().set_irrev_quant(quantisationStep);
    stream.set_planar(false);
}

QByteArray encodeTile(const VImage &image, const QRect &tile, Fidelity fidelity)
{
    ByteSink sink;
    ojph::codestream stream;
    configure(stream, image, tile.size(), fidelity);
    stream.write_headers(&sink);

    PixelWindow window(image);
    window.moveTo(tile);
    const int bands = image.bands();
    ojph::ui32 nextBand = 0;
    ojph::line_buf *line = stream.exchange(nullptr, nextBand);
    for (int y = 0; y < tile.height(); ++y) {
        for (int band = 0; band < bands; ++band) {
            pixels::widenBand(window.row(y), bands, band, line->i32, tile.width());
            line = stream.exchange(line, nextBand);
        }
    }
    stream.flush();
    stream.close();
    return sink.bytes;
}

/// OpenJPH 0.9 codes a tile wrongly with the 9/7 wavelet once a level of it is one or two samples
/// thin.
bool hasThinTile(QSize size)
{
    const QSize corner = tilesOf(size, layout::tileSide).last().size();
    const QSize lastSplit = reducedSize(corner, std::max(0, layout::levelsFor(size) - 1));
    return std::min(lastSplit.width(), lastSplit.height()) <= 2;
}

/// TLM segments, by which a server finds a tile without reading those before it.
QByteArray tileIndex(const QList<quint32> &lengths)
{
    constexpr qsizetype tilesPerSegment = 10'000;
    constexpr char shortIndicesAndLongLengths = 0x60;
    QByteArray segments;
    for (qsizetype first = 0; first < lengths.size(); first += tilesPerSegment) {
        const qsizetype count = std::min(tilesPerSegment, lengths.size() - first);
        segments += bytesOf(codestream::tileLengths) + bytesOf(quint16(4 + 6 * count)) +
                    char(first / tilesPerSegment) + shortIndicesAndLongLengths;
        for (qsizetype tile = first; tile < first + count; ++tile)
            segments += bytesOf(quint16(tile)) + bytesOf(lengths[tile]);
    }
    return segments;
}

} // namespace

void writeHtj2k(const VImage &image, Fidelity fidelity, const QString &path, int threads)
{
    if (hasThinTile(sizeOf(image)))
        fidelity = Fidelity::Lossless;
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw WriteError(path, file.errorString());
    const auto write = [&](const QByteArray &bytes) { writeAll(file, bytes); };

    const QList<QRect> tiles = tilesOf(sizeOf(image), layout::tileSide);
    QList<quint32> lengths(tiles.size());
    qint64 indexPosition = 0;
    std::deque<std::future<QByteArray>> coding;
    for (qsizetype index = 0, started = 0; index < tiles.size(); ++index) {
        // The first tile goes alone, because OpenJPH sets up its tables without a lock.
        for (; started < std::min(tiles.size(), index == 0 ? 1 : index + threads); ++started) {
            coding.push_back(std::async(threads > 1 ? std::launch::async : std::launch::deferred,
                                        encodeTile, image, tiles[started], fidelity));
        }
        const QByteArray stream = coding.front().get();
        coding.pop_front();

        const qsizetype headerLength = codestream::mainHeaderLength(stream);
        if (index == 0) {
            QByteArray header = stream.left(headerLength);
            codestream::setNumber<quint32>(header, codestream::imageWidthOffset, image.width());
            codestream::setNumber<quint32>(header, codestream::imageHeightOffset, image.height());
            write(boxesBeforeCodestream(image, "jph ") + header);
            indexPosition = file.pos();
            write(tileIndex(lengths));
        }
        QByteArray tile = stream.mid(headerLength).chopped(sizeof codestream::endOfCodestream);
        codestream::setNumber(tile, codestream::tileIndexOffset, quint16(index));
        lengths[index] = quint32(tile.size());
        write(tile);
    }
    write(bytesOf(codestream::endOfCodestream));
    if (!file.seek(indexPosition))
        throw WriteError(path, file.errorString());
    write(tileIndex(lengths));
}

} // namespace recto
