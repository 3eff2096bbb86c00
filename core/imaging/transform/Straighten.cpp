#include "core/imaging/Resample.h"
#include "core/imaging/Transform.h"

namespace recto {
namespace {

/// The median along the picture's edges, so that the new corners go on as the ground or paper does.
std::vector<double> edgeColourOf(const VImage &image)
{
    constexpr int samples = 32;
    const QPoint last(image.width() - 1, image.height() - 1);
    const QPoint inset = last / 100; // A scanner may leave a dark line at the very edge.
    std::vector<std::vector<uchar>> bands(image.bands());
    PixelWindow window(image);
    for (int step = 0; step < samples; ++step) {
        const QPoint along = last * (step + 0.5) / samples;
        for (const QPoint place :
             {QPoint(along.x(), inset.y()), QPoint(along.x(), last.y() - inset.y()),
              QPoint(inset.x(), along.y()), QPoint(last.x() - inset.x(), along.y())}) {
            window.moveTo({place, QSize(1, 1)});
            for (size_t band = 0; band < bands.size(); ++band)
                bands[band].push_back(window.row(0)[band]);
        }
    }
    std::vector<double> colour;
    for (std::vector<uchar> &levels : bands) {
        std::sort(levels.begin(), levels.end());
        colour.push_back(levels[levels.size() / 2]);
    }
    return colour;
}

VImage resampledBy(const VImage &image, const QTransform &mapping)
{
    const VImage turned = resampled(image, mapping, edgeColourOf(image));
    // A slanted strip of the whole width would have thousands of rows read at once.
    constexpr int tileSide = 256;
    return turned.tilecache(VImage::option()
                                ->set("tile_width", tileSide)
                                ->set("tile_height", tileSide / 2)
                                ->set("max_tiles", 2 * (image.width() / tileSide + 2))
                                ->set("threaded", true));
}

} // namespace

std::optional<TransformStep> straightenStep(const PageTransform &wanted, QSize decodedSize)
{
    if (wanted.slant == 0)
        return std::nullopt;
    const QSize size = turnedSize(decodedSize, wanted.rotation);
    const QTransform mapping = QTransform::fromTranslate(size.width() / 2.0, size.height() / 2.0)
                                   .rotate(wanted.slant)
                                   .translate(-size.width() / 2.0, -size.height() / 2.0);
    return TransformStep{size, mapping,
                         [mapping](const VImage &image) { return resampledBy(image, mapping); }};
}

} // namespace recto
