#include "core/publish/dlcs/Consignments.h"

#include "core/base/Tr.h"

namespace recto {
namespace {

using Action = PlannedAsset::Action;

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

void consignRestrictions(SubmissionPlan &plan, bool overwrites, Consignments &consignments)
{
    QSet<QString> updated;
    for (PlannedAsset *asset : std::as_const(consignments.all)) {
        // An update has to wait for an ingest, and a restriction must not.
        if (asset->action == Action::Send || asset->remote.value().isIngesting())
            continue;
        updated.insert(asset->id());
        if (asset->action == Action::Update && asset->entry.intent.access().isRestricted)
            consignments.updatedFirst.append(asset);
    }
    for (PlannedAsset &asset : plan.earlier) {
        if (!updated.contains(asset.id()) && (overwrites || asset.conflict.isEmpty()))
            consignments.narrowed.append(&asset);
    }
}

} // namespace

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
    consignRestrictions(plan, overwrites, consignments);
    return consignments;
}

} // namespace recto
