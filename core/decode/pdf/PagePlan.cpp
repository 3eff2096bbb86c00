#include "core/decode/pdf/PagePlan.h"

#include "core/decode/pdf/PdfDrawing.h"
#include "core/decode/pdf/PdfImage.h"
#include "core/model/Limits.h"

#include <QLineF>

namespace recto {
namespace {

constexpr double drawingDpi = 300;

/// Along the image's own axes. A scanner's mixed raster has its text in a finer mask.
QSizeF resolutionOf(const PlacedImage &image, double userUnit)
{
    QSize pixels = pixelSizeOf(image.object);
    for (const char *key : {"/Mask", "/SMask"})
        pixels = pixels.expandedTo(pixelSizeOf(entryOf(image.object, key)));
    const double width = image.placement.map(QLineF(0, 0, 1, 0)).length() * userUnit / 72;
    const double height = image.placement.map(QLineF(0, 0, 0, 1)).length() * userUnit / 72;
    return {pixels.width() / width, pixels.height() / height};
}

/// An image's first row is at the top of the unit square, and a PDF's y runs up.
Orientation orientationOf(const QTransform &placement)
{
    const bool mirrored = placement.determinant() < 0;
    const QPointF rightwards = QPointF(placement.m11(), placement.m12()) * (mirrored ? -1 : 1);
    if (std::abs(rightwards.x()) > std::abs(rightwards.y()))
        return {mirrored, rightwards.x() > 0 ? 0 : 180};
    return {mirrored, rightwards.y() < 0 ? 90 : 270};
}

QRectF boundsOf(const std::vector<PlacedImage> &images)
{
    QRectF bounds;
    for (const PlacedImage &image : images)
        bounds |= image.bounds();
    return bounds;
}

/// Whether plain images, all turned alike, reach the page's edges and nothing else shows.
bool isWholePage(const PageSurvey &survey)
{
    const auto fits = [&survey](const PlacedImage &image) {
        return image.isPlain &&
               orientationOf(image.placement) == orientationOf(survey.images[0].placement);
    };
    if (survey.hasMarks || survey.images.empty() || !std::ranges::all_of(survey.images, fits))
        return false;
    const QRectF bounds = boundsOf(survey.images);
    const double overhang = std::max({std::abs(bounds.left() - survey.box.left()),
                                      std::abs(bounds.right() - survey.box.right()),
                                      std::abs(bounds.top() - survey.box.top()),
                                      std::abs(bounds.bottom() - survey.box.bottom())});
    return overhang <= PageSurvey::edgeTolerance;
}

bool hasSquarePixels(const ScanPieces &pieces, const PageSurvey &survey)
{
    QSizeF extent = boundsOf(survey.images).size();
    if (orientationOf(survey.images[0].placement).degrees % 180 != 0)
        extent.transpose();
    const QSize pixels = pixelSizeOf(pieces);
    const double shape = pixels.width() / extent.width() / (pixels.height() / extent.height());
    return std::abs(shape - 1) <= 0.02;
}

/// The resolution of the images, in one piece, layers or strips, that make up most of a page.
std::optional<double> scanResolution(const PageSurvey &survey)
{
    QList<std::pair<double, double>> shareByDpi;
    double covered = 0;
    for (const PlacedImage &image : survey.images) {
        const QRectF seen = image.bounds() & survey.box;
        const QSizeF dpi = resolutionOf(image, survey.userUnit);
        const double share =
            seen.width() * seen.height() / (survey.box.width() * survey.box.height());
        if (share > 0 && std::isfinite(dpi.width() + dpi.height()) && !dpi.isEmpty()) {
            shareByDpi.append({std::max(dpi.width(), dpi.height()), share});
            covered += share;
        }
    }
    if (covered < 0.5)
        return std::nullopt;

    // The finest resolution that a fair share of the page has, so that a logo does not count.
    std::sort(shareByDpi.begin(), shareByDpi.end(), std::greater());
    double finer = 0;
    for (const auto &[dpi, share] : shareByDpi) {
        if ((finer += share) >= 0.2)
            return dpi;
    }
    return std::nullopt;
}

double automaticResolution(const PageSurvey &survey)
{
    constexpr double coarsestSharpScan = 149;
    constexpr double coarsestScan = 36;
    constexpr qsizetype longestStamp = 100;
    const double scan = scanResolution(survey).value_or(0);
    const bool isStampedScan = scan >= coarsestSharpScan && survey.textBytes <= longestStamp &&
                               survey.pathSegments <= longestStamp;
    const bool isBareScan = scan >= coarsestScan && !survey.hasMarks && survey.images.size() == 1;
    return isStampedScan || isBareScan ? scan : std::max(scan, drawingDpi);
}

QSize pixelsAt(QSizeF inches, double dpi)
{
    return (inches * dpi).boundedTo({1e9, 1e9}).toSize().expandedTo({1, 1});
}

} // namespace

std::optional<WholePageScan> wholePageScan(const PageSurvey &survey, QSizeF inches,
                                           std::optional<int> dpi)
{
    if (!isWholePage(survey))
        return std::nullopt;
    const ScanPieces pieces = piecesOf(survey.images);
    if (pieces.empty() || !hasSquarePixels(pieces, survey))
        return std::nullopt;
    const Orientation orientation =
        orientationOf(survey.images[0].placement).turnedBy(survey.rotation);
    QSize size = pixelSizeOf(pieces);
    if (orientation.degrees % 180 != 0)
        size.transpose();
    const QSize difference = dpi ? pixelsAt(inches, *dpi) - size : QSize(0, 0);
    if (std::abs(difference.width()) > 1 || std::abs(difference.height()) > 1)
        return std::nullopt;
    return WholePageScan{pieces, orientation, size.width() / inches.width()};
}

DrawingPlan drawingPlan(const PageSurvey &survey, QSizeF inches, std::optional<int> dpi)
{
    const double wanted = dpi ? *dpi : automaticResolution(survey);
    const double mostPixels =
        survey.images.empty() ? mostPixelsWithoutImages : mostPixelsWithImages;
    const double possible =
        std::min({wanted, std::sqrt(mostPixels / (inches.width() * inches.height())),
                  limits::pixelsPerSide / std::max(inches.width(), inches.height())});
    return {pixelsAt(inches, possible), possible, wanted};
}

} // namespace recto
