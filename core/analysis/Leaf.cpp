#include "core/analysis/Findings.h"

#include <QLineF>

namespace recto::analysis {
namespace {

using Ground = PageAnalysis::Ground;

/// The outermost pixels of each of the four sides.
std::array<QRect, 4> rimsOf(QSize size)
{
    constexpr int depth = 3;
    return {QRect(0, 0, size.width(), depth), QRect(0, size.height() - depth, size.width(), depth),
            QRect(0, 0, depth, size.height()),
            QRect(size.width() - depth, 0, depth, size.height())};
}

QRect middleOf(QSize size)
{
    return {size.width() / 5, size.height() / 5, size.width() * 3 / 5, size.height() * 3 / 5};
}

/// What is not the ground, if one shows. A dark one is told by its level alone. A scanner's lid or
/// a coloured board is told by being one colour all around, and another than the paper's.
std::optional<Plane> maskAboveGround(const Scan &scan, int paperLevel)
{
    const QSize size = scan.coarse.size;
    Plane mask(size);
    int darkest = 255;
    for (const QRect &rim : rimsOf(size))
        darkest = std::min(darkest, scan.coarse.percentile(rim, 0.5));
    if (darkest < 0.45 * paperLevel) {
        const int threshold = darkest + (paperLevel - darkest) * 45 / 100;
        std::transform(scan.coarse.levels.begin(), scan.coarse.levels.end(), mask.levels.begin(),
                       [threshold](uchar level) { return level > threshold; });
        return mask;
    }

    std::array<int, 3> ground{};
    int contrast = 0;
    for (size_t band = 0; band < ground.size(); ++band) {
        std::vector<int> sides;
        for (const QRect &rim : rimsOf(size))
            sides.push_back(scan.colours.at(band).percentile(rim, 0.5));
        ground.at(band) = medianOf(sides);
        contrast = std::max(contrast, std::abs(ground.at(band) - scan.colours.at(band).percentile(
                                                                     middleOf(size), 0.7)));
    }
    constexpr int leastContrast = 24;
    if (contrast < leastContrast)
        return std::nullopt;
    for (size_t band = 0; band < ground.size(); ++band) {
        for (size_t index = 0; index < mask.levels.size(); ++index)
            mask.levels[index] |= uchar(
                2 * std::abs(scan.colours.at(band).levels[index] - ground.at(band)) > contrast);
    }
    return mask;
}

bool areInLine(const QRect &one, const QRect &other)
{
    const auto agree = [](int from, int to, int otherFrom, int otherTo) {
        return std::abs(from - otherFrom) + std::abs(to - otherTo) < 0.12 * (to - from);
    };
    return agree(one.top(), one.bottom(), other.top(), other.bottom()) ||
           agree(one.left(), one.right(), other.left(), other.right());
}

qint64 areaOfBox(const QRect &box)
{
    return qint64(box.width()) * box.height();
}

/// A dark gutter or a picture from edge to edge parts a leaf. A ruler or a chart has the ground
/// itself between it and the leaf. Empty if there are several leaves.
QRect boxOfLeaf(QList<QRect> parts, const Scan &scan, int groundLevel)
{
    std::sort(parts.begin(), parts.end(), [](const QRect &one, const QRect &other) {
        return areaOfBox(one) > areaOfBox(other);
    });
    QRect box = parts.value(0);
    for (const QRect &part : parts.mid(1, 20)) {
        const bool isLarge = double(areaOfBox(part)) > 0.4 * double(areaOfBox(parts[0]));
        if (box.contains(part))
            continue;
        const auto [left, right] =
            std::minmax({std::max(box.left(), part.left()), std::min(box.right(), part.right())});
        const auto [top, bottom] =
            std::minmax({std::max(box.top(), part.top()), std::min(box.bottom(), part.bottom())});
        const QRect between(QPoint(left, top), QPoint(right, bottom));
        const bool isOverGround =
            std::abs(scan.coarse.percentile(between, 0.5) - groundLevel) < 14 ||
            std::min(between.width(), between.height()) < 12;
        if (areInLine(box, part) && (isLarge || !isOverGround))
            box |= part;
        else if (isLarge)
            return {};
    }
    return box;
}

/// A side, as how far in from the box's own side the mask begins at each step along it.
struct Side {
    double offset = 0;
    double slope = 0;
    double agreement = 0; ///< The share of its length that lies on the line.
};

/// The median of slopes passes over tears, tabs and a chart that touches the leaf.
Side lineThrough(const std::vector<int> &depths)
{
    const size_t reach = depths.size() * 2 / 5;
    std::vector<double> slopes;
    for (size_t index = 0; reach > 0 && index + reach < depths.size(); ++index)
        slopes.push_back(double(depths[index + reach] - depths[index]) / double(reach));
    Side side{.slope = std::clamp(medianOf(slopes), -0.15, 0.15)};
    std::vector<double> offsets;
    for (size_t index = 0; index < depths.size(); ++index)
        offsets.push_back(depths[index] - side.slope * double(index));
    side.offset = medianOf(offsets);
    const double tolerance = 2 + 0.012 * double(depths.size());
    side.agreement = double(std::count_if(offsets.begin(), offsets.end(),
                                          [&](double offset) {
                                              return std::abs(offset - side.offset) <= tolerance;
                                          })) /
                     double(offsets.size());
    return side;
}

/// From `start` along the box, looking `inwards`.
std::pair<QLineF, double> sideOf(const Plane &mask, QPoint start, QPoint along, int length,
                                 QPoint inwards, int depth)
{
    std::vector<int> depths;
    for (int step = 0; step < length; ++step) {
        int in = 0;
        for (QPoint place = start + step * along; in < depth && mask.at(place.x(), place.y()) == 0;
             place += inwards)
            ++in;
        depths.push_back(in);
    }
    const Side side = lineThrough(depths);
    const QPointF edge =
        QPointF(start) + QPointF(0.5, 0.5) - QPointF(inwards) / 2 + side.offset * QPointF(inwards);
    return {{edge, edge + QPointF(along) + side.slope * QPointF(inwards)}, side.agreement};
}

/// What lies beyond the leaf must be mostly bare. Else it may be the dark part of a photograph, or
/// a white page's margin with its caption.
bool isBareOutside(const Scan &scan, const QPolygonF &corners, int groundLevel, bool isDark)
{
    int outside = 0;
    int bare = 0;
    int marks = 0;
    const QPointF middle = corners.boundingRect().center();
    for (int y = 0; y < scan.coarse.height(); y += 2) {
        for (int x = 0; x < scan.coarse.width(); x += 2) {
            // Shadows and the binding lie right beside it.
            if (corners.containsPoint(middle + (QPointF(x, y) - middle) / (isDark ? 1.06 : 1.03),
                                      Qt::OddEvenFill))
                continue;
            ++outside;
            bare += int(std::abs(scan.coarse.at(x, y) - groundLevel) < (isDark ? 28 : 14));
            marks += int(scan.coarse.at(x, y) < 0.8 * scan.paper.at(x, y));
        }
    }
    return isDark ? bare >= 0.6 * outside : bare >= 0.8 * outside && marks <= 2;
}

} // namespace

Leaf leafOf(const Scan &scan)
{
    const QSize size = scan.coarse.size;
    const QRectF whole({}, QSizeF(scan.grey.size) / scan.coarseness);
    Leaf leaf{Ground::None,
              {whole.topLeft(), whole.topRight(), whole.bottomRight(), whole.bottomLeft()},
              scan.paper.percentile(middleOf(size), 0.8)};
    const std::optional<Plane> found = maskAboveGround(scan, leaf.level);
    if (!found)
        return leaf;
    const Plane mask = opened(closed(*found, {3, 3}), 5);
    std::vector<int> groundLevels;
    for (const QRect &rim : rimsOf(size)) {
        if (mask.percentile(rim, 0.5) == 0)
            groundLevels.push_back(scan.coarse.percentile(rim, 0.5));
    }
    if (groundLevels.empty())
        return leaf;
    const int groundLevel = medianOf(groundLevels);
    const bool isDark = groundLevel < 0.45 * leaf.level;
    // On a light page with a picture in its middle, no edge is no surprise.
    leaf.ground = isDark ? Ground::Unsure : Ground::None;
    const QRect box = boxOfLeaf(Bitmap::ofMask(mask).boxesOfParts(), scan, groundLevel);
    if (double(areaOfBox(box)) < 0.12 * size.width() * size.height() ||
        (!isDark && groundLevels.size() < 2))
        return leaf;

    const std::array sides{
        sideOf(mask, box.topLeft(), {0, 1}, box.height(), {1, 0}, box.width()),
        sideOf(mask, box.topLeft(), {1, 0}, box.width(), {0, 1}, box.height()),
        sideOf(mask, box.topRight(), {0, 1}, box.height(), {-1, 0}, box.width()),
        sideOf(mask, box.bottomLeft(), {1, 0}, box.width(), {0, -1}, box.height())};
    QPolygonF corners(4);
    for (size_t index = 0; index < sides.size(); ++index) {
        if (sides.at(index).second < (isDark ? 0.55 : 0.8))
            return leaf;
        sides.at(index).first.intersects(sides.at((index + 1) % sides.size()).first,
                                         &corners[qsizetype(index)]);
    }
    // A leaf on a light ground is pale and even, which a picture on a white page is not.
    const QRect inside = corners.boundingRect().toRect();
    const int level = scan.paper.percentile(inside, 0.6);
    const bool isPaper = level > 140 && scan.paper.percentile(inside, 0.25) > 0.88 * level;
    if ((!isDark && !isPaper) || !isBareOutside(scan, corners, groundLevel, isDark))
        return leaf;
    return {Ground::Found, corners, level};
}

} // namespace recto::analysis
