#include "core/analysis/Findings.h"

#include <numeric>

namespace recto::analysis {
namespace {

constexpr int bandCount = 12;

/// A line down the leaf, in the coarse planes' pixels.
struct Track {
    double x = 0;    ///< At half the height.
    double lean = 0; ///< How far it lies to the right of that at the bottom.
    double strength = 0;
};

/// The paper's level across the leaf, for each of some bands from its top to its bottom.
class Profiles
{
public:
    Profiles(const Scan &scan, const Leaf &leaf)
        : m_bounds(leaf.corners.boundingRect())
        , m_paper(leaf.level)
    {
        // Closing upwards takes out the letters, and leaves what runs down the page.
        const Plane bare = closed(scan.coarse, {1, 15});
        const double top = std::max(leaf.corners[0].y(), leaf.corners[1].y());
        const double height = std::min(leaf.corners[2].y(), leaf.corners[3].y()) - top;
        for (int band = 0; band < bandCount; ++band) {
            const int middle = int(top + height * (0.025 + 0.95 * band / (bandCount - 1)));
            for (int x = 0; x < bare.width(); ++x)
                m_levels.at(band).push_back(
                    (bare.at(x, middle - 2) + bare.at(x, middle) + bare.at(x, middle + 2)) / 3.0);
        }
    }

    /// The line between two places along which the paper is darker than on both sides, or else
    /// changes its tone, in all but a few bands. Its strength is a share of the paper's level.
    Track strongestBetween(double from, double to, int weakBands) const
    {
        Track best;
        const int mostLean = int(0.045 * m_bounds.height()) + 1;
        for (int x = int(from); x <= int(to); ++x) {
            for (int lean = -mostLean; lean <= mostLean; ++lean) {
                std::array<double, bandCount> depths{};
                for (int band = 0; band < bandCount; ++band)
                    depths.at(band) =
                        depthAt(band, qRound(x + lean * (2.0 * band / (bandCount - 1) - 1)));
                std::sort(depths.begin(), depths.end());
                // The mean breaks ties in favour of the darkest line of a broad shadow.
                const double strength =
                    (depths.at(weakBands) +
                     0.2 *
                         std::min(depths.at(weakBands),
                                  std::accumulate(depths.begin(), depths.end(), 0.0) / bandCount)) /
                    m_paper;
                if (strength > best.strength)
                    best = {x + 0.5, double(lean), strength};
            }
        }
        return centred(best);
    }

private:
    double levelAt(int band, int x) const
    {
        return m_levels.at(band)[std::clamp<size_t>(std::max(0, x), 0, m_levels[0].size() - 1)];
    }

    double depthAt(int band, int x) const
    {
        const double here =
            std::min({levelAt(band, x - 1) + 2, levelAt(band, x), levelAt(band, x + 1) + 2});
        double depth = std::abs(levelAt(band, x - 2) - levelAt(band, x + 1)) / 2;
        for (const int reach : {3, 8, 20})
            depth = std::max(depth,
                             std::min(levelAt(band, x - reach), levelAt(band, x + reach)) - here);
        return depth;
    }

    /// Where the ground shows between two leaves, the line belongs in the middle of that.
    Track centred(Track track) const
    {
        const int band = bandCount / 2;
        const double limit = levelAt(band, int(track.x)) + 0.1 * track.strength * m_paper;
        int left = int(track.x);
        int right = left;
        for (int step = 0; step < 20 && track.strength > 0.3; ++step) {
            left -= int(levelAt(band, left - 1) <= limit);
            right += int(levelAt(band, right + 1) <= limit);
        }
        track.x = (left + right + 1) / 2.0;
        return track;
    }

    QRectF m_bounds;
    double m_paper;
    std::array<std::vector<double>, bandCount> m_levels;
};

struct Crossings {
    int letters = 0;
    int figures = 0;
    int toLeft = 0;
    int toRight = 0;

