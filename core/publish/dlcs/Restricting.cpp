#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/dlcs/SubmissionRun.h"

namespace recto {
namespace {

/// Only the access is written, so that whatever else has been changed there stays.
void narrowAccessOf(SubmissionRun &run, PlannedAsset &asset)
{
    JournalEntry &entry = asset.entry;
    const RemoteAsset &remote = asset.remote.value();
    const bool wasPublished = entry.state == JournalEntry::State::Published;
    const bool isTooOpen = asset.needsNarrowing();
    const QJsonObject patch = narrowingRequest(run, asset);
    if (const Access written = remote.access().narrowedTo(entry.intent.access());
        written != entry.intent.access())
        written.applyTo(entry.intent.delivery);
    // A PATCH marks an asset finished even if it is still queued, with the access that it had.
    entry.needsReprocessing |= entry.intent.leavesThumbnailsWrong(remote, patch) ||
                               (remote.isIngesting() && entry.intent.family() == Family::Image);
    if (wasPublished)
        entry.state = JournalEntry::State::Accepted; // The write must not look like a stranger's.
    run.record({&asset});

    if (isTooOpen)
        run.client.send(run.client.call("PATCH", run.client.assetUrl(asset.id()), patch));
    if (entry.needsReprocessing)
        reprocess(run, asset);
    if (wasPublished)
        entry.state = JournalEntry::State::Published;
}

AccessCheck lookAsStranger(SubmissionRun &run, const QList<ItemKey> &items)
{
    AccessCheckOptions options{.destination = run.destination.spaceUrl(),
                               .includesRemovedItems = true,
                               .includesBooks = false,
                               .presenceIsKnown = true,
                               .transfers = run.options.transfers,
                               .patience = run.options.patience};
    options.onProgress = [&run](int done, int total) {
        run.report(Tr::tr("Checking access"), done, total);
    };
    return checkAccess(run.folder, items, options);
}

/// Those of the assets with a fault that another ingest, or taking down their text, may mend.
PlannedAssets markForMending(const AccessCheck &check, PlannedAssets assets)
{
    QHash<QString, Sighting> sightings;
    for (const JournalEntry &entry : check.entries)
        sightings.insert(entry.id(), entry.sighting);
    assets.removeIf([&sightings](const PlannedAsset *asset) {
        const Sighting sighting = sightings.value(asset->id());
        return !asset->entry.isSettled() || !sighting.isFault() ||
               !(sighting.isOfThumbnails || sighting.isExposed());
    });
    for (PlannedAsset *asset : std::as_const(assets)) {
        JournalEntry &entry = asset->entry;
        entry.sighting = sightings[entry.id()];
        entry.needsReprocessing = entry.sighting.isOfThumbnails;
        if (entry.sighting.isExposed() && asset->remote.value().offersAdjuncts())
            entry.textSha256 = JournalEntry::unknownText;
    }
    return assets;
}

} // namespace

QJsonObject narrowingRequest(const SubmissionRun &run, const PlannedAsset &asset)
{
    const RemoteAsset &remote = asset.remote.value();
    QJsonObject patch = remote.patchFor(remote.access().narrowedTo(asset.entry.intent.access()));
    if (const std::optional<QString> origin = run.renewedOriginOf(asset))
        patch["origin"] = *origin;
    return patch;
}

void narrowAccess(SubmissionRun &run, PlannedAssets assets)
{
    assets.removeIf([](const PlannedAsset *asset) {
        return !asset->needsNarrowing() && !asset->entry.needsReprocessing;
    });
    run.forEach(Tr::tr("Restricting"), assets,
                [&run](PlannedAsset &asset) { narrowAccessOf(run, asset); });
    const QHash<QString, RemoteAsset> remotes = run.client.lookUp(idsOf(assets));
    for (PlannedAsset *asset : std::as_const(assets)) {
        JournalEntry &entry = asset->entry;
        asset->remote = remotes.value(asset->id(), asset->remote.value());
        if (entry.state == JournalEntry::State::Published)
            entry.knownIngest = asset->remote->lastIngest();
        if (entry.error.isEmpty() && asset->needsNarrowing() && remotes.contains(asset->id()))
            entry.error = Tr::tr("Read back, it is still more open than was chosen.");
    }
    run.record(assets);
}

AccessCheck checkAndMend(SubmissionRun &run, const QList<ItemKey> &items,
                         const PlannedAssets &assets)
{
    AccessCheck first = lookAsStranger(run, items);
    const PlannedAssets faulty = markForMending(first, assets);
    if (faulty.isEmpty())
        return first;
    narrowAccess(run, faulty);
    takeTextDown(run, faulty);

    AccessCheck second = lookAsStranger(run, items);
    QSet<QString> stillFaulty;
    for (const JournalEntry &entry : std::as_const(second.entries)) {
        if (entry.sighting.isFault())
            stillFaulty.insert(entry.id());
    }
    QStringList closedThumbnails;
    for (PlannedAsset *asset : faulty) {
        if (asset->entry.sighting.isExposed())
            asset->wasTooOpen = true;
        else if (!stillFaulty.contains(asset->id()))
            closedThumbnails.append(asset->id());
    }
    if (!closedThumbnails.isEmpty())
        run.note(Tr::tr("Put right: the thumbnails of %n file(s) were closed, and now show (%1).",
                        nullptr, int(closedThumbnails.size()))
                     .arg(someOf(closedThumbnails)));
    return second;
}

} // namespace recto
