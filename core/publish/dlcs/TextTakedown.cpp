#include "core/base/Tr.h"
#include "core/publish/dlcs/SubmissionRun.h"

namespace recto {
namespace {

/// The store in which earlier runs may have put text, even if this run goes by another route.
std::unique_ptr<OriginStore> earlierFolderOf(const SubmissionRun &run)
{
    Destination folder = run.destination;
    folder.route = Route::Folder;
    return run.store || folder.originFolder.isEmpty() ? nullptr : OriginStore::of(folder, {}, {});
}

/// Each version of a page's text has a file of its own there, and the journal knows only the last.
void removeFromOrigin(SubmissionRun &run, const OriginStore &store, const PlannedAssets &assets)
{
    QSet<QString> ids;
    QSet<QString> names;
    QHash<ItemKey, QString> prefixes;
    for (const PlannedAsset *asset : assets) {
        const JournalEntry &entry = asset->entry;
        ids.insert(entry.id());
        if (!entry.textSha256.isEmpty() && entry.textSha256 != JournalEntry::unknownText)
            names.insert(OriginFile::stemOf(entry.id(), entry.textSha256) + ".xml");
        QString prefix = prefixes.value(entry.item, entry.id());
        while (!entry.id().startsWith(prefix))
            prefix.chop(1);
        prefixes[entry.item] = prefix;
    }
    // An asset may itself be an XML file.
    QSet<QString> masters;
    for (const PlannedAsset *asset : assets)
        masters << asset->file.name
                << QUrl(asset->remote.value_or(RemoteAsset()).origin()).fileName();
    for (const QString &name : store.namesStartingWith(prefixes.values())) {
        if (name.endsWith(".xml") && ids.contains(OriginFile::assetIdIn(name)) &&
            !masters.contains(name))
            names.insert(name);
    }
    qsizetype done = 0;
    for (const QString &name : std::as_const(names)) {
        store.remove(name);
        run.report(Tr::tr("Taking text down"), ++done, names.size());
    }
}

} // namespace

void detachText(SubmissionRun &run, PlannedAsset &asset)
{
    JournalEntry &entry = asset.entry;
    const QString url = run.client.textUrl(asset.id());
    if (entry.textOrigin.isEmpty()) {
        const net::Answer adjunct = run.client.send(run.client.call("GET", url), {400, 404});
        entry.textOrigin = publicPartOf(adjunct.json().value("origin").toString());
        run.record({&asset});
    }
    run.client.send(run.client.call("DELETE", url), {404});
    entry.textSha256.clear();
    run.record({&asset});
}

void takeTextDown(SubmissionRun &run, PlannedAssets assets)
{
    assets.removeIf(
        [](const PlannedAsset *asset) { return !asset->entry.intent.access().isRestricted; });
    if (assets.isEmpty())
        return;
    const std::unique_ptr<OriginStore> earlierFolder = earlierFolderOf(run);
    try {
        if (const OriginStore *store = run.store ? run.store : earlierFolder.get())
            removeFromOrigin(run, *store, assets);
    } catch (const net::Cancelled &) {
        throw;
    } catch (const Error &error) {
        run.note(Tr::tr("The text of restricted pages could not be deleted from the origin: %1")
                     .arg(error.message()));
    }
    assets.removeIf([](const PlannedAsset *asset) { return asset->entry.textSha256.isEmpty(); });
    run.forEach(Tr::tr("Taking text down"), assets,
                [&run](PlannedAsset &asset) { detachText(run, asset); });
}

QString publicPartOf(const QString &origin)
{
    return isWebAddress(origin) && !QUrl(origin).hasQuery() ? origin : QString();
}

} // namespace recto
