#include "ui/viewer/TileLayer.h"

#include "ui/viewer/TileCache.h"

#include <QPainter>

namespace recto::ui {
namespace {

/// Neighbours get the very same edge, on a whole screen pixel, so no seam shows between them.
void drawTile(QPainter &painter, const Camera &camera, const QRect &region, const QImage &tile)
{
    const double ratio = painter.device()->devicePixelRatio();
    const QRectF exact = camera.toView().mapRect(QRectF(region));
    const auto snapped = [ratio](QPointF point) {
        return QPointF(std::floor(point.x() * ratio + 0.5001),
                       std::floor(point.y() * ratio + 0.5001)) /
               ratio;
    };
    const QRectF target(snapped(exact.topLeft()), snapped(exact.bottomRight()));
    const QSizeF unturned = camera.degrees % 180 == 0 ? target.size() : target.size().transposed();
    painter.save();
    // Far in, the curator is looking at single pixels, and smoothing would hide them.
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          camera.zoom * ratio < 3 || tile.width() < region.width());
    painter.translate(target.center());
    painter.rotate(camera.degrees);
    painter.drawImage(QRectF(QPointF(-unturned.width() / 2, -unturned.height() / 2), unturned),
                      tile);
    painter.restore();
}

} // namespace

qsizetype TileLayer::levelFor(const Camera &camera, double pixelRatio) const
{
    const double screenPixel =
        camera.image.width() / service.size().width() * camera.zoom * pixelRatio;
    const QList<double> scales = service.scales();
    qsizetype level = 0;
    while (level + 1 < scales.size() && scales[level + 1] * screenPixel <= 1.001)
        ++level;
    return level;
}

QList<iiif::Tile> TileLayer::tilesIn(qsizetype level, const QRect &area) const
{
    QList<iiif::Tile> tiles = service.tilesIn(level, area, format);
    for (iiif::Tile &tile : tiles)
        tile.url += '#' + revision;
    return tiles;
}

QStringList TileLayer::wantedFor(const Camera &camera, double pixelRatio) const
{
    QList<iiif::Tile> tiles = tilesIn(levelFor(camera, pixelRatio), camera.visibleArea());
    const auto distance = [&camera](const iiif::Tile &tile) {
        return (tile.region.center() - camera.centre).manhattanLength();
    };
    std::sort(tiles.begin(), tiles.end(), [&distance](const auto &left, const auto &right) {
        return distance(left) < distance(right);
    });
    constexpr qsizetype mostOverviewTiles = 16;
    QStringList urls;
    for (const iiif::Tile &tile :
         tilesIn(service.scales().size() - 1, {{}, service.size()}).mid(0, mostOverviewTiles) +
             tiles)
        urls.append(tile.url);
    return urls;
}

void TileLayer::paint(QPainter &painter, const Camera &camera, const TileCache &cache) const
{
    QList<QList<iiif::Tile>> levels;
    const auto hasArrived = [&cache](const iiif::Tile &tile) {
        return cache.find(tile.url) != nullptr;
    };
    for (qsizetype level = levelFor(camera, painter.device()->devicePixelRatio());
         level < service.scales().size(); ++level) {
        levels.prepend(tilesIn(level, camera.visibleArea()));
        if (std::all_of(levels.first().begin(), levels.first().end(), hasArrived))
            break;
    }
    for (const QList<iiif::Tile> &tiles : std::as_const(levels)) {
        for (const iiif::Tile &tile : tiles) {
            if (const QImage *image = cache.find(tile.url))
                drawTile(painter, camera, tile.region, *image);
        }
    }
}

} // namespace recto::ui
