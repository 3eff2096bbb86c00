#include "core/publish/dlcs/SubmissionRun.h"

#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"
#include "core/publish/dlcs/ReplacedOrigin.h"
#include "core/workspace/Workspace.h"

namespace recto {

SubmissionRun::SubmissionRun(const QString &workspaceFolder, const Destination &to,
                             const SubmissionOptions &chosen, const DlcsClient &dlcs,
                             const OriginStore *origins)
    : folder(workspaceFolder)
    , destination(to)
    , options(chosen)
    , client(dlcs)
    , store(origins)
{
}

void SubmissionRun::record(const PlannedAssets &assets)
{
    if (assets.isEmpty())
        return;
    QList<JournalEntry> entries;
    for (PlannedAsset *asset : assets) {
        asset->entry.error = withoutSignatures(asset->entry.error);
        entries.append(asset->entry);
    }
    const std::scoped_lock lock(m_mutex);
    try {
        Journal(Workspace::ofThisThread(folder)).write(entries);
    } catch (const Error &error) {
        throw net::Interruption(error.message()); // No step may be taken that is not journalled.
    }
    if (options.onRecorded)
        options.onRecorded(entries);
}

void SubmissionRun::markSending(const PlannedAssets &assets)
{
    QList<std::pair<JournalEntry, QString>> origins;
    for (PlannedAsset *asset : assets) {
        asset->entry.state = JournalEntry::State::Sending;
        asset->entry.knownIngest = asset->remote ? asset->remote->lastIngest() : QString();
        if (!asset->entry.textSha256.isEmpty())
            asset->entry.textSha256 = JournalEntry::unknownText;
        if (!store)
            continue;
        const auto addressOf = [](const QString &origin) {
            return QUrl(origin).toString(QUrl::RemoveQuery | QUrl::FullyEncoded);
        };
        origins.append({asset->entry, addressOf(store->originOf(asset->file.name))});
        const QString replaced = asset->remote ? addressOf(asset->remote->origin()) : QString();
        if (const QString name = QUrl(replaced).fileName();
            !asset->conflict.isEmpty() && name != asset->file.name &&
            OriginFile::assetIdIn(name) == asset->id() &&
            replaced == addressOf(store->originOf(name)))
            noteReplacedOrigin(Workspace::ofThisThread(folder), asset->entry, replaced);
    }
    if (!origins.isEmpty())
        Journal(Workspace::ofThisThread(folder)).noteOrigins(origins);
    record(assets);
}

void SubmissionRun::markAccepted(const PlannedAssets &assets, int batch)
{
    for (PlannedAsset *asset : assets) {
        asset->entry.state = JournalEntry::State::Accepted;
        asset->entry.isOurs = true;
        asset->entry.batch = batch;
    }
    record(assets);
}

void SubmissionRun::markFailed(const PlannedAssets &assets, const QString &error)
{
    for (PlannedAsset *asset : assets) {
        asset->entry.state = JournalEntry::State::Failed;
        asset->entry.error = error;
    }
    record(assets);
}

bool SubmissionRun::haveArrived(const PlannedAssets &assets) const
{
    const QHash<QString, RemoteAsset> remotes = client.lookUp(idsOf(assets));
    return std::all_of(assets.begin(), assets.end(), [&remotes](const PlannedAsset *asset) {
        return remotes.contains(asset->id()) &&
               remotes[asset->id()].wasSentSince(asset->entry.knownIngest);
    });
}

void SubmissionRun::forEach(const QString &activity, const PlannedAssets &assets,
                            const std::function<void(PlannedAsset &)> &step)
{
    std::atomic<qsizetype> done = 0;
    if (!assets.isEmpty())
        report(activity, 0, assets.size());
    forEachInParallel(assets.size(), options.transfers, [&](qsizetype index) {
        if (options.patience.stop.stop_requested())
            throw net::Cancelled();
        PlannedAsset &asset = *assets[index];
        try {
            step(asset);
        } catch (const net::Interruption &) {
            throw;
        } catch (const Error &error) {
            // After a 500 the state stays, since nobody knows whether the request took effect.
            const auto *refusal = dynamic_cast<const DlcsRefusal *>(&error);
            if (refusal && refusal->status < 500 &&
                asset.entry.state == JournalEntry::State::Sending)
                asset.entry.state = JournalEntry::State::Failed;
            asset.entry.error = error.message();
            record({&asset});
        }
        report(activity, ++done, assets.size());
    });
}

void SubmissionRun::report(const QString &activity, qsizetype done, qsizetype total)
{
    const std::scoped_lock lock(m_mutex);
    if (options.onProgress)
        options.onProgress({activity, int(done), int(total)});
}

void SubmissionRun::note(const QString &text)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_notes.contains(text))
        m_notes.append(text);
}

QString SubmissionRun::originOf(const OriginFile &file) const
{
    QString origin = store->originOf(file.name);
    if (origin.size() > limits::urlLength) {
        throw Error(Tr::tr("A file's address would have %1 characters, and a DLCS holds %2. "
                           "Presigned addresses from "
                           "temporary AWS keys are that long: choose s3:// or public ones.")
                        .arg(origin.size())
                        .arg(limits::urlLength));
    }
    return origin;
}

std::optional<QString> SubmissionRun::renewedOriginOf(const PlannedAsset &asset) const
{
    const QUrl present(asset.remote.value().origin());
    if (!store || !present.hasQuery() || OriginFile::assetIdIn(present.fileName()) != asset.id())
        return std::nullopt;
    const QString renewed = originOf({.name = present.fileName()});
    if (QUrl(renewed).adjusted(QUrl::RemoveQuery) != present.adjusted(QUrl::RemoveQuery) ||
        QUrl(renewed) == present)
        return std::nullopt;
    return renewed;
}

void SubmissionRun::restoreOriginOf(const PlannedAsset &asset) const
{
    const auto withoutQuery = [](const QString &origin) { return origin.section('?', 0, 0); };
    if (store && !asset.file.name.isEmpty() &&
        withoutQuery(asset.remote.value().origin()) ==
            withoutQuery(store->originOf(asset.file.name)))
        store->put(asset.file);
}

QStringList idsOf(const PlannedAssets &assets)
{
    QStringList ids;
    for (const PlannedAsset *asset : assets)
        ids.append(asset->id());
    return ids;
}

} // namespace recto
