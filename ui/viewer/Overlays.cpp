#include "ui/viewer/Overlays.h"

#include "core/base/Tr.h"
#include "ui/viewer/TileCache.h"

#include <QPainter>

namespace recto::ui::overlays {
namespace {

constexpr QColor markColour(0x2f, 0x9b, 0xff);
constexpr QColor failureColour(0xe5, 0x39, 0x35);

void paintCaption(QPainter &painter, const QRectF &within, int alignment, const QString &text)
{
    const QRectF box = painter.boundingRect(within.adjusted(10, 8, -10, -8), alignment, text);
    painter.fillRect(box.adjusted(-5, -2, 5, 2), QColor(0, 0, 0, 190));
    painter.setPen(Qt::white);
    painter.drawText(box, alignment, text);
}

} // namespace

void paintTileMarks(QPainter &painter, const Camera &camera, const TileLayer &layer,
                    const TileCache &cache, bool showsGrid)
{
    const qsizetype level = layer.levelFor(camera, painter.device()->devicePixelRatio());
    for (const iiif::Tile &tile : layer.tilesIn(level, camera.visibleArea())) {
        const QRectF rect = camera.toView().mapRect(QRectF(tile.region));
        const QRectF seen = rect & QRectF({}, camera.view);
        if (cache.hasFailed(tile.url)) {
            painter.fillRect(seen, QBrush(failureColour, Qt::DiagCrossPattern));
            painter.setPen(QPen(failureColour, 2));
            painter.drawRect(rect);
            paintCaption(painter, seen, Qt::AlignCenter | Qt::TextWordWrap,
                         Tr::tr("Tile failed: %1").arg(cache.failureOf(tile.url)));
        } else if (showsGrid) {
            painter.setPen(markColour);
            painter.drawRect(rect);
            paintCaption(painter, rect, Qt::AlignLeft | Qt::AlignTop,
                         QString("%1,%2  1:%3")
                             .arg(tile.region.x())
                             .arg(tile.region.y())
                             .arg(layer.service.scales()[level], 0, 'g', 3));
        }
    }
}

void paintHighlights(QPainter &painter, const Camera &camera, const QList<QRect> &boxes,
                     bool isCurrent)
{
    for (const QRect &box : boxes) {
        const QRectF rect = camera.toView().mapRect(QRectF(box)).adjusted(-2, -2, 2, 2);
        painter.fillRect(rect, QColor(255, 214, 0, 90));
        painter.setPen(QPen(QColor(230, 110, 0), isCurrent ? 3 : 1));
        painter.drawRect(rect);
    }
}

void paintSelection(QPainter &painter, const Camera &camera, const QRect &region)
{
    const QRectF rect = camera.toView().mapRect(QRectF(region));
    painter.setPen(QPen(Qt::white, 3));
    painter.drawRect(rect);
    painter.setPen(QPen(markColour, 2, Qt::DashLine));
    painter.drawRect(rect);
}

void paintWipe(QPainter &painter, const Camera &camera, double x)
{
    const double height = camera.view.height();
    painter.fillRect(QRectF(x - 1, 0, 2, height), markColour);
    painter.fillRect(QRectF(x - 5, height / 2 - 22, 10, 44), markColour);
    paintCaption(painter, {0, 0, x, height}, Qt::AlignRight | Qt::AlignTop, Tr::tr("Source"));
    paintCaption(painter, {x, 0, camera.view.width() - x, height}, Qt::AlignLeft | Qt::AlignTop,
                 Tr::tr("Master"));
}

std::pair<Camera, QRect> navigatorOf(const Camera &camera)
{
    constexpr int side = 140;
    constexpr int inset = 12;
    Camera small = camera;
    small.beside = {};
    small.view = (camera.degrees % 180 == 0 ? camera.image : camera.image.transposed())
                     .scaled(side, side, Qt::KeepAspectRatio);
    small.fit();
    QRect frame({}, small.view.toSize());
    frame.moveBottomRight({int(camera.view.width()) - inset, int(camera.view.height()) - inset});
    return {small, frame};
}

void paintNavigator(QPainter &painter, const Camera &camera, const TileLayer &layer,
                    const TileCache &cache)
{
    const auto [small, frame] = navigatorOf(camera);
    painter.save();
    painter.fillRect(frame.adjusted(-1, -1, 1, 1), QColor(20, 20, 20));
    painter.translate(frame.topLeft());
    layer.paint(painter, small, cache);
    painter.setPen(QPen(markColour, 2));
    painter.drawRect(small.toView().mapRect(QRectF(camera.visibleArea())));
    painter.restore();
}

} // namespace recto::ui::overlays
