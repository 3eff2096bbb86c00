#pragma once

#include "core/publish/Destination.h"
#include "core/publish/PublishedLinks.h"

#include <functional>
#include <stop_token>

namespace recto {

/// A file, or an image's folder of tiles, that is named by its content. It is made when it is sent.
struct SitePart {
    QString place;
    std::optional<Picture> picture;
    std::function<QByteArray(const Workspace &)> bytes;
    std::function<QString(const Workspace &, const std::stop_token &)> path;

    /// The file that is written last, and so shows that the part is whole.
    QString seal() const { return picture ? place + "/info.json" : place; }
};

/// What an item's pages come to on a site, and where. Ids are no part of any place, so renaming
/// sends nothing, and a changed page has an address that no cache has seen.
class SiteContents : public iiif::Links
{
public:
    /// `All` throws unless each has its master.
    enum class Pages { All, Converted };

    /// With a DLCS, the images and files are as the journal has them there. Throws Error.
    SiteContents(const Workspace &workspace, const Item &item, const QString &name,
                 const Destination &destination, Pages pages = Pages::All);

    const QList<Asset> &assets() const { return m_assets; }

    /// By asset id, the source PDF's too.
    const QMultiMap<QString, SitePart> &parts() const { return m_parts; }

    /// Its tiles, or else the file that is shown.
    QString addressOf(const QString &assetId) const;

    QString manifest(const Item &) const override;
    QString collection(const QString &) const override { return {}; }
    std::optional<iiif::ServiceLink> imageService(const Asset &asset) const override;
    QString file(const QString &assetId) const override;
    QString transcode(const QString &assetId, const QString &extension) const override;
    QString alto(const QString &assetId) const override { return m_texts.value(assetId); }

private:
    void addMediaOf(const Asset &asset, const Delivery &delivery);
    void addOriginal(const QString &id, const Master &master, const QString &suffix);
    void addTextOf(const Asset &asset, QSize size);
    QString add(const QString &id, const SitePart &part);

    QString m_base;
    QString m_name;
    std::unique_ptr<PublishedLinks> m_dlcs;
    QList<Asset> m_assets;
    QMultiMap<QString, SitePart> m_parts;

    // URLs, by asset id.
    QHash<QString, QString> m_tiles;
    QHash<QString, QString> m_files;
    QHash<QString, QString> m_transcodes;
    QHash<QString, QString> m_texts;
};

} // namespace recto
