#include "core/publish/Submission.h"

#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/publish/CompositeRequest.h"
#include "core/publish/Reconciliation.h"
#include "core/publish/SubmissionRun.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>
#include <QLockFile>
#include <QUuid>

namespace recto {
namespace {

using Action = PlannedAsset::Action;

/// The assets to send, by the step that sends them.
struct Consignments {
    PlannedAssets single;
    QList<std::pair<const Item *, PlannedAssets>> composites;
    PlannedAssets all; ///< Whatever is not blocked, sent or not.
};

void blockConflicts(SubmissionPlan &plan)
{
    for (PlannedAsset &asset : plan.assets) {
        if (!asset.conflict.isEmpty()) {
            asset.action = Action::Blocked;
            asset.entry.error = asset.conflict + ' ' +
                                Tr::tr("Change the id, or allow replacing it (--overwrite).");
        }
    }
}

/// A composite goes whole or not at all.
void consignComposite(const Item &item, const PlannedAssets &pages, Consignments &consignments)
{
    const auto has = [&pages](Action action) {
        return std::any_of(pages.begin(), pages.end(),
                           [action](const PlannedAsset *page) { return page->action == action; });
    };
    if (!has(Action::Send))
        return;
    const bool isBlocked = has(Action::Blocked);
    for (PlannedAsset *page : pages) {
        if (isBlocked && page->action == Action::Send)
            page->entry.error = Tr::tr(
                "Another page of this PDF cannot be sent, and the handler takes all or none.");
        if (!isBlocked)
            page->action = Action::Send;
    }
    if (!isBlocked)
        consignments.composites.append({&item, pages});
}

Consignments consign(SubmissionPlan &plan, const Destination &destination, bool overwrites)
{
    if (!overwrites)
        blockConflicts(plan);
    Consignments consignments;
    QHash<ItemKey, PlannedAssets> pagesByItem;
    for (PlannedAsset &asset : plan.assets) {
        if (destination.route == Route::Composite && asset.page != PageKey())
            pagesByItem[asset.entry.item].append(&asset);
        else if (asset.action == Action::Send)
            consignments.single.append(&asset);
        if (asset.action != Action::Blocked)
            consignments.all.append(&asset);
    }
    for (const Item &item : std::as_const(plan.items))
        consignComposite(item, pagesByItem[item.key], consignments);
    return consignments;
}

/// What needs no sending is journalled too: it may belong to an item that was added again, and it
/// makes this the destination that its item was last sent to.
void recordUnchanged(SubmissionRun &run, const SubmissionPlan &plan,
                     const Consignments &consignments)
{
    PlannedAssets unchanged = consignments.all;
    unchanged.removeIf([](const PlannedAsset *asset) { return asset->action != Action::None; });
    run.record(unchanged);

    const Journal journal(Workspace::ofThisThread(run.folder));
    for (const Item &item : plan.items) {
        if (std::none_of(consignments.composites.begin(), consignments.composites.end(),
                         [&item](const auto &each) { return each.first->key == item.key; }))
            journal.forgetCompositeJob(run.destination.spaceUrl(), item.key);
    }
}

/// Two at once would each take the other's requests for lost ones.
class SubmissionLock
{
public:
    explicit SubmissionLock(const QString &workspaceFolder)
        : m_lock(workspaceFolder + "/submission.lock")
    {
        m_lock.setStaleLockTime(0);
        if (!m_lock.tryLock())
            throw Error(Tr::tr(
                "This workspace is being submitted already. Let that finish, then try again."));
    }

private:
    QLockFile m_lock;
};

} // namespace

bool SubmissionResult::isComplete() const
{
    return interruption.isEmpty() &&
           std::all_of(assets.begin(), assets.end(), std::mem_fn(&PlannedAsset::isPublished));
}

QString Withdrawal::summary() const
{
    QString text = Tr::tr("Withdrawn: %n asset(s).", nullptr, int(deleted.size()));
    if (!spared.isEmpty())
        text += ' ' + Tr::tr("Left on the DLCS, because someone has replaced or reprocessed them: "
                             "%1. `recto withdraw --overwrite` deletes those too.")
                          .arg(spared.join(", "));
    return text;
}

Submission::Submission(const QString &workspaceFolder, const Destination &destination,
                       const Secrets &secrets, const SubmissionOptions &options)
    : m_folder(workspaceFolder)
    , m_destination(destination)
    , m_secrets(secrets)
    , m_options(options)
{
    m_destination.validate();
}

void Submission::checkConnection() const
{
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    client.checkAccount();
    client.checkSpace();
    net::Patience brief = m_options.patience;
    brief.attempts = std::min(brief.attempts, 3);
    if (const auto store = OriginStore::of(m_destination, m_secrets, brief))
        store->check();
    // A handler has no route for this, but a job that does not exist shows that it is reached.
    if (m_destination.route == Route::Composite && !m_destination.compositeApi.isEmpty()) {
        const DlcsClient handler(m_destination, m_secrets.dlcs, brief);
        handler.send(handler.call("GET", withoutTrailingSlash(m_destination.compositeApi) +
                                             "/collections/" +
                                             QUuid().toString(QUuid::WithoutBraces)),
                     {400, 404, 405});
    }
}

SubmissionPlan Submission::plan(const QList<ItemKey> &items) const
{
    const bool isOnline = m_secrets.dlcs.isComplete();
    if (isOnline)
        checkConnection();
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    return planSubmission(Workspace(m_folder), items, m_destination, isOnline ? &client : nullptr);
}

QJsonArray Submission::requestsFor(SubmissionPlan plan) const
{
    const DlcsClient client(m_destination, m_secrets.dlcs);
    const auto store = OriginStore::of(m_destination, m_secrets, {});
    const SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    const Consignments consignments = consign(plan, m_destination, m_options.overwrites);

    QJsonArray requests;
    const auto add = [&requests](const char *method, const QString &url, const QJsonObject &body) {
        requests.append(QJsonObject{{"method", method}, {"url", url}, {"body", body}});
    };
    for (const auto &[item, pages] : consignments.composites) {
        add("POST", compositeQueueUrl(m_destination),
            compositeRequest(*item, pages.first()->entry.intent, m_destination,
                             run.originOf(pages.first()->file)));
    }
    for (qsizetype first = 0; store && first < consignments.single.size(); first += usualBatchLimit)
        add("POST", client.queueUrl(),
            queueRequest(run, consignments.single.mid(first, usualBatchLimit)));
    for (const PlannedAsset *asset : consignments.all) {
        if (asset->action == Action::Send && !store) {
            QJsonObject body =
                directRequest(run, *asset, m_destination.dialect == ChannelDialect::Legacy);
            body["file"] = "<base64 of " + asset->file.path + '>';
            add("PUT", client.assetUrl(asset->id()), body);
        } else if (asset->action == Action::Update && needsPatch(run, *asset)) {
            add("PATCH", client.assetUrl(asset->id()), patchRequest(run, *asset));
        }
    }
    return requests;
}

SubmissionResult Submission::carryOut(SubmissionPlan plan) const
{
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    const auto store = OriginStore::of(m_destination, m_secrets, m_options.patience);
    SubmissionRun run(m_folder, m_destination, m_options, client, store.get());
    const Consignments consignments = consign(plan, m_destination, m_options.overwrites);

    SubmissionResult result;
    try {
        recordUnchanged(run, plan, consignments);
        (store ? sendThroughQueue : sendDirectly)(run, consignments.single);
        for (const auto &[item, pages] : consignments.composites)
            sendAsComposite(run, *item, pages);
        settle(run, consignments.all);
        attachText(run, consignments.all);
    } catch (const Error &error) {
        result.interruption = error.message();
    }
    result.notes = run.notes();
    result.assets = std::move(plan.assets);
    return result;
}

Withdrawal Submission::withdraw(const QList<JournalEntry> &entries) const
{
    QStringList ids;
    for (const JournalEntry &entry : entries) {
        if (entry.destination != m_destination.spaceUrl())
            throw Error(
                Tr::tr("The assets are at %1. Choose that destination.").arg(entry.destination));
        ids.append(entry.id());
    }
    const SubmissionLock lock(m_folder);
    const DlcsClient client(m_destination, m_secrets.dlcs, m_options.patience);
    client.checkAccount();
    const QHash<QString, RemoteAsset> remotes = client.lookUp(ids);

    Withdrawal withdrawal;
    QSet<QString> spared;
    for (const JournalEntry &entry : entries) {
        const auto remote = remotes.constFind(entry.id());
        if (remote == remotes.cend())
            continue;
        if (!cameFromHere(entry, *remote) || (wasReplaced(entry, *remote) && !m_options.overwrites))
            spared.insert(entry.id());
        (spared.contains(entry.id()) ? withdrawal.spared : withdrawal.deleted).append(entry.id());
    }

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
