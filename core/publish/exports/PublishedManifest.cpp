#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/iiif/ImageInfo.h"
#include "core/iiif/Manifest.h"
#include "core/publish/Publication.h"
#include "core/publish/exports/Exports.h"

#include <QFileInfo>

namespace recto {
namespace {

class PublishedLinks : public iiif::Links
{
public:
    PublishedLinks(const Publication &publication, const QString &manifestUrl)
        : m_publication(publication)
        , m_manifestUrl(manifestUrl)
    {
    }

    QString manifest(const Item &) const override { return m_manifestUrl; }
    QString collection(const QString &) const override { return {}; }
    QString file(const QString &assetId) const override { return urlOn(Channel::File, assetId); }

    QString transcode(const QString &assetId, const QString &extension) const override
    {
        const QString url = urlOn(Channel::Av, assetId);
        return url.isEmpty() ? url : url + transcodePath(extension);
    }

    std::optional<iiif::ServiceLink> imageService(const Asset &asset) const override
    {
        const QSize size = asset.master.value().size;
        const QList<QSize> thumbnails = iiif::thumbnailSizes(size);
        if (const QString url = urlOn(Channel::Image, asset.id()); !url.isEmpty())
            return iiif::ServiceLink{url, false, size, thumbnails.value(1, thumbnails.first())};
        if (const QString url = urlOn(Channel::Thumbs, asset.id()); !url.isEmpty())
            return iiif::ServiceLink{url, true, thumbnails.last(), thumbnails.first()};
        return std::nullopt;
    }

private:
    QString urlOn(Channel channel, const QString &assetId) const
    {
        return m_publication.entries.value(assetId).urlOn(channel);
    }

    const Publication &m_publication;
    QString m_manifestUrl;
};

} // namespace

QJsonObject publishedManifestOf(const Workspace &workspace, const Item &item,
                                const QString &manifestUrl)
{
    const Publication publication = Publication::of(item, Journal(workspace).entriesOf(item.key));
    if (!publication.moves.isEmpty()) // Its labels would stand under other pages' images.
        throw Error(
            Tr::tr("The pages of “%1” have changed places since it was published. Submit it first.")
                .arg(item.label()));
    QList<Asset> assets = assetsOf(item);
    for (Asset &asset : assets) {
        const JournalEntry entry = publication.entries.value(asset.id());
        if (entry.state != JournalEntry::State::Published ||
            entry.sighting.verdict == Sighting::Verdict::Gone)
            throw Error(
                Tr::tr("%1 is not published. Submit “%2” first.").arg(asset.id(), item.label()));
        asset.master = Master{.mediaType = entry.intent.mediaType,
                              .size = entry.measuredSize,
                              .duration = entry.intent.duration};
    }
    const PublishedLinks links(publication, manifestUrl.isEmpty()
                                                ? publication.destination + "/manifests/" + item.id
                                                : manifestUrl);
    return iiif::manifestOf(item, assets, {}, links);
}

void exportPublishedManifest(const ExportJob &job, const QString &staging)
{
    const bool isFile = job.target.endsWith(".json", Qt::CaseInsensitive);
    if (isFile && job.items.size() != 1)
        throw Error(Tr::tr("A manifest describes one item. Choose one, or export to a folder."));
    FileNames names(job.target);
    const QString folder = staging.isEmpty() ? job.target : staging;
    for (const Item &item : job.items) {
        const QString path = isFile ? job.target : folder + '/' + names.nameFor(item.id, ".json");
        const QString url = job.baseUrl.isEmpty()
                                ? QString()
                                : withoutTrailingSlash(job.baseUrl) + '/' +
                                      QUrl::toPercentEncoding(QFileInfo(path).fileName());
        writeFile(path, QJsonDocument(publishedManifestOf(job.workspace, item, url)).toJson());
    }
}

} // namespace recto
