#include "core/iiif/Links.h"

#include "core/iiif/ImageRequest.h"
#include "core/imaging/TileLayout.h"

#include <QUrl>

namespace recto::iiif {

LocalLinks::LocalLinks(const QString &root, const QString &imageSegment)
    : m_root(root)
    , m_imageRoot(imageSegment.isEmpty() ? root : root + '/' + imageSegment)
{
}

QString LocalLinks::manifest(const Item &item) const
{
    if (item.record.resource.isEmpty())
        return m_root + "/iiif/item/" + item.id;
    return m_root + "/iiif/resource/" + QUrl::toPercentEncoding(item.record.resource) + "/record/" +
           QUrl::toPercentEncoding(item.record.id);
}

QString LocalLinks::collection(const QString &id) const
{
    return m_root + "/iiif/collection/" + id;
}

QString LocalLinks::imageServiceUrl(const QString &assetId) const
{
    return m_imageRoot + '/' + assetId;
}

std::optional<ServiceLink> LocalLinks::imageService(const Asset &asset) const
{
    const std::optional<Picture> picture = asset.master ? asset.master->picture() : std::nullopt;
    if (!picture)
        return std::nullopt;
    return ServiceLink{imageServiceUrl(asset.id()), false, maxSizeOf(picture->size),
                       confined(picture->size, 200)};
}

QString LocalLinks::file(const QString &assetId) const
{
    // The embedded server answers alike for any customer and space.
    return m_root + "/file/0/0/" + assetId;
}

QString LocalLinks::transcode(const QString &assetId, const QString &extension) const
{
    return m_root + "/iiif-av/0/0/" + assetId + "/full/max/default." + extension;
}

QString LocalLinks::alto(const QString &assetId) const
{
    return m_root + "/iiif/alto/" + assetId;
}

QString LocalLinks::search(const Item &item, int version) const
{
    return m_root + "/iiif/search/" + QString::number(version) + '/' + item.id;
}

} // namespace recto::iiif
