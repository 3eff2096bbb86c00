#include "core/analysis/Analysis.h"

#include "core/analysis/Findings.h"

#include <QTransform>

#include <allheaders.h>

#include <numeric>

namespace recto {

analysis::Scan analysis::Scan::of(const Pixels &pixels)
{
    constexpr int coarseSide = 480;
    Scan scan{Plane(pixels.size),
              std::max(1, qRound(double(std::max(pixels.size.width(), pixels.size.height())) /
                                 coarseSide))};
    const int step = scan.coarseness;
    const QSize small((pixels.size.width() + step - 1) / step,
                      (pixels.size.height() + step - 1) / step);
    scan.coarse = Plane(small);
    scan.colours.fill(Plane(small));
    const qsizetype second = pixels.bands / 2;
    const qsizetype third = pixels.bands - 1;
    for (int y = 0; y < pixels.size.height(); ++y) {
        const uchar *pixel = pixels.row(y);
        uchar *grey = scan.grey.row(y);
        for (int x = 0; x < pixels.size.width(); ++x, pixel += pixels.bands)
            grey[x] = uchar((77 * pixel[0] + 150 * pixel[second] + 29 * pixel[third]) >> 8);
    }
    for (int y = 0; y < small.height(); ++y) {
        for (int x = 0; x < small.width(); ++x) {
            const QRect cell = QRect(x * step, y * step, step, step) & QRect({}, pixels.size);
            int sum = 0;
            for (int line = cell.top(); line <= cell.bottom(); ++line)
                sum = std::accumulate(scan.grey.row(line) + cell.left(),
                                      scan.grey.row(line) + cell.right() + 1, sum);
            scan.coarse.row(y)[x] = uchar(sum / (cell.width() * cell.height()));
            const uchar *middle =
                pixels.row(cell.center().y()) + qsizetype(cell.center().x()) * pixels.bands;
            scan.colours[0].row(y)[x] = middle[0];
            scan.colours[1].row(y)[x] = middle[second];
            scan.colours[2].row(y)[x] = middle[third];
        }
    }
    scan.paper = closed(scan.coarse, {13, 13});
    return scan;
}

PageAnalysis analysePage(const VImage &image, QSize fullSize)
{
    using namespace analysis;
    constexpr int smallestSide = 100;
    setMsgSeverity(L_SEVERITY_NONE);
    const int shrink = std::max(1, std::max(image.width(), image.height()) / analysedSide);
    if (std::min(image.width(), image.height()) / shrink < smallestSide)
        return {};
    const Scan scan = Scan::of(pixelsOf(shrink == 1 ? image : image.shrink(shrink, shrink)));
    Leaf leaf = leafOf(scan);
    Ink ink = inkOn(scan, leaf);
    const std::optional<Fold> gutter = gutterOf(scan, leaf, ink);
    if (const QPolygonF before = leaf.corners;
        !gutter && leaf.ground == PageAnalysis::Ground::Found) {
        trimFacingPage(leaf, scan, ink);
        if (leaf.corners != before)
            ink = inkOn(scan, leaf);
    }

    const QRect whole({}, scan.grey.size);
    PageAnalysis found{.ground = leaf.ground, .uprightTurn = uprightTurnOf(ink)};
    found.slant = found.uprightTurn == 0 ? slantOf(ink, whole) : std::nullopt;
    std::optional<double> line;
    if (gutter && found.uprightTurn == 0) {
        line = gutter->x * scan.coarseness;
        found.gutter = *line / whole.width();
        found.isGutterDoubtful = gutter->isDoubtful;
        found.leftSlant = slantOf(ink, {0, 0, int(*line), whole.height()});
        found.rightSlant = slantOf(ink, whole.adjusted(int(*line), 0, 0, 0));
        // Taken together, the lines of one page would be joined to other lines of the next.
        if (found.leftSlant && found.rightSlant)
            found.slant = (*found.leftSlant + *found.rightSlant) / 2;
    }
    found.print = printOf(ink, found.slant.value_or(0));
    if (leaf.ground == PageAnalysis::Ground::Found) {
        const QTransform toFull = QTransform::fromScale(double(fullSize.width()) / whole.width(),
                                                        double(fullSize.height()) / whole.height());
        found.leaf =
            (QTransform::fromScale(scan.coarseness, scan.coarseness) * toFull).map(leaf.corners);
        found.content = toFull.map(QPolygonF(outlineOf(ink, line)));
    }
    return found;
}

} // namespace recto
