#include "core/publish/PublishedLinks.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/iiif/ImageInfo.h"
#include "core/site/Tiles.h"

namespace recto {

PublishedLinks::PublishedLinks(const Workspace &workspace, const Item &item,
                               const QString &destination, const QString &manifestUrl)
    : m_manifestUrl(manifestUrl)
    , m_assets(assetsOf(item))
{
    for (const JournalEntry &entry : Journal(workspace).entriesOf(item.key)) {
        if (entry.destination == destination)
            m_entries.insert(entry.id(), entry);
    }
    for (Asset &asset : m_assets) {
        const JournalEntry entry = entryOf(asset.id());
        if (entry.state != JournalEntry::State::Published ||
            entry.sighting.verdict == Sighting::Verdict::Gone)
            throw Error(
                Tr::tr("%1 is not published. Submit “%2” first.").arg(asset.id(), item.label()));
        asset.master = Master{.mediaType = entry.intent.mediaType,
                              .size = entry.measuredSize,
                              .duration = entry.intent.duration};
        asset.master->sha256 = entry.intent.sha256;
    }
}

QSet<PageKey> PublishedLinks::pagesWithText() const
{
    QSet<PageKey> pages;
    for (const Asset &asset : m_assets) {
        if (!alto(asset.id()).isEmpty())
            pages.insert(asset.page.key);
    }
    return pages;
}

QString PublishedLinks::file(const QString &assetId) const
{
    return entryOf(assetId).urlOn(Channel::File);
}

QString PublishedLinks::transcode(const QString &assetId, const QString &extension) const
{
    const JournalEntry entry = entryOf(assetId);
    const QString url = entry.urlOn(Channel::Av);
    return url.isEmpty() || entry.isStatic ? url : url + transcodePath(extension);
}

QString PublishedLinks::alto(const QString &assetId) const
{
    const JournalEntry entry = entryOf(assetId);
    if (entry.textSha256.isEmpty() || entry.textSha256 == JournalEntry::unknownText)
        return {};
    return entry.intent.textLink().isEmpty() ? entry.textUrl() : entry.intent.textLink();
}

std::optional<iiif::ServiceLink> PublishedLinks::imageService(const Asset &asset) const
{
    const JournalEntry entry = entryOf(asset.id());
    const QSize size = asset.master.value().size;
    if (entry.isStatic)
        return entry.isStaticFile() ? std::nullopt
                                    : std::optional(site::tileServiceAt(entry.service, size));
    const QList<QSize> thumbnails = iiif::thumbnailSizes(size);
    if (const QString url = entry.urlOn(Channel::Image); !url.isEmpty())
        return iiif::ServiceLink{url, false, size, thumbnails.value(1, thumbnails.first())};
    if (const QString url = entry.urlOn(Channel::Thumbs); !url.isEmpty())
        return iiif::ServiceLink{url, true, thumbnails.last(), thumbnails.first()};
    return std::nullopt;
}

} // namespace recto
