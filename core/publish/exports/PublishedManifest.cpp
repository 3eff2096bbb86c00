#include "core/base/FileNames.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
#include "core/model/HoldBack.h"
#include "core/publish/Publication.h"
#include "core/publish/PublishedLinks.h"
#include "core/publish/exports/Exports.h"

#include <QFileInfo>

namespace recto {

QJsonObject publishedManifestOf(const Workspace &workspace, const Item &item,
                                const QString &manifestUrl)
{
    if (const QString reason = whyAccessIsUndecided(item); !reason.isEmpty())
        throw Error(reason);
    const Publication publication = Publication::of(item, Journal(workspace).entriesOf(item.key));
    if (!publication.moves.isEmpty()) // Its labels would stand under other pages' images.
        throw Error(
            Tr::tr("The pages of “%1” have changed places since it was published. Submit it first.")
                .arg(item.label()));
    const PublishedLinks links(
        workspace, item, publication.destination,
        manifestUrl.isEmpty() ? publication.destination + "/manifests/" + item.id : manifestUrl);
    return iiif::manifestOf(item, links.assets(), {}, links);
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
