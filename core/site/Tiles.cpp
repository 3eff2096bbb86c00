#include "core/site/Tiles.h"

#include "core/iiif/ImageInfo.h"
#include "core/iiif/ImageService.h"
#include "core/imaging/TileLayout.h"

namespace recto::site {
namespace {

/// Whole images are written up to this size; the tiles go on to full resolution.
constexpr iiif::ImageLimits wholeImageLimits{8192, 20'000'000};

/// Universal Viewer asks for thumbnails of this width, whatever a service offers.
constexpr int universalViewerWidth = 90;

QList<QSize> wholeSizesOf(QSize image)
{
    QList<QSize> sizes = iiif::preferredSizes(image, wholeImageLimits);
    if (const QSize thumbnail = confined(image, 200); !sizes.contains(thumbnail))
        sizes.prepend(thumbnail);
    return sizes;
}

/// OpenSeadragon takes a list for the sizes of the levels if it has an entry for each, or for each
/// but the finest. The thumbnail is no level, so it is not listed where it would make up that
/// count.
QList<QSize> listedSizesOf(QSize image)
{
    const QList<QSize> sizes = wholeSizesOf(image);
    const qsizetype unlisted = iiif::coarsestTileLevel(image) + 1 - sizes.size();
    return unlisted == 0 || unlisted == 1 ? iiif::preferredSizes(image, wholeImageLimits) : sizes;
}

QString wholeImagePath(const QString &size)
{
    return "full/" + size + "/0/default.jpg";
}

QString wholeImagePath(QSize size)
{
    return wholeImagePath(QString("%1,%2").arg(size.width()).arg(size.height()));
}

QString universalViewerPath()
{
    return wholeImagePath(QString::number(universalViewerWidth) + ',');
}

} // namespace

iiif::ServiceLink tileServiceAt(const QString &url, QSize image)
{
    const QList<QSize> sizes = wholeSizesOf(image);
    const auto cover = std::find_if(sizes.begin(), sizes.end(), [](QSize size) {
        return std::max(size.width(), size.height()) >= 480;
    });
    return {url, true, sizes.last(), sizes.first(), cover == sizes.end() ? sizes.last() : *cover};
}

QJsonObject tileInfoOf(const QString &url, QSize image)
{
    return iiif::levelZeroInfo(url, image, listedSizesOf(image), true);
}

QStringList tilePathsOf(QSize image)
{
    const iiif::ImageService service(tileInfoOf("http://localhost/image", image));
    QStringList paths{wholeImagePath("max"), universalViewerPath()};
    for (const QSize size : wholeSizesOf(image))
        paths.append(wholeImagePath(size));
    for (qsizetype level = 0; level < service.scales().size(); ++level) {
        const int band = iiif::tileSide << level;
        for (int top = 0; top < image.height(); top += band) {
            for (const iiif::Tile &tile : service.tilesIn(level, {0, top, image.width(), band}))
                paths.append(tile.url.section('/', -4));
        }
    }
    paths.removeDuplicates();
    return paths;
}

iiif::ImageRequest tileRequestAt(const QString &path, QSize image)
{
    const QSize largest = wholeSizesOf(image).last();
    const bool isLargest =
        path == wholeImagePath("max") ||
        (path == universalViewerPath() && largest.width() <= universalViewerWidth);
    auto request = iiif::ImageRequest::parse((isLargest ? wholeImagePath("max") : path).split('/'),
                                             image, iiif::Dialect::Version3);
    if (isLargest)
        request.size = largest;
    return request;
}

} // namespace recto::site
