#include "core/publish/exports/Exports.h"

#include "core/base/Tr.h"
#include "core/net/HttpClient.h"

namespace recto {

void ExportJob::advance(qsizetype done, qsizetype total) const
{
    if (stop.stop_requested())
        throw net::Cancelled();
    if (onProgress)
        onProgress(int(done), int(total));
}

qsizetype ExportJob::convertedAssetCount() const
{
    qsizetype count = 0;
    for (const Item &item : items)
        count += convertedAssetsOf(item).size();
    return count;
}

QList<ExportKind> exportKinds()
{
    return {
        {"static", Tr::tr("IIIF tiles and manifests for any web host"), {}, true, exportStaticSite},
        {"receipt", Tr::tr("Receipt of what was submitted (CSV or JSON)"), "csv", false,
         exportReceipt},
        {"manifest", Tr::tr("Manifest of the published images"), "json", false,
         exportPublishedManifest},
        {"islandora-book",
         Tr::tr("Islandora 7 Book batch"),
         {},
         false,
         [](const ExportJob &job) { exportIslandoraBatch(job, ContentModel::Book); }},
        {"islandora-newspaper",
         Tr::tr("Islandora 7 Newspaper batch"),
         {},
         false,
         [](const ExportJob &job) { exportIslandoraBatch(job, ContentModel::NewspaperIssue); }},
        {"islandora-compound",
         Tr::tr("Islandora 7 Compound batch"),
         {},
         false,
         [](const ExportJob &job) { exportIslandoraBatch(job, ContentModel::Compound); }},
        {"workbench", Tr::tr("Islandora Workbench CSV and files"), {}, false, exportWorkbench},
        {"derivatives",
         Tr::tr("Thumbnails, access copies and technical metadata"),
         {},
         false,
         exportDerivatives},
    };
}

QList<Asset> convertedAssetsOf(const Item &item)
{
    QList<Asset> assets = assetsOf(item);
    for (const Asset &asset : std::as_const(assets)) {
        if (!asset.master)
            throw Error(
                Tr::tr("%1 has not been converted. Finish converting “%2”, or leave that page out.")
                    .arg(asset.id(), item.label()));
    }
    return assets;
}

} // namespace recto
