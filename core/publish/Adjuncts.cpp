#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/iiif/Alto.h"
#include "core/publish/SubmissionRun.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Workspace.h"

#include <QCryptographicHash>
#include <QFile>

namespace recto {
namespace {

QString adjunctUrl(const SubmissionRun &run, const PlannedAsset &asset)
{
    return run.client.assetUrl(asset.id()) + "/adjuncts/alto.xml";
}

/// Links the asset's text field if it has one, and otherwise hosts the ALTO of its text layer.
void attachTo(SubmissionRun &run, PlannedAsset &asset, const QString &scratch)
{
    const QString link = asset.entry.intent.fields[Field::Text];
    const QByteArray content =
        link.isEmpty() ? iiif::altoOf(Workspace::ofThisThread(run.folder).textOf(asset.page),
                                      asset.entry.intent.size)
                       : link.toUtf8();
    const QString sha256 = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
    if (sha256 == asset.entry.textSha256)
        return;

    QJsonObject adjunct{{"id", "alto.xml"},
                        {"@type", "Dataset"},
                        {"mediaType", "text/xml"},
                        {"iiifLink", "seeAlso"},
                        {"profile", iiif::altoNamespace}};
    if (link.isEmpty()) {
        const OriginFile file =
            OriginFile::of(asset.id(), scratch + '/' + asset.id() + ".xml", "text/xml", sha256);
        writeFile(file.path, content);
        run.store->put(file);
        QFile::remove(file.path);
        adjunct["origin"] = run.originOf(file);
    } else {
        adjunct["externalId"] = link;
    }
    run.client.send(run.client.call("PUT", adjunctUrl(run, asset), adjunct));
    asset.entry.textSha256 = sha256;
    run.record({&asset});
}

void detachFrom(SubmissionRun &run, PlannedAsset &asset)
{
    run.client.send(run.client.call("DELETE", adjunctUrl(run, asset)), {404});
    asset.entry.textSha256.clear();
    run.record({&asset});
}

} // namespace

void attachText(SubmissionRun &run, const PlannedAssets &assets)
{
    QHash<ItemKey, QSet<PageKey>> pagesWithText;
    PlannedAssets attachable;
    PlannedAssets outdated;
    for (PlannedAsset *asset : assets) {
        const ItemKey item = asset->entry.item;
        if (!pagesWithText.contains(item))
            pagesWithText.insert(item, Workspace::ofThisThread(run.folder).pagesWithText(item));
        const bool hasLink = asset->entry.intent.fields.contains(Field::Text);
        const bool hasText = hasLink || pagesWithText[item].contains(asset->page);
        if (!asset->isPublished() || (hasLink && run.destination.dialect == ChannelDialect::Legacy))
            continue;
        if (!hasText) {
            if (!asset->entry.textSha256.isEmpty())
                outdated.append(asset);
            continue;
        }
        if (!asset->remote.value().offersAdjuncts())
            run.note(Tr::tr("The pages' text was not sent: this DLCS does not offer adjuncts."));
        else if (!hasLink && (!run.store || run.destination.route == Route::Composite))
            run.note(Tr::tr("The pages' text was not sent: that needs the route folder or s3."));
        else
            attachable.append(asset);
    }
    run.forEach(Tr::tr("Updating"), outdated,
                [&run](PlannedAsset &asset) { detachFrom(run, asset); });
    const ScratchFolder scratch(run.folder);
    run.forEach(Tr::tr("Attaching text"), attachable,
                [&](PlannedAsset &asset) { attachTo(run, asset, scratch.path()); });
}

} // namespace recto
