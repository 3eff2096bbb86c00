#include "core/publish/exports/Exports.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/net/HttpClient.h"
#include "core/publish/exports/StagedFolder.h"

#include <QDir>

namespace recto {
namespace {

void exportManifestsWhole(const ExportJob &job)
{
    job.requireNotStopped();
    if (job.target.endsWith(".json", Qt::CaseInsensitive)) {
        exportPublishedManifest(job);
        return;
    }
    job.writeFolder([&job](StagedFolder &folder) {
        folder.mayReplace([&job](const QString &place) {
            return jsonObject(readFile(job.target + place)).value("type") == "Manifest";
        });
        exportPublishedManifest(job, folder.path());
    });
}

} // namespace

void ExportJob::advance(qsizetype done, qsizetype total) const
{
    requireNotStopped();
    if (onProgress)
        onProgress(int(done), int(total));
}

void ExportJob::requireNotStopped() const
{
    if (stop.stop_requested())
        throw net::Interruption(
            Tr::tr("Stopped. %1 has not been changed.").arg(QDir::toNativeSeparators(target)));
}

void ExportJob::writeFolder(const std::function<void(StagedFolder &)> &write) const
{
    StagedFolder folder(target);
    try {
        write(folder);
        requireNotStopped();
        folder.commit();
    } catch (WriteError &error) {
        // The staged files are gone by the time that this is read.
        static_cast<Error &>(error) = Error(error.message().replace(
            QDir::toNativeSeparators(folder.path()), QDir::toNativeSeparators(target)));
        throw;
    }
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
         exportManifestsWhole},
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
        {"pdf", Tr::tr("PDF of the prepared pages, with their text"), "pdf", false, exportPdf,
         true},
        {"text", Tr::tr("Plain text"), "txt", false, exportText, true},
        {"mets", Tr::tr("METS with masters, MODS and ALTO"), {}, false, exportMets},
        {"dfg-viewer",
         Tr::tr("METS for the DFG-Viewer, with images for the web"),
         {},
         true,
         exportMets},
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
    if (const QString reason = whyRedactionsAreUnchecked(item); !reason.isEmpty())
        throw Error(reason);
    QList<Asset> assets = assetsOf(item);
    for (const Asset &asset : std::as_const(assets)) {
        if (!asset.error.isEmpty())
            throw Error(Tr::tr("%1 could not be converted: %2").arg(asset.id(), asset.error));
        if (!asset.master)
            throw Error(
                Tr::tr("%1 has not been converted. Finish converting “%2”, or leave that page out.")
                    .arg(asset.id(), item.label()));
    }
    return assets;
}

} // namespace recto
