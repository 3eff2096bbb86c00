#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/ItemWarnings.h"
#include "core/publish/SubmissionPlan.h"
#include "core/publish/dlcs/CompositeRequest.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "core/publish/dlcs/PlanWarnings.h"
#include "core/publish/dlcs/Reconciliation.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

using Action = PlannedAsset::Action;

QString obstacleFor(const Asset &asset, const Destination &destination)
{
    constexpr int longestFullId = 220;
    if (!asset.master)
        return asset.error.isEmpty() ? Tr::tr("It has not been converted yet.") : asset.error;
    if (QString("%1/%2/").arg(destination.customer).arg(destination.space).size() +
            asset.id().size() >
        longestFullId)
        return Tr::tr(
            "With the customer and space numbers, the id is longer than a DLCS holds. Shorten it.");
    if (destination.route == Route::Direct && asset.master->bytes > mostDirectBytes) {
        return Tr::tr("%1 has %2 MB, and the direct route takes 74 MB at most. Use the route "
                      "folder or s3.")
            .arg(asset.master->file, QString::number(asset.master->bytes / 1'000'000));
    }
    return {};
}

PlannedAsset plannedFrom(const Item &item, const Asset &asset, const Destination &destination)
{
    const Master master = asset.master.value_or(Master());
    PlannedAsset planned{
        .entry = {.destination = destination.spaceUrl(),
                  .item = item.key,
                  .intent = Intent::of(asset, master, item.delivery),
                  .page = asset.page.key},
        .page = asset.page.key,
        .file = OriginFile::of(asset.id(), master.file, master.mediaType, master.sha256),
        .bytes = master.bytes,
        .textDigest = asset.textDigest};
    planned.entry.error = obstacleFor(asset, destination);
    planned.action = planned.entry.error.isEmpty() ? Action::Send : Action::Blocked;
    return planned;
}

void addAssetsOf(const Workspace &workspace, const Item &item, const Destination &destination,
                 SubmissionPlan &plan)
{
    QList<Asset> assets =
        destination.route == Route::Composite ? compositeAssetsOf(item) : assetsOf(item);
    if (const std::optional<Asset> source = offeredPdfOf(workspace, item))
        assets.append(*source);
    const QString heldBack = whyHeldBack(item);
    for (const Asset &asset : std::as_const(assets)) {
        PlannedAsset &planned = plan.assets.emplace_back(plannedFrom(item, asset, destination));
        if (!heldBack.isEmpty()) {
            planned.action = Action::Blocked;
            planned.entry.error = heldBack;
        }
        if (destination.route == Route::Composite && asset.page.key != PageKey())
            planned.file =
                OriginFile::of(item.id, item.source, "application/pdf", planned.file.sha256);
    }
}

/// The journal's entries of the plan's items and of removed ones, with the access that each is to
/// have at the most.
QList<std::pair<JournalEntry, Access>> entriesInScope(const SubmissionPlan &plan,
                                                      const Workspace &workspace,
                                                      const QHash<QString, JournalEntry> &journal)
{
    QHash<ItemKey, Delivery> deliveries;
    for (const Item &item : plan.items)
        deliveries.insert(item.key, item.delivery);
    const QMap<ItemKey, qint64> present = workspace.revisions();
    QList<std::pair<JournalEntry, Access>> entries;
    for (const JournalEntry &entry : journal) {
        const Access access = entry.accessUnder(deliveries.value(entry.item));
        if (entry.mayBeThere() && (deliveries.contains(entry.item) ||
                                   (access.isRestricted && !present.contains(entry.item))))
            entries.append({entry, access});
    }
    std::sort(entries.begin(), entries.end(), [](const auto &left, const auto &right) {
        return left.first.id() < right.first.id();
    });
    return entries;
}

void compareWithDlcs(SubmissionPlan &plan, const Workspace &workspace,
                     const Destination &destination, const DlcsClient &client)
{
    const QHash<QString, JournalEntry> journal =
        Journal(workspace).entriesAt(destination.spaceUrl());
    auto inScope = entriesInScope(plan, workspace, journal);
    QStringList ids;
    for (const PlannedAsset &planned : std::as_const(plan.assets))
        ids.append(planned.id());
    for (const auto &[entry, access] : std::as_const(inScope))
        ids.append(entry.id());
    ids.removeDuplicates();
    const QHash<QString, RemoteAsset> remotes = client.lookUp(ids);

    for (PlannedAsset &planned : plan.assets) {
        if (planned.action == Action::Blocked)
            continue;
        if (const auto remote = remotes.constFind(planned.id()); remote != remotes.cend())
            planned.remote = *remote;
        const auto known = journal.constFind(planned.id());
        reconcile(planned, known == journal.cend() ? std::nullopt : std::optional(*known));
    }
    for (auto &[entry, access] : inScope) {
        const auto remote = remotes.constFind(entry.id());
        if (remote == remotes.cend() && entry.isOurs) {
            entry.sighting = {Sighting::Verdict::Gone, Tr::tr("The DLCS no longer has it.")};
            plan.gone.append(entry);
        } else if (remote != remotes.cend() && access.isRestricted &&
                   cameFromHere(entry, *remote)) {
            plan.earlier.append(restrictionOf(entry, *remote, access));
        }
    }
}

void blockUnreachableOrigins(SubmissionPlan &plan, const Destination &destination,
                             const DlcsClient &client)
{
    const std::optional<OriginStrategies> strategies = client.originStrategies();
    for (PlannedAsset &asset : plan.assets) {
        if (strategies && asset.action == Action::Send &&
            !strategies->fetchFromS3("s3://" + destination.s3Bucket + '/' + asset.file.name)) {
            asset.action = Action::Blocked;
            asset.entry.error = missingS3StrategyFor(destination.s3Bucket);
        }
    }
}

} // namespace

SubmissionPlan planSubmission(const Workspace &workspace, const QList<ItemKey> &items,
                              const Destination &destination, const DlcsClient *client,
                              MovedIds ids)
{
    SubmissionPlan plan;
    for (const ItemKey key : items) {
        std::optional<Item> item = workspace.item(key);
        if (!item)
            continue;
        const QList<JournalEntry> journal = Journal(workspace).entriesOf(key);
        if (ids == MovedIds::Keep)
            keepPublishedIds(*item, journal);
        if (const QList<IdMove> moves = movedIds(*item, journal); !moves.isEmpty())
            plan.moves.insert(key, moves);
        plan.items.append(*item);
        addAssetsOf(workspace, *item, destination, plan);
    }
    if (client)
        compareWithDlcs(plan, workspace, destination, *client);
    else
        plan.warnings.append(
            Tr::tr("Without a key the DLCS was not asked, so this is as for an empty space."));
    if (client && destination.namesS3Origins())
        blockUnreachableOrigins(plan, destination, *client);
    plan.warningOfFindings = warningOfFindings(plan.items);
    plan.warnings += warningsFor(plan, workspace, destination);
    return plan;
}

} // namespace recto
