#include "core/base/Tr.h"
#include "core/publish/dlcs/SubmissionRun.h"

#include <QDeadlineTimer>

namespace recto {
namespace {

using State = JournalEntry::State;

/// Reads the assets back. Those that the DLCS no longer has fail.
void refresh(SubmissionRun &run, const PlannedAssets &assets)
{
    const QHash<QString, RemoteAsset> remotes = run.client.lookUp(idsOf(assets));
    PlannedAssets missing;
    for (PlannedAsset *asset : assets) {
        const auto remote = remotes.constFind(asset->id());
        if (remote == remotes.cend()) {
            missing.append(asset);
            continue;
        }
        asset->remote = *remote;
        asset->entry.service = remote->service();
        asset->entry.batch = remote->batch();
    }
    run.markFailed(missing, Tr::tr("The DLCS took it, but does not list it."));
}

bool isPending(const PlannedAsset *asset)
{
    return asset->entry.state == State::Accepted && asset->entry.error.isEmpty();
}

/// A batch is done when it has `finished`. Its `completed` leaves out the failures.
PlannedAssets withFinishedBatch(const SubmissionRun &run, PlannedAssets assets,
                                qsizetype &doneInOthers)
{
    QHash<int, bool> isFinished{{0, true}};
    assets.removeIf([&](const PlannedAsset *asset) {
        const int number = asset->entry.batch;
        if (!isFinished.contains(number)) {
            const std::optional<QJsonObject> batch = run.client.batch(number);
            isFinished[number] =
                !batch || (batch->contains("finished") &&
                           !batch->value("finished").toString().startsWith("0001"));
            if (!isFinished[number])
                doneInOthers += batch->value("completed").toInt() + batch->value("errors").toInt();
        }
        return !isFinished[number];
    });
    return assets;
}

void awaitIngest(SubmissionRun &run, PlannedAssets waiting)
{
    // A batch that another has superseded never finishes, so now and then its assets are asked.
    constexpr int roundsBetweenFullChecks = 8;
    const qsizetype total = waiting.size();
    qsizetype mostDone = 0;
    QDeadlineTimer deadline(run.options.longestWait);
    std::chrono::milliseconds delay = run.options.firstPollDelay;
    for (int round = 1; !waiting.isEmpty(); ++round, delay = nextPollDelay(delay)) {
        qsizetype done = 0;
        const bool isLastRound = deadline.hasExpired();
        const PlannedAssets due = isLastRound || round % roundsBetweenFullChecks == 0
                                      ? waiting
                                      : withFinishedBatch(run, waiting, done);
        refresh(run, due);
        const QSet<PlannedAsset *> checked(due.begin(), due.end());
        waiting.removeIf([&checked](PlannedAsset *asset) {
            return checked.contains(asset) &&
                   (!isPending(asset) || !asset->remote.value().isIngesting());
        });

        done = std::min(total, done + total - waiting.size());
        if (done > mostDone) {
            mostDone = done;
            deadline = QDeadlineTimer(run.options.longestWait);
        } else if (isLastRound) {
            run.markFailed(
                std::exchange(waiting, {}),
                Tr::tr("The DLCS took it, but has not finished it. Submit again to resend it."));
        }
        run.report(Tr::tr("The DLCS is processing them"), mostDone, total);
        if (!waiting.isEmpty())
            run.options.patience.wait(delay);
    }
}

void failIngestErrors(SubmissionRun &run, const PlannedAssets &assets)
{
    for (PlannedAsset *asset : assets) {
        if (!isPending(asset))
            continue;
        const RemoteAsset &remote = asset->remote.value();
        if (remote.error().isEmpty())
            continue;
        const QString origin = remote.origin();
        const bool isFromStore = origin.contains(asset->file.name) && run.store;
        run.markFailed({asset},
                       (isFromStore
                            ? Tr::tr("The DLCS could not process it from %1: %2")
                                  .arg(origin.section('?', 0, 0), remote.error())
                            : Tr::tr("The DLCS could not process it: %1").arg(remote.error())));
    }
}

bool makesDlcsFetchAgain(const QJsonObject &patch, const PlannedAsset &asset)
{
    return asset.remote.value().access() != asset.entry.intent.access() ||
           patch.contains("deliveryChannels") || patch.contains("deliveryChannel");
}

void update(SubmissionRun &run, PlannedAsset &asset)
{
    if (needsPatch(run, asset)) {
        const QJsonObject patch = patchRequest(run, asset);
        if (asset.action == PlannedAsset::Action::Send && patch.contains("deliveryChannels"))
            run.note(Tr::tr("The DLCS overrode the delivery channels, as it does in legacy mode. "
                            "They were set again afterwards."));
        if (makesDlcsFetchAgain(patch, asset))
            run.restoreOriginOf(asset);
        run.client.send(run.client.call("PATCH", run.client.assetUrl(asset.id()), patch));
    }
    if (asset.entry.needsReprocessing)
        reprocess(run, asset);
}

/// Returns the assets that it changed.
PlannedAssets patchDifferences(SubmissionRun &run, PlannedAssets assets)
{
    assets.removeIf([&run](const PlannedAsset *asset) {
        return !isPending(asset) || !(needsPatch(run, *asset) || asset->entry.needsReprocessing);
    });
    for (PlannedAsset *asset : std::as_const(assets)) {
        JournalEntry &entry = asset->entry;
        const RemoteAsset &remote = asset->remote.value();
        entry.needsReprocessing |= entry.intent.leavesThumbnailsWrong(
            remote, entry.intent.patchFor(remote, run.destination.dialect));
    }
    run.record(assets);
    run.forEach(Tr::tr("Updating"), assets, [&run](PlannedAsset &asset) { update(run, asset); });
    assets.removeIf(std::not_fn(isPending));
    return assets;
}

void verify(SubmissionRun &run, PlannedAssets assets)
{
    assets.removeIf(std::not_fn(isPending));
    for (PlannedAsset *asset : std::as_const(assets)) {
        JournalEntry &entry = asset->entry;
        const RemoteAsset &remote = asset->remote.value();
        if (const std::optional<QString> mismatch = entry.intent.sizeMismatch(remote)) {
            entry.state = State::Failed;
            entry.error = *mismatch;
        } else if (const QStringList names = entry.intent.differencesFrom(remote);
                   !names.isEmpty()) {
            entry.error =
                Tr::tr("Read back, it differs from what was sent in: %1.").arg(names.join(", "));
        } else {
            entry.state = State::Published;
            entry.knownIngest = remote.lastIngest();
            entry.measuredSize = remote.size().isEmpty() ? entry.intent.size : remote.size();
        }
    }
    run.record(assets);
}

} // namespace

std::chrono::milliseconds nextPollDelay(std::chrono::milliseconds delay)
{
    return std::min<std::chrono::milliseconds>(delay * 3 / 2, std::chrono::seconds(5));
}

bool needsPatch(const SubmissionRun &run, const PlannedAsset &asset)
{
    const Intent &intent = asset.entry.intent;
    const RemoteAsset &remote = asset.remote.value();
    const bool textDiffers = run.destination.dialect == ChannelDialect::Legacy &&
                             asset.action == PlannedAsset::Action::Update &&
                             intent.fields.contains(Field::Text) &&
                             remote.json["text"].toString() != intent.textLink();
    return textDiffers || !intent.differencesFrom(remote).isEmpty();
}

QJsonObject patchRequest(const SubmissionRun &run, const PlannedAsset &asset)
{
    QJsonObject patch = asset.entry.intent.patchFor(asset.remote.value(), run.destination.dialect);
    if (const std::optional<QString> origin =
            makesDlcsFetchAgain(patch, asset) ? run.renewedOriginOf(asset) : std::nullopt)
        patch["origin"] = *origin;
    return patch;
}

void reprocess(SubmissionRun &run, PlannedAsset &asset)
{
    const QString url = run.client.assetUrl(asset.id());
    run.restoreOriginOf(asset);
    if (const std::optional<QString> origin = run.renewedOriginOf(asset)) {
        const RemoteAsset now = run.client.lookUp({asset.id()}).value(asset.id());
        if (!now.json.isEmpty() && now.origin() == asset.remote.value().origin()) {
            QJsonObject patch = now.patchFor(now.access());
            patch["origin"] = *origin;
            run.client.send(run.client.call("PATCH", url, patch));
        }
    } else {
        run.client.send(run.client.call("POST", url + "/reingest"));
    }
    asset.entry.needsReprocessing = false;
}

void settle(SubmissionRun &run, const PlannedAssets &assets)
{
    PlannedAssets pending = assets;
    pending.removeIf(std::not_fn(isPending));
    // A PATCH marks an asset finished even if it is still queued, so it has to wait for the ingest.
    awaitIngest(run, pending);
    failIngestErrors(run, pending);
    const PlannedAssets patched = patchDifferences(run, pending);
    awaitIngest(run, patched);
    failIngestErrors(run, patched);
    verify(run, pending);
}

} // namespace recto