    bool isClear() const { return figures == 0 && letters <= 2 + (toLeft + toRight) / 400; }
};

/// A fold-out has a crease too, but what is on it goes across that.
Crossings crossingsOf(const Track &track, const Scan &scan, const QRectF &leaf, const Ink &ink)
{
    const double scale = scan.coarseness;
    const double near = 0.006 * leaf.width() * scale;
    const auto lineAt = [&](const QRect &box) {
        return scale * (track.x + track.lean * (box.center().y() / scale - leaf.center().y()) /
                                      (leaf.height() / 2));
    };
    Crossings crossings;
    for (const QRect &box : ink.letterBoxes) {
        const double x = lineAt(box);
        const bool isBitOfFold = box.height() > 2.5 * box.width() || box.width() < 3;
        if (box.left() < x + near && box.right() > x - near)
            crossings.letters += int(!isBitOfFold);
        else
            ++(box.right() < x ? crossings.toLeft : crossings.toRight);
    }
    for (const QRect &box : ink.figureBoxes)
        crossings.figures +=
            int(box.left() < lineAt(box) - 12 * near && box.right() > lineAt(box) + 12 * near);
    return crossings;
}

/// Without a fold to be seen, a wide bare strip with text on both sides may still be a gutter.
std::optional<Fold> bareStripOf(const Scan &scan, const QRectF &leaf, const Ink &ink)
{
    const auto isBare = [&](double x) { return crossingsOf({x}, scan, leaf, ink).isClear(); };
    double left = leaf.center().x();
    double right = left;
    while (left > leaf.left() + 0.3 * leaf.width() && isBare(left))
        --left;
    while (right < leaf.right() - 0.3 * leaf.width() && isBare(right))
        ++right;
    const Crossings sides = crossingsOf({leaf.center().x()}, scan, leaf, ink);
    constexpr int fewestLetters = 200;
    if (right - left < 0.03 * leaf.width() || std::min(sides.toLeft, sides.toRight) < fewestLetters)
        return std::nullopt;
    return Fold{leaf.center().x(), true};
}

} // namespace

std::optional<Fold> gutterOf(const Scan &scan, const Leaf &leaf, const Ink &ink)
{
    constexpr int darkestPaper = 110;
    const QRectF bounds = leaf.corners.boundingRect();
    if (bounds.width() < 0.95 * bounds.height() || leaf.level < darkestPaper)
        return std::nullopt;
    const Track track = Profiles(scan, leaf)
                            .strongestBetween(bounds.left() + 0.38 * bounds.width(),
                                              bounds.right() - 0.38 * bounds.width(), 2);
    const Crossings crossings = crossingsOf(track, scan, bounds, ink);
    if (track.strength < 0.025 || !crossings.isClear())
        return bareStripOf(scan, bounds, ink);
    // A photograph may have a pole in its middle, and a cover has its spine there.
    constexpr int fewestLetters = 40;
    const bool isPale = scan.coarse.percentile(bounds.toRect(), 0.3) > 0.8 * leaf.level;
    const bool hasText = crossings.toLeft + crossings.toRight >= fewestLetters;
    if (!hasText && (!isPale || leaf.level < 160))
        return std::nullopt;
    return Fold{track.x, !hasText || track.strength < 0.05};
}

void trimFacingPage(Leaf &leaf, const Scan &scan, const Ink &ink)
{
    const QRectF bounds = leaf.corners.boundingRect();
    const double width = double(scan.grey.width()) / scan.coarseness;
    const bool isLeftOpen = bounds.left() < 2;
    if (isLeftOpen == (bounds.right() > width - 2))
        return;
    const double from = isLeftOpen ? 3 : width - 0.22 * bounds.width();
    const Track fold =
        Profiles(scan, leaf).strongestBetween(from, from + 0.22 * bounds.width() - 3, 0);
    const Crossings crossings = crossingsOf(fold, scan, bounds, ink);
    const int beyond = isLeftOpen ? crossings.toLeft : crossings.toRight;
    if (fold.strength < 0.08 || !crossings.isClear() ||
        5 * beyond > crossings.toLeft + crossings.toRight)
        return;
    const auto moveTo = [](QPointF &corner, QPointF along, double x) {
        corner += (along - corner) * (x - corner.x()) / (along.x() - corner.x());
    };
    QPolygonF &corners = leaf.corners;
    moveTo(corners[isLeftOpen ? 0 : 1], corners[isLeftOpen ? 1 : 0], fold.x - fold.lean);
    moveTo(corners[isLeftOpen ? 3 : 2], corners[isLeftOpen ? 2 : 3], fold.x + fold.lean);
}

} // namespace recto::analysis
