#include "core/analysis/Findings.h"

#include <QLineF>
#include <QtMath>

namespace recto::analysis {
namespace {

/// The leaf without its very edge, where the ground shows through, in `grey`'s pixels.
QPolygonF writableAreaOf(const Scan &scan, const Leaf &leaf)
{
    const QPointF middle = leaf.corners.boundingRect().center();
    QPolygonF area;
    for (const QPointF corner : leaf.corners)
        area.append((leaf.ground == PageAnalysis::Ground::Found ? middle + (corner - middle) * 0.988
                                                                : corner) *
                    scan.coarseness);
    return area;
}

/// Where a row enters and leaves a convex area.
std::pair<int, int> crossingOf(const QPolygonF &area, double y, int width)
{
    double left = width;
    double right = 0;
    for (qsizetype index = 0; index < area.size(); ++index) {
        const QLineF side(area[index], area[(index + 1) % area.size()]);
        if ((side.y1() <= y) != (side.y2() <= y)) {
            const double x = side.x1() + side.dx() * (y - side.y1()) / side.dy();
            left = std::min(left, x);
            right = std::max(right, x);
        }
    }
    return {std::max(0, int(left)), std::min(width, int(right))};
}

/// The edges of the leaves below, and a fold's shadow, are long and thin and lie along a side.
bool isEdgeLine(const QRect &box, const QRectF &leaf)
{
    const double across = 0.05 * leaf.width();
    const double down = 0.05 * leaf.height();
    const bool isBeside = box.right() < leaf.left() + across || box.left() > leaf.right() - across;
    const bool isAboveOrBelow =
        box.bottom() < leaf.top() + down || box.top() > leaf.bottom() - down;
    return (isBeside && box.height() > 4 * box.width()) ||
           (isAboveOrBelow && box.width() > 8 * box.height());
}

void appendExtremes(const QList<QRect> &boxes, QList<QPointF> &points)
{
    constexpr int directions = 24;
    constexpr int room = 4;
    for (int index = 0; index < directions && !boxes.isEmpty(); ++index) {
        // They gather about the four sides, since that is where a slight turn matters.
        const int side = index / 6;
        const double angle = qDegreesToRadians(90.0 * side + (index % 6 - 2.5) * 2);
        const QPointF towards(std::cos(angle), std::sin(angle));
        const auto farthestOf = [towards](const QRect &box) {
            return QPointF(towards.x() > 0 ? box.right() + room : box.left() - room,
                           towards.y() > 0 ? box.bottom() + room : box.top() - room);
        };
        const QPointF point = farthestOf(*std::max_element(
            boxes.begin(), boxes.end(), [&](const QRect &one, const QRect &other) {
                return QPointF::dotProduct(farthestOf(one), towards) <
                       QPointF::dotProduct(farthestOf(other), towards);
            }));
        if (!points.contains(point))
            points.append(point);
    }
}

} // namespace

Ink inkOn(const Scan &scan, const Leaf &leaf)
{
    const QPolygonF area = writableAreaOf(scan, leaf);
    // A dark area has no paper near it to be darker than.
    const int darkest = leaf.level / 2;
    Plane mask(scan.grey.size);
    std::vector<uchar> thresholds(mask.width());
    for (int y = 0; y < mask.height(); ++y) {
        for (int x = 0; y % scan.coarseness == 0 && x < mask.width(); ++x)
            thresholds[x] = uchar(std::max(
                darkest, scan.paper.row(y / scan.coarseness)[x / scan.coarseness] * 3 / 4));
        const auto [left, right] = crossingOf(area, y + 0.5, mask.width());
        if (left < right)
            std::transform(scan.grey.row(y) + left, scan.grey.row(y) + right,
                           thresholds.begin() + left, mask.row(y) + left, std::less());
    }

    const QRectF bounds = area.boundingRect();
    const int tallest = int(std::max(bounds.width(), bounds.height()) / 12);
    Ink ink{Bitmap::ofMask(mask)};

    for (const QRect &box : ink.letters.boxesOfParts()) {
        const bool isSpeck = box.width() + box.height() < 7;
        const bool isFigure = std::min(box.width(), box.height()) > tallest ||
                              std::max(box.width(), box.height()) > 3 * tallest;
        if (!isSpeck && !isEdgeLine(box, bounds))
            (isFigure ? ink.figureBoxes : ink.letterBoxes).append(box);
    }
    Plane kept(mask.size);
    for (const QRect &box : std::as_const(ink.letterBoxes)) {
        for (int y = box.top(); y <= box.bottom(); ++y)
            std::copy_n(mask.row(y) + box.left(), box.width(), kept.row(y) + box.left());
    }
    ink.letters = Bitmap::ofMask(kept);
    return ink;
}

QList<QPointF> outlineOf(const Ink &ink, std::optional<double> gutter)
{
    QList<QRect> left = ink.letterBoxes + ink.figureBoxes;
    QList<QRect> right = left;
    left.removeIf([gutter](const QRect &box) { return gutter && box.center().x() >= *gutter; });
    right.removeIf([gutter](const QRect &box) { return !gutter || box.center().x() < *gutter; });
    QList<QPointF> points;
    appendExtremes(left, points);
    appendExtremes(right, points);
    return points;
}

} // namespace recto::analysis
