#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/dlcs/SubmissionRun.h"

namespace recto {
namespace {

void putWithBytes(SubmissionRun &run, PlannedAsset &asset, bool namesOrigin)
{
    net::Call call = run.client.call("PUT", run.client.assetUrl(asset.id()),
                                     directRequest(run, asset, namesOrigin));
    call.body = {call.body.head.chopped(1) + R"(,"file":")", asset.file.path, R"("})"};
    run.client.sendOnce(call, [&] { return run.haveArrived({&asset}); });
}

} // namespace

QJsonObject directRequest(const SubmissionRun &run, const PlannedAsset &asset, bool namesOrigin)
{
    QJsonObject body = asset.entry.intent.registration(run.destination, asset.remote);
    if (namesOrigin)
        body["origin"] = "https://upload.invalid/" + asset.file.name;
    return body;
}

void sendDirectly(SubmissionRun &run, const PlannedAssets &assets)
{
    // In legacy mode a DLCS demands an origin, only to replace it. No route tells of that mode.
    std::atomic<bool> demandsOrigin = run.destination.dialect == ChannelDialect::Legacy;
    run.forEach(Tr::tr("Sending"), assets, [&](PlannedAsset &asset) {
        asset.file.requireIntact(sha256OfFile(asset.file.path));
        run.markSending({&asset});
        const bool namesOrigin = demandsOrigin;
        try {
            putWithBytes(run, asset, namesOrigin);
        } catch (const DlcsRefusal &refusal) {
            if (refusal.status == 413)
                throw Error(
                    refusal.message() + ' ' +
                    Tr::tr("The file is too large for this DLCS. Use the route folder or s3."));
            if (namesOrigin || refusal.status != 400 ||
                !refusal.message().contains("origin", Qt::CaseInsensitive))
                throw;
            demandsOrigin = true;
            putWithBytes(run, asset, true);
        }
        run.markAccepted({&asset}, 0);
    });
}

} // namespace recto
