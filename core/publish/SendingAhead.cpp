#include "core/publish/SendingAhead.h"

#include "core/workspace/Workspace.h"

namespace recto {
namespace {

int masterCountOf(const Workspace &workspace, const QList<ItemKey> &items)
{
    int count = 0;
    for (const ItemKey key : items) {
        const Item item = workspace.item(key).value_or(Item());
        for (const Page &page : item.pages)
            count += !page.excluded && item.masterOf(page) ? 1 : 0;
    }
    return count;
}

} // namespace

void sendWhileConverting(const Publisher &publisher, const QString &workspaceFolder,
                         const QList<ItemKey> &items, const std::function<bool()> &isConverting,
                         const net::Patience &patience)
{
    constexpr std::chrono::milliseconds tick(50);
    const Workspace workspace(workspaceFolder);
    for (int sent = 0; isConverting();) {
        if (const int converted = masterCountOf(workspace, items); converted != sent) {
            publisher.sendAhead(items);
            sent = converted;
        }
        // A round looks at every page, so the more there are, the rarer rounds must be.
        for (int ticks = 10 + sent / 5; ticks > 0 && isConverting(); --ticks)
            patience.wait(tick);
    }
}

SubmissionPlan withoutWaitingAssets(SubmissionPlan plan)
{
    QSet<ItemKey> waiting;
    for (const Item &item : std::as_const(plan.items)) {
        if (item.waitingCount() > 0)
            waiting.insert(item.key);
    }
    plan.assets.removeIf([&waiting](const PlannedAsset &asset) {
        return asset.action == PlannedAsset::Action::Blocked && !asset.isHeldBack() &&
               waiting.contains(asset.entry.item);
    });
    return plan;
}

bool hasNewWarnings(const SubmissionPlan &later, const SubmissionPlan &confirmed)
{
    const QStringList known = confirmed.warnings + QStringList(later.warningOfFindings);
    return std::any_of(later.warnings.begin(), later.warnings.end(),
                       [&known](const QString &warning) { return !known.contains(warning); });
}

} // namespace recto
