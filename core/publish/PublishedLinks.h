#pragma once

#include "core/iiif/Links.h"
#include "core/publish/Journal.h"

namespace recto {

/// Where an item's assets are at one destination, by the journal.
class PublishedLinks : public iiif::Links
{
public:
    /// Throws Error unless every page is published.
    PublishedLinks(const Workspace &workspace, const Item &item, const QString &destination,
                   const QString &manifestUrl);

    /// The item's, with masters as the destination has them.
    const QList<Asset> &assets() const { return m_assets; }
    JournalEntry entryOf(const QString &assetId) const { return m_entries.value(assetId); }

    /// Those whose ALTO is published.
    QSet<PageKey> pagesWithText() const;

    QString manifest(const Item &) const override { return m_manifestUrl; }
    QString collection(const QString &) const override { return {}; }
    QString file(const QString &assetId) const override;
    QString transcode(const QString &assetId, const QString &extension) const override;
    QString alto(const QString &assetId) const override;
    std::optional<iiif::ServiceLink> imageService(const Asset &asset) const override;

private:
    QString m_manifestUrl;
    QHash<QString, JournalEntry> m_entries;
    QList<Asset> m_assets;
};

} // namespace recto
