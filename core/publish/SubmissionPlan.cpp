#include "core/publish/SubmissionPlan.h"

#include "core/base/Tr.h"
#include "core/convert/Checks.h"
#include "core/publish/CompositeRequest.h"
#include "core/publish/DlcsClient.h"
#include "core/publish/Reconciliation.h"
#include "core/sources/SourceAsset.h"
#include "core/workspace/Workspace.h"

#include <QLocale>

namespace recto {
namespace {

using Action = PlannedAsset::Action;

QString someOf(const QStringList &ids)
{
    constexpr qsizetype shown = 5;
    return ids.mid(0, shown).join(", ") + (ids.size() > shown ? ", …" : "");
}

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
                  .intent = Intent::of(asset, master, item.delivery)},
        .page = asset.page.key,
        .file = OriginFile::of(asset.id(), master.file, master.mediaType, master.sha256),
        .bytes = master.bytes};
    planned.entry.error = obstacleFor(asset, destination);
    planned.action = planned.entry.error.isEmpty() ? Action::Send : Action::Blocked;
    return planned;
}

void addWarnings(SubmissionPlan &plan, const Workspace &workspace, const Destination &destination)
{
    int flagged = 0;
    bool hasTextField = false;
    QSet<ItemKey> keys;
    for (const Item &item : std::as_const(plan.items)) {
        keys.insert(item.key);
        hasTextField |= !item.naming.formats[Field::Text].isEmpty();
        QList<Finding> findings = checkPages(item);
        findings.removeIf([](const Finding &each) { return each.kind == Finding::Kind::Failed; });
        flagged += int(findings.size());
        if (const QString warning = sourceAssetWarningOf(item); !warning.isEmpty())
            plan.warnings.append(warning);
    }
    if (flagged > 0)
        plan.warnings.append(
            Tr::tr("The checks found %n problem(s) with these pages.", nullptr, flagged));
    if (hasTextField && destination.dialect == ChannelDialect::Current)
        plan.warnings.append(Tr::tr("Today's DLCS discards the text field. It is linked only where "
                                    "the DLCS offers adjuncts."));

    QStringList ids;
    for (const JournalEntry &entry : leftBehind(workspace, destination.spaceUrl())) {
        if (keys.contains(entry.item))
            ids.append(entry.id());
    }
    if (!ids.isEmpty()) {
        plan.warnings.append(
            Tr::tr(
                "Left behind on the DLCS under earlier ids, and still delivered until withdrawn: "
                "%n asset(s) (%1).",
                nullptr, int(ids.size()))
                .arg(someOf(ids)));
    }
}

} // namespace

int SubmissionPlan::count(Action action) const
{
    return int(std::count_if(assets.begin(), assets.end(), [action](const PlannedAsset &asset) {
        return asset.action == action;
    }));
}

qint64 SubmissionPlan::bytesToSend() const
{
    QHash<QString, qint64> byFile; // A composite's pages share one.
    for (const PlannedAsset &asset : assets) {
        if (asset.action == Action::Send)
            byFile.insert(asset.file.name, asset.bytes);
    }
    return std::accumulate(byFile.cbegin(), byFile.cend(), qint64(0));
}

QStringList SubmissionPlan::conflicts() const
{
    QStringList ids;
    for (const PlannedAsset &asset : assets) {
        if (!asset.conflict.isEmpty())
            ids.append(asset.id());
    }
    return ids;
}

QStringList SubmissionPlan::summary() const
{
    QStringList lines;
    if (const int sent = count(Action::Send)) {
        lines.append(
            Tr::tr("To send: %n asset(s), %1.", nullptr, sent)
                .arg(QLocale().formattedDataSize(bytesToSend(), 1, QLocale::DataSizeSIFormat)));
    }
    if (const int replaced = int(
            std::count_if(assets.begin(), assets.end(), std::mem_fn(&PlannedAsset::replacesImage))))
        lines.append(Tr::tr("In place of what is published now: %n asset(s).", nullptr, replaced));
    if (const int updated = count(Action::Update))
        lines.append(Tr::tr("To update or check, with no upload: %n asset(s).", nullptr, updated));
    if (const int unchanged = count(Action::None))
        lines.append(Tr::tr("Already published: %n asset(s).", nullptr, unchanged));
    if (const int blocked = count(Action::Blocked))
        lines.append(Tr::tr("Cannot be sent: %n asset(s).", nullptr, blocked));

    QMap<QString, int> byAccess;
    for (const PlannedAsset &asset : assets)
        ++byAccess[asset.entry.intent.delivery.accessInWords()];
    for (auto access = byAccess.cbegin(); access != byAccess.cend(); ++access)
        lines.append(Tr::tr("%1: %n asset(s).", nullptr, access.value()).arg(access.key()));
    if (const QStringList ids = conflicts(); !ids.isEmpty()) {
        lines.append(Tr::tr("On the DLCS, not as these items left them: %n id(s) (%1).", nullptr,
                            int(ids.size()))
                         .arg(someOf(ids)));
    }
    return lines + warnings;
}

SubmissionPlan planSubmission(const Workspace &workspace, const QList<ItemKey> &items,
                              const Destination &destination, const DlcsClient *client)
{
    SubmissionPlan plan;
    QStringList ids;
    for (const ItemKey key : items) {
        const std::optional<Item> item = workspace.item(key);
        if (!item)
            continue;
        plan.items.append(*item);
        QList<Asset> assets =
            destination.route == Route::Composite ? compositeAssetsOf(*item) : assetsOf(*item);
        if (const std::optional<Asset> source = sourceAssetOf(*item))
            assets.append(*source);
        for (const Asset &asset : std::as_const(assets)) {
            PlannedAsset &planned =
                plan.assets.emplace_back(plannedFrom(*item, asset, destination));
            if (destination.route == Route::Composite && asset.page.key != PageKey())
                planned.file =
                    OriginFile::of(item->id, item->source, "application/pdf", planned.file.sha256);
            ids.append(asset.id());
        }
    }

    const QHash<QString, JournalEntry> journal =
        Journal(workspace).entriesAt(destination.spaceUrl());
    const QHash<QString, RemoteAsset> remotes =
        client ? client->lookUp(ids) : QHash<QString, RemoteAsset>();
    for (PlannedAsset &planned : plan.assets) {
        if (planned.action == Action::Blocked || !client)
            continue;
        if (const auto remote = remotes.constFind(planned.id()); remote != remotes.cend())
            planned.remote = *remote;
        const auto known = journal.constFind(planned.id());
        reconcile(planned, known == journal.cend() ? std::nullopt : std::optional(*known));
    }
    if (!client)
        plan.warnings.append(
            Tr::tr("Without a key the DLCS was not asked, so this is as for an empty space."));
    addWarnings(plan, workspace, destination);
    return plan;
}

QList<JournalEntry> leftBehind(const Workspace &workspace, const QString &destination)
{
    const IdOwner ownerOf = workspace.idOwnersOtherThan({});
    QList<JournalEntry> entries = Journal(workspace).entriesAt(destination).values();
    entries.removeIf([&ownerOf](const JournalEntry &entry) {
        return !entry.mayBeThere() || ownerOf(entry.id());
    });
    std::sort(
        entries.begin(), entries.end(),
        [](const JournalEntry &left, const JournalEntry &right) { return left.id() < right.id(); });
    return entries;
}

} // namespace recto
