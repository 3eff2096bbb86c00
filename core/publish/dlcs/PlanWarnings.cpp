#include "core/publish/dlcs/PlanWarnings.h"

#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/ItemWarnings.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

/// A DLCS fetches an origin again when access changes, so updates count too.
QString publicOriginWarning(const SubmissionPlan &plan, const Destination &destination)
{
    if (!destination.hasPublicOrigin())
        return {};
    QSet<QString> files;
    for (const PlannedAsset &asset : plan.assets) {
        if (asset.entry.intent.delivery.isRestricted() &&
            (asset.action == PlannedAsset::Action::Send ||
             (asset.remote && asset.remote->origin().contains(asset.file.name))))
            files.insert(asset.file.name);
    }
    if (files.isEmpty())
        return {};
    return Tr::tr(
               "Restricted, but public at the origin: %n file(s) at full size under %1, for "
               "anyone who has the address. Roles do not protect them there. The direct route and "
               "a private bucket avoid this.",
               nullptr, int(files.size()))
        .arg(destination.originUrl);
}

QString replacedImagesWarning(const SubmissionPlan &plan)
{
    const int replaced = int(std::count_if(plan.assets.begin(), plan.assets.end(),
                                           std::mem_fn(&PlannedAsset::replacesImage)));
    if (replaced == 0)
        return {};
    return Tr::tr(
        "The DLCS's caches may go on showing the earlier image of %n replaced file(s). "
        "Only withdrawing clears them: if an earlier image must not be seen, withdraw the "
        "item, wait a few minutes, and submit it again.",
        nullptr, replaced);
}

/// By the plan's ids, which are not yet the workspace's if it keeps published ones.
QStringList leftBehindWarnings(const SubmissionPlan &plan, const Workspace &workspace,
                               const Destination &destination)
{
    QSet<QString> planned;
    for (const PlannedAsset &asset : plan.assets)
        planned.insert(asset.id());
    QStringList ids;
    QStringList leftOut;
    for (const Item &item : plan.items) {
        const IdOwner otherOwnerOf = workspace.idOwnersOtherThan(item.key);
        QList<JournalEntry> entries = Journal(workspace).entriesOf(item.key);
        entries.removeIf([&](const JournalEntry &entry) {
            return entry.destination != destination.spaceUrl() || !entry.mayBeThere() ||
                   planned.contains(entry.id()) || otherOwnerOf(entry.id());
        });
        ids += idsOf(entries);
        leftOut += idsOf(ofLeftOutPages(item, entries));
    }
    ids.sort();
    QStringList warnings;
    if (!leftOut.isEmpty())
        warnings.append(
            Tr::tr("Left out here, but still delivered until withdrawn: %n page(s) (%1).", nullptr,
                   int(leftOut.size()))
                .arg(someOf(leftOut)));
    ids.removeIf([known = QSet(leftOut.begin(), leftOut.end())](const QString &id) {
        return known.contains(id);
    });
    if (!ids.isEmpty())
        warnings.append(Tr::tr("Left behind on the DLCS under earlier ids, and still delivered "
                               "until withdrawn: %n file(s) (%1).",
                               nullptr, int(ids.size()))
                            .arg(someOf(ids)));
    return warnings;
}

} // namespace

QStringList warningsFor(const SubmissionPlan &plan, const Workspace &workspace,
                        const Destination &destination)
{
    QStringList warnings{publicOriginWarning(plan, destination)};
    warnings += warningsForItems(plan, workspace, destination.address());
    warnings.append(replacedImagesWarning(plan));
    const bool hasTextField =
        std::any_of(plan.items.begin(), plan.items.end(),
                    [](const Item &item) { return !item.naming.formats[Field::Text].isEmpty(); });
    if (hasTextField && destination.dialect == ChannelDialect::Current)
        warnings.append(Tr::tr("Today's DLCS discards the text field. It is linked only where the "
                               "DLCS can keep text beside its images."));
    warnings += leftBehindWarnings(plan, workspace, destination);
    warnings.removeAll("");
    return warnings;
}

} // namespace recto
