#include "core/analysis/Findings.h"

#include <QTransform>

#include <allheaders.h>

#include <numeric>

namespace recto::analysis {
namespace {

/// Photographs reach about 3, maps 6, and print 20 or more.
constexpr double leastRowContrast = 7;

struct Lines {
    double slant = 0;
    double contrast = 0; ///< How much more the ink falls into rows at that slant than far from it.
};

/// Every other pixel of ink, as on a chessboard.
std::vector<QPoint> inkOf(const Bitmap &letters, const std::optional<QRect> &part = {})
{
    const Plane mask = letters.toPlane();
    const QRect area = part.value_or(QRect({}, mask.size));
    std::vector<QPoint> points;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left() + y % 2; x <= area.right(); x += 2) {
            if (mask.row(y)[x] != 0)
                points.emplace_back(x, y);
        }
    }
    return points;
}

/// How sharply the ink rises and falls from row to row, once it is turned. Rows are compared a few
/// pixels apart, since the grid of pixels itself makes neighbours differ at 0°.
double rowinessOf(const std::vector<QPoint> &ink, const QRect &bounds, double degrees)
{
    constexpr int rowsInPixel = 4;
    constexpr size_t reach = size_t(3) * rowsInPixel;
    const QTransform level = QTransform().rotate(degrees).scale(rowsInPixel, rowsInPixel);
    const QRectF turned = level.mapRect(QRectF(bounds));
    std::vector<double> rows(size_t(turned.height()) + 6 * reach);
    const double top = turned.top() - 3 * reach;
    for (const QPoint point : ink)
        ++rows[size_t(level.m12() * point.x() + level.m22() * point.y() - top)];
    // Summing twice, and taking differences `reach` apart, weighs the rows by a triangle.
    std::partial_sum(rows.begin(), rows.end(), rows.begin());
    std::partial_sum(rows.begin(), rows.end(), rows.begin());
    double sum = 0;
    for (size_t row = 3 * reach; row < rows.size(); ++row) {
        const double rise =
            rows[row] - 3 * rows[row - reach] + 3 * rows[row - 2 * reach] - rows[row - 3 * reach];
        sum += rise * rise;
    }
    return sum;
}

/// Leptonica's pixFindSkew() is as sure of a landscape's lines as of those in large or written
/// letters, so it cannot say which pages to leave alone.
Lines linesIn(const std::vector<QPoint> &ink)
{
    const QRect bounds = QPolygon(QList<QPoint>(ink.begin(), ink.end())).boundingRect();
    const auto sweep = [&](double middle, double step, int steps) {
        std::vector<std::pair<double, double>> tried; // Rowiness and degrees.
        for (int index = -steps; index <= steps; ++index)
            tried.emplace_back(rowinessOf(ink, bounds, middle + index * step),
                               middle + index * step);
        return tried;
    };
    const double rough = std::ranges::max(sweep(0, 0.5, 14)).second;
    const auto tried = sweep(std::ranges::max(sweep(rough, 0.05, 8)).second, 0.05, 16);
    const double best = std::ranges::max(tried).first;
    // Lines that bend or disagree give several peaks, and which is highest would be chance.
    Lines lines;
    double weights = 1;
    for (const auto &[rowiness, degrees] : tried) {
        const double weight = std::max(0.0, rowiness - 0.5 * best);
        lines.slant += weight * degrees;
        weights += weight;
    }
    lines.slant /= weights;
    double aside = 1;
    for (const double offset : {-11, -8, 8, 11})
        aside += rowinessOf(ink, bounds, lines.slant + offset) / 4;
    constexpr double widestSlant = 7;
    lines.contrast = std::abs(lines.slant) < widestSlant ? best / aside : 0;
    return lines;
}

/// How many letters have their nearest neighbour beside them, less those that have it above or
/// below, as a share of all. Letters stand closer in a line than lines do.
double levelnessOf(QList<QRect> boxes)
{
    constexpr qsizetype mostLetters = 1500;
    boxes = boxes.mid(std::max<qsizetype>(0, boxes.size() - mostLetters) / 2, mostLetters);
    int balance = 0;
    for (const QRect &box : std::as_const(boxes)) {
        const int reach = std::max(box.width(), box.height());
        int beside = reach;
        int below = reach;
        for (const QRect &other : std::as_const(boxes)) {
            const int across = std::max(other.left() - box.right(), box.left() - other.right());
            const int down = std::max(other.top() - box.bottom(), box.top() - other.bottom());
            if (across > 0 && -2 * down >= box.height() - 1)
                beside = std::min(beside, across);
            if (down > 0 && -2 * across >= box.width() - 1)
                below = std::min(below, down);
        }
        balance += int(beside < below) - int(below < beside);
    }
    return double(balance) / double(boxes.size());
}

