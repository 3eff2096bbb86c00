#include "core/site/TileCutter.h"

#include "core/imaging/Blocks.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/TurboJpeg.h"
#include "core/imaging/Vips.h"
#include "core/site/Tiles.h"

#include <map>

namespace recto::site {
namespace {

/// A master's tiles have this side, so that each is decoded by one thread.
constexpr int blockSide = layout::tileSide;
constexpr int siteJpegQuality = 85;

qsizetype bytesIn(const Pixels &pixels)
{
    return pixels.data.size();
}

/// Reducing packs a colour's detail into fewer pixels, and the reduced levels weigh little.
jpeg::Chroma chromaFor(int level)
{
    return level < 2 ? jpeg::Chroma::Half : jpeg::Chroma::Full;
}

/// Sorts blocks so that each comes straight after the four that it is made of.
std::pair<quint64, int> rankOfBlock(int level, QPoint corner)
{
    const auto lastCell = [level](int start) {
        return (quint64(start / blockSide + 1) << level) - 1;
    };
    quint64 rank = 0;
    for (int bit = 0; bit < 32; ++bit)
        rank |= (lastCell(corner.x()) >> bit & 1) << 2 * bit | (lastCell(corner.y()) >> bit & 1)
                                                                   << (2 * bit + 1);
    return {rank, level};
}

} // namespace

TileCutter::TileCutter(const Picture &picture, PictureReader &reader)
    : m_picture(picture)
    , m_reader(reader)
    , m_passingBlocks(64 << 20, bytesIn)
    , m_keptBlocks(128 << 20, bytesIn)
{
    std::map<std::pair<quint64, int>, QList<Request>> tiles;
    std::map<int, QList<Request>> wholes;
    for (const QString &path : tilePathsOf(picture.size)) {
        const Request request = requestAt(path);
        (path.startsWith("full/") ? wholes[request.level]
                                  : tiles[rankOfBlock(request.level, request.area.topLeft())])
            .append(request);
    }
    for (const auto &[rank, requests] : tiles)
        m_steps.append(requests);
    for (const auto &[level, requests] : wholes)
        m_steps.append(requests);
    m_finestWholeLevel = wholes.begin()->first;
}

TileCutter::Request TileCutter::requestAt(const QString &path) const
{
    const iiif::ImageRequest request = tileRequestAt(path, m_picture.size);
    const QSize region = request.region.size();
    const auto isEnough = [&](int level) {
        return reducedSize(region, level).boundedTo(request.size) == request.size;
    };
    int level = 0;
    while (reducedSize(region, level) != request.size && isEnough(level + 1))
        ++level;
    return {path,
            level,
            {QPoint(request.region.x() >> level, request.region.y() >> level),
             reducedSize(region, level)},
            request.size};
}

QSet<QString> TileCutter::placesOf(qsizetype step) const
{
    QSet<QString> places;
    for (const Request &request : m_steps.at(step))
        places.insert(request.path);
    return places;
}

QList<SiteFile> TileCutter::cut(qsizetype step)
{
    QList<SiteFile> files;
    const QList<Request> &requests = m_steps.at(step);
    for (const Request &request : requests) {
        // The largest whole image has two paths.
        const auto *twin = std::find_if(requests.constData(), &request, [&](const Request &other) {
            return other.area == request.area && other.size == request.size;
        });
        if (twin != &request) {
            files.append({request.path, files[twin - requests.constData()].bytes});
            continue;
        }
        try {
            files.append({request.path,
                          jpeg::encode(scaled(pixelsIn(request.level, request.area), request.size),
                                       siteJpegQuality, chromaFor(request.level))});
        } catch (const vips::VError &error) {
            throw Error(reasonOf(error));
        }
    }
    return files;
}

Pixels TileCutter::pixelsIn(int level, const QRect &area)
{
    return assembled(area, {blockSide, blockSide}, reducedSize(m_picture.size, level),
                     [this, level](const QRect &cell) { return blockAt(level, cell); });
}

Pixels TileCutter::blockAt(int level, const QRect &cell)
{
    auto &blocks = level < m_finestWholeLevel ? m_passingBlocks : m_keptBlocks;
    return blocks.get(QString("%1,%2,%3").arg(level).arg(cell.x()).arg(cell.y()), [&] {
        if (level == 0)
            return m_reader.read(m_picture, cell, cell.size(),
                                 PictureReader::Keeping::SharedBlocks);
        const QRect finer({}, reducedSize(m_picture.size, level - 1));
        return assembled(cell, {blockSide / 2, blockSide / 2}, reducedSize(m_picture.size, level),
                         [&](const QRect &quarter) {
                             const QRect below(quarter.topLeft() * 2, quarter.size() * 2);
                             return halved(blockAt(level - 1, below & finer));
                         });
    });
}

} // namespace recto::site
