#include "core/publish/dlcs/DlcsPublisher.h"

#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/publish/Books.h"
#include "core/publish/IdLists.h"
#include "core/publish/SubmissionLock.h"
#include "core/publish/dlcs/CompositeRequest.h"
#include "core/publish/dlcs/Consignments.h"
#include "core/publish/dlcs/Reconciliation.h"
#include "core/publish/site/SiteSize.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>
#include <QUuid>

namespace recto {
namespace {

/// What needs no sending is journalled too: it may belong to an item that was added again, and it
/// makes this the destination that its item was last sent to.
void recordUnchanged(SubmissionRun &run, const SubmissionPlan &plan,
                     const Consignments &consignments)
{
    PlannedAssets unchanged = consignments.all;
    unchanged.removeIf(
        [](const PlannedAsset *asset) { return asset->action != PlannedAsset::Action::None; });
    run.record(unchanged);

    const Journal journal(Workspace::ofThisThread(run.folder));
    for (const Item &item : plan.items) {
        if (std::none_of(consignments.composites.begin(), consignments.composites.end(),
                         [&item](const auto &each) { return each.first->key == item.key; }))
            journal.forgetCompositeJob(run.destination.spaceUrl(), item.key);
    }
}

/// An upload may take hours, or fail. What is to be restricted does not wait for it.
void restrictFirst(SubmissionRun &run, const Consignments &consignments)
{
    narrowAccess(run, consignments.narrowed);
    settle(run, consignments.updatedFirst);

    QHash<QString, const PlannedAsset *> narrowed;
    for (const PlannedAsset *asset : consignments.narrowed)
        narrowed.insert(asset->id(), asset);
    PlannedAssets others = consignments.all;
    others.removeIf(
        [&narrowed](const PlannedAsset *asset) { return narrowed.contains(asset->id()); });
    takeTextDown(run, consignments.narrowed + others);

    for (PlannedAsset *asset : consignments.all) {
        if (const PlannedAsset *earlier = narrowed.value(asset->id())) {
            asset->remote = earlier->remote;
            asset->entry.textSha256 = earlier->entry.textSha256;
            asset->entry.textOrigin = earlier->entry.textOrigin;
        }
    }
}

/// The narrowed assets that nothing of this run has taken the place of.
PlannedAssets leftAsNarrowed(const Consignments &consignments)
{
    const QStringList ids = idsOf(consignments.all);
    PlannedAssets left = consignments.narrowed;
    left.removeIf([replaced = QSet(ids.begin(), ids.end())](const PlannedAsset *asset) {
        return replaced.contains(asset->id());
    });
    return left;
}

void takeSightings(const AccessCheck &check, SubmissionPlan &plan)
{
    QHash<QString, Sighting> sightings;
    for (const JournalEntry &entry : check.entries)
        sightings.insert(entry.id(), entry.sighting);
    for (QList<PlannedAsset> *assets : {&plan.assets, &plan.earlier}) {
        for (PlannedAsset &asset : *assets)
            asset.entry.sighting = sightings.value(asset.id(), asset.entry.sighting);
    }
}

void notePutRight(SubmissionRun &run, const SubmissionPlan &plan)
{
    QStringList putRight;
    for (const QList<PlannedAsset> *assets : {&plan.assets, &plan.earlier}) {
        for (const PlannedAsset &asset : *assets) {
            if (asset.wasTooOpen && asset.entry.error.isEmpty() &&
                !asset.entry.sighting.isExposed() &&
                (run.options.overwrites || asset.conflict.isEmpty()))
                putRight.append(asset.id());
        }
    }
    putRight.removeDuplicates();
    if (!putRight.isEmpty())
        run.note(Tr::tr("Put right: %n restricted file(s) had been more open than you chose (%1).",
                        nullptr, int(putRight.size()))
                     .arg(someOf(putRight)));
}

QSet<ItemKey> unfinishedItemsOf(const SubmissionPlan &plan)
{
    QSet<ItemKey> items;
    for (const PlannedAsset &asset : plan.assets) {
        if (!asset.entry.isSettled())
            items.insert(asset.entry.item);
    }
    return items;
}

} // namespace

DlcsPublisher::DlcsPublisher(const QString &workspaceFolder, const Destination &destination,
                             const Secrets &secrets, const SubmissionOptions &options)
    : m_folder(workspaceFolder)
    , m_destination(destination)
    , m_secrets(secrets)
    , m_options(options)
{
    m_destination.validate();
}

void DlcsPublisher::checkConnection() const
{
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    client.checkAccount();
    client.checkSpace();
    net::Patience brief = m_options.patience;
    brief.attempts = std::min(brief.attempts, 3);
    if (const auto store = OriginStore::of(m_destination, m_secrets, brief))
        store->check();
    if (const auto strategies =
            m_destination.namesS3Origins() ? client.originStrategies() : std::nullopt;
        strategies && !strategies->mayFetchFromS3("s3://" + m_destination.s3Bucket + '/'))
        throw Error(missingS3StrategyFor(m_destination.s3Bucket));
    // A handler has no route for this, but a job that does not exist shows that it is reached.
    if (m_destination.route == Route::Composite && !m_destination.compositeApi.isEmpty()) {
        const DlcsClient handler(m_destination, m_secrets.dlcs, brief);
        handler.send(handler.call("GET", withoutTrailingSlash(m_destination.compositeApi) +
                                             "/collections/" +
                                             QUuid().toString(QUuid::WithoutBraces)),
                     {400, 404, 405});
    }
    Books(m_folder, m_destination, m_secrets, m_options).check();
}

SubmissionPlan DlcsPublisher::makePlan(const QList<ItemKey> &items, MovedIds ids) const
{
    const bool isOnline = m_secrets.dlcs.isComplete();
    if (isOnline)
        checkConnection();
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    const Workspace workspace(m_folder);
    SubmissionPlan plan =
        planSubmission(workspace, items, m_destination, isOnline ? &client : nullptr, ids);
    Journal(workspace).writeSightings(plan.gone);
    Books(m_folder, m_destination, m_secrets, m_options).plan(plan);
    warnOfHostLimits(plan, m_folder, m_destination);
    return plan;
}

QJsonArray DlcsPublisher::requestsFor(SubmissionPlan plan) const
{
    const DlcsClient client(m_destination, m_secrets.dlcs);
    const auto store = OriginStore::of(m_destination, m_secrets, {});
    const SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    const Consignments consignments = consign(plan, m_destination, m_options.overwrites);

    QJsonArray requests;
    const auto add = [&requests](const char *method, const QString &url, const QJsonObject &body) {
        requests.append(QJsonObject{{"method", method}, {"url", url}, {"body", body}});
    };
    for (const PlannedAsset *asset : consignments.narrowed) {
        if (asset->needsNarrowing())
            add("PATCH", client.assetUrl(asset->id()), narrowingRequest(run, *asset));
    }
    for (const auto &[item, pages] : consignments.composites) {
        add("POST", compositeQueueUrl(m_destination),
            compositeRequest(*item, pages.first()->entry.intent, m_destination,
                             run.originOf(pages.first()->file)));
    }
    for (qsizetype first = 0; store && first < consignments.single.size(); first += usualBatchLimit)
        add("POST", client.queueUrl(),
            queueRequest(run, consignments.single.mid(first, usualBatchLimit)));
    for (const PlannedAsset *asset : consignments.all) {
        if (asset->action == PlannedAsset::Action::Send && !store) {
            QJsonObject body =
                directRequest(run, *asset, m_destination.dialect == ChannelDialect::Legacy);
            body["file"] = "<base64 of " + asset->file.path + '>';
            add("PUT", client.assetUrl(asset->id()), body);
        } else if (asset->action == PlannedAsset::Action::Update && needsPatch(run, *asset)) {
            add("PATCH", client.assetUrl(asset->id()), patchRequest(run, *asset));
        }
    }
    for (const QJsonValue request : Books::requestsFor(plan))
        requests.append(request);
    return requests;
}

SubmissionResult DlcsPublisher::carryOut(SubmissionPlan plan) const
{
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    const auto store = OriginStore::of(m_destination, m_secrets, m_options.patience);
    SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    const Consignments consignments = consign(plan, m_destination, m_options.overwrites);

    const PlannedAssets earlier = leftAsNarrowed(consignments);
    QList<ItemKey> items;
    for (const Item &item : std::as_const(plan.items))
        items.append(item.key);

    SubmissionResult result;
    try {
        const Books books(m_folder, m_destination, m_secrets, m_options);
        recordUnchanged(run, plan, consignments);
        restrictFirst(run, consignments);
        books.takeDownRestricted(plan, result.notes);
        if (store)
            sendThroughQueue(run, consignments.single);
        else
            sendDirectly(run, consignments.single);
        for (const auto &[item, pages] : consignments.composites)
            sendAsComposite(run, *item, pages);
        settle(run, consignments.all);
        attachText(run, consignments.all);
        result.check = checkAndMend(run, items, consignments.all + earlier);
        takeSightings(result.check, plan);
        notePutRight(run, plan);
        books.publish(plan, unfinishedItemsOf(plan), result);
    } catch (const Error &error) {
        result.interruption = error.message();
    }
    result.notes = run.notes() + result.notes;
    for (const PlannedAsset *asset : earlier)
        result.earlier.append(*asset);
    result.assets = std::move(plan.assets);
    return result;
}

QStringList DlcsPublisher::restrictAhead(const QList<ItemKey> &items) const
{
    SubmissionPlan plan = makePlan(items, MovedIds::Move);
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    const auto store = OriginStore::of(m_destination, m_secrets, m_options.patience);
    SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    restrictFirst(run, consign(plan, m_destination, false));
    notePutRight(run, plan);
    QStringList notes = run.notes();
    Books(m_folder, m_destination, m_secrets, m_options).takeDownRestricted(plan, notes);
    return notes;
}

void DlcsPublisher::sendAhead(const QList<ItemKey> &items) const
{
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    SubmissionPlan plan = planSubmission(Workspace(m_folder), items, m_destination, &client);
    // A restricted master at a public origin is warned of first, which takes the whole plan.
    plan.assets.removeIf([this](const PlannedAsset &asset) {
        return asset.action != PlannedAsset::Action::Send || asset.remote ||
               (asset.entry.intent.delivery.isRestricted() && m_destination.hasPublicOrigin());
    });
    const auto store = OriginStore::of(m_destination, m_secrets, m_options.patience);
    SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    const PlannedAssets ready = consign(plan, m_destination, false).single;
    if (store)
        sendThroughQueue(run, ready);
    else
        sendDirectly(run, ready);
}

Withdrawal DlcsPublisher::withdraw(const QList<JournalEntry> &entries) const
{
    QStringList ids;
    for (const JournalEntry &entry : entries) {
        if (entry.destination != m_destination.spaceUrl())
            throw Error(
                Tr::tr("The files are at %1. Choose that destination.").arg(entry.destination));
        ids.append(entry.id());
    }
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    client.checkAccount();
    const QHash<QString, RemoteAsset> remotes = client.lookUp(ids);

    Withdrawal withdrawal{.publicOrigin = m_destination.hasPublicOrigin() ? m_destination.originUrl
                                                                          : QString()};
    QSet<QString> spared;
    for (const JournalEntry &entry : entries) {
        const auto remote = remotes.constFind(entry.id());
        if (remote == remotes.cend())
            continue;
        if (!cameFromHere(entry, *remote) || (wasReplaced(entry, *remote) && !m_options.overwrites))
            spared.insert(entry.id());
        (spared.contains(entry.id()) ? withdrawal.spared : withdrawal.deleted).append(entry.id());
    }

    withdrawal.notes =
        Books(m_folder, m_destination, m_secrets, m_options)
            .takeDown(itemsWithdrawnWhole(Workspace::ofThisThread(m_folder), entries));
    SubmissionRun run(m_folder, m_destination, m_options, client, nullptr);
    std::atomic<qsizetype> done = 0;
    forEachInParallel(entries.size(), m_options.transfers, [&](qsizetype index) {
        const JournalEntry &entry = entries[index];
        const bool isSpared = spared.contains(entry.id());
        if (!isSpared && remotes.contains(entry.id()))
            client.send(client.call("DELETE",
                                    client.assetUrl(entry.id()) + "?deleteFrom=cdn,internalCache"),
                        {404});
        if (!isSpared || !entry.isOurs) {
            const Journal journal(Workspace::ofThisThread(m_folder));
            journal.forgetCompositeJob(entry.destination, entry.item);
            journal.erase(entry);
        }
        run.report(Tr::tr("Withdrawing"), ++done, entries.size());
    });
    return withdrawal;
}

} // namespace recto