/// Each pixel of ink, from the middle of them all.
std::vector<QPointF> inkAboutItsMiddle(const Bitmap &letters, double slant)
{
    const QTransform level = QTransform().rotate(slant);
    std::vector<QPointF> points;
    for (const QPoint point : inkOf(letters))
        points.push_back(level.map(QPointF(point)));
    const QPointF middle = std::accumulate(points.begin(), points.end(), QPointF()) /
                           std::max(1.0, double(points.size()));
    for (QPointF &point : points)
        point -= middle;
    return points;
}

} // namespace

std::optional<double> slantOf(const Ink &ink, const QRect &area)
{
    constexpr int fewestLetters = 30;
    QList<QRect> boxes = ink.letterBoxes;
    boxes.removeIf([&area](const QRect &box) { return !area.contains(box); });
    if (boxes.size() < fewestLetters)
        return std::nullopt;
    const Lines lines = linesIn(inkOf(ink.letters, area));
    return lines.contrast >= leastRowContrast ? std::optional(lines.slant) : std::nullopt;
}

int uprightTurnOf(const Ink &ink)
{
    constexpr int fewestLetters = 100;
    if (ink.letterBoxes.size() < fewestLetters || levelnessOf(ink.letterBoxes) > -0.35)
        return 0;
    const Bitmap turned(pixRotate90(ink.letters.get(), 1));
    if (linesIn(inkOf(turned)).contrast < leastRowContrast)
        return 0;
    // Latin letters rise above their line more often than they go below it.
    float isUpright = 0;
    pixUpDownDetect(Bitmap(pixExpandReplicate(turned.get(), 2)).get(), &isUpright, 0, 0, 0);
    return isUpright < 0 ? 270 : 90;
}

QByteArray printOf(const Ink &ink, double slant)
{
    constexpr int columns = 32;
    constexpr int rows = 32;
    constexpr int fewestLetters = 150;
    if (ink.letterBoxes.size() < fewestLetters)
        return {};
    const std::vector<QPointF> points = inkAboutItsMiddle(ink.letters, slant);
    QPointF spread;
    for (const QPointF point : points)
        spread += QPointF(std::abs(point.x()), std::abs(point.y())) / double(points.size());

    // The block of text fills the grid, however it lay and whatever its size.
    std::array<std::array<double, columns + 1>, rows + 1> cells{};
    for (const QPointF point : points) {
        const double x = (point.x() / std::max(1.0, spread.x()) / 3.6 + 0.5) * columns;
        const double y = (point.y() / std::max(1.0, spread.y()) / 3.6 + 0.5) * rows;
        if (x < 0 || y < 0 || x >= columns || y >= rows)
            continue;
        const double right = x - std::floor(x);
        const double lower = y - std::floor(y);
        cells.at(size_t(y)).at(size_t(x)) += (1 - right) * (1 - lower);
        cells.at(size_t(y)).at(size_t(x) + 1) += right * (1 - lower);
        cells.at(size_t(y) + 1).at(size_t(x)) += (1 - right) * lower;
        cells.at(size_t(y) + 1).at(size_t(x) + 1) += right * lower;
    }
    // All pages of a book share their lines and margins, and this difference takes those out.
    QByteArray print(columns * rows / 8, '\0');
    int bare = 0;
    for (size_t index = 0; index < size_t(columns) * rows; ++index) {
        const size_t x = index % columns;
        const size_t y = index / columns;
        const double twist = cells.at(y).at(x) * cells.at(y + 1).at(x + 1) -
                             cells.at(y).at(x + 1) * cells.at(y + 1).at(x);
        bare += int(twist == 0);
        print[qsizetype(index / 8)] =
            char(print[qsizetype(index / 8)] | int(twist > 0) << (index % 8));
    }
    return bare > columns * rows * 2 / 5 ? QByteArray() : print;
}

} // namespace recto::analysis
