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

QList<ExportKind> exportKinds()
{
    return {
        {"static", Tr::tr("IIIF tiles and manifests for any web host"), {}, true, exportStaticSite},
        {"receipt", Tr::tr("Receipt of what was submitted (CSV or JSON)"), "csv", false,
         exportReceipt},
        {"manifest", Tr::tr("Manifest of the published images"), "json", false,
         exportPublishedManifest},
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
