#pragma once

#include "core/model/Asset.h"

namespace recto::iiif {

/// An Image API 3 service and what can be asked of it.
struct ServiceLink {
    QString url;
    bool isLevelZero = false;
    QSize fullSize; ///< What `max` gives.
    QSize thumbnailSize;
    QSize coverSize; ///< At level 0, a larger size that it has; else invalid.
};

/// Where the things that a manifest points to live: on the embedded server, in an export, or on a
/// DLCS. What is not there has an empty link.
class Links
{
public:
    Links() = default;
    virtual ~Links() = default;
    Q_DISABLE_COPY_MOVE(Links)

    virtual QString manifest(const Item &item) const = 0;
    virtual QString collection(const QString &id) const = 0;
    virtual std::optional<ServiceLink> imageService(const Asset &asset) const = 0;

    /// The asset's own file.
    virtual QString file(const QString &assetId) const = 0;

    /// Sound or video transcoded for browsers, as "mp3" or "mp4".
    virtual QString transcode(const QString & /*assetId*/, const QString & /*extension*/) const
    {
        return {};
    }
    virtual QString alto(const QString & /*assetId*/) const { return {}; }
    virtual QString search(const Item & /*item*/, int /*version*/) const { return {}; }

    /// It stays with the page, whatever happens to its id, its place or its source.
    QString canvas(const Item &item, const Page &page) const
    {
        return manifest(item) + "/canvas/" + QString::number(page.number);
    }
};

/// The links of the embedded server.
class LocalLinks : public Links
{
public:
    /// `root` includes the mount prefix; `imageSegment` is as in "iiif/3", or empty.
    LocalLinks(const QString &root, const QString &imageSegment);

    QString manifest(const Item &item) const override;
    QString collection(const QString &id) const override;
    std::optional<ServiceLink> imageService(const Asset &asset) const override;
    QString file(const QString &assetId) const override;
    QString transcode(const QString &assetId, const QString &extension) const override;
    QString alto(const QString &assetId) const override;
    QString search(const Item &item, int version) const override;

    QString imageServiceUrl(const QString &assetId) const;

private:
    QString m_root;
    QString m_imageRoot;
};

/// The id of the collection that holds every item.
inline const QString everythingCollection = "all";

} // namespace recto::iiif
