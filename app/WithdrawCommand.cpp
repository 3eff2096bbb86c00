#include "app/Commands.h"
#include "app/Console.h"
#include "app/DestinationOptions.h"
#include "core/base/Tr.h"
#include "core/publish/Publication.h"
#include "core/publish/Publisher.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

QList<JournalEntry> chosenEntries(const CommandLine &line, const Destination &destination)
{
    const Workspace workspace(line.workspaceFolder());
    const QList<ItemKey> items = line.chosenItems(workspace);
    const bool wantsRemoved = line.has("removed");
    if (wantsRemoved && !line.operands().isEmpty())
        throw UsageError(Tr::tr("--removed takes no items. Narrow it with --asset."));
    const QStringList assets = line.values("asset");
    // An item that was removed and added again has a new key, and the same ids.
    const auto ownerOf = [&workspace, present = workspace.revisions()](const JournalEntry &entry) {
        if (present.contains(entry.item))
            return entry.item;
        const std::optional<StoredAsset> asset = workspace.asset(entry.id());
        return asset ? asset->item : workspace.itemWithSourceAsset(entry.id()).value_or(entry.item);
    };

    QList<JournalEntry> entries =
        line.has("left-behind") ? leftBehind(workspace, destination.address())
                                : Journal(workspace).entriesAt(destination.address()).values();
    entries.removeIf([&](const JournalEntry &entry) {
        return !entry.mayBeThere() || items.contains(ownerOf(entry)) == wantsRemoved ||
               (!assets.isEmpty() && !assets.contains(entry.id()));
    });
    std::sort(entries.begin(), entries.end(),
              [](const auto &left, const auto &right) { return left.id() < right.id(); });
    return entries;
}

ExitStatus withdrawRevealing(const CommandLine &line, const Destination &destination)
{
    const Workspace workspace(line.workspaceFolder());
    const auto findCopies = [&] {
        QList<RevealingCopy> copies;
        for (const ItemKey key : line.chosenItems(workspace))
            copies += Publication::in(workspace, workspace.item(key).value()).revealing;
        copies.removeIf(
            [&](const RevealingCopy &copy) { return copy.destination != destination.address(); });
        return copies;
    };
    const QList<RevealingCopy> copies = findCopies();
    QStringList addresses;
    for (const RevealingCopy &copy : copies)
        addresses += copy.addresses();
    addresses.removeDuplicates();
    if (line.has("yes"))
        printMessage(publisherFor(line.workspaceFolder(), destination,
                                  requiredSecretsFor(destination),
                                  {.overwrites = line.has("overwrite")})
                         ->withdrawRevealing(copies)
                         .summary());
    else
        printMessage(Tr::tr("Nothing was deleted. Add --yes to delete %n published file(s).",
                            nullptr, int(addresses.size())));
    if (line.wantsJson())
        printJson(
            {{"copies", QJsonArray::fromStringList(addresses)}, {"withdrawn", line.has("yes")}});
    else
        std::for_each(addresses.cbegin(), addresses.cend(), printResult);
    return line.has("yes") && !findCopies().isEmpty() ? ExitStatus::SomeFailed : ExitStatus::Done;
}

} // namespace

ExitStatus runWithdraw(const QStringList &arguments)
{
    CommandLine line(
        "withdraw", "[ITEM...]",
        Tr::tr("Deletes from a site or a DLCS what this workspace published there. Without "
               "--yes it only lists what would go."));
    addDestinationOptions(line);
    line.addFlag("left-behind", Tr::tr("Only the assets under ids that the items no longer have."));
    line.addFlag("removed", Tr::tr("Only the assets of items removed from the workspace."));
    line.addFlag(
        "revealing",
        Tr::tr(
            "Only what still shows something that was cropped away or redacted, at origins too."));
    line.addOption("asset", "ID", Tr::tr("Only this asset. May be repeated."));
    line.addFlag("overwrite", Tr::tr("Also those that someone has replaced since."));
    line.addFlag("yes", Tr::tr("Delete them."));
    line.parse(arguments);
    const Destination destination = destinationFrom(line);
    if (line.has("revealing"))
        return withdrawRevealing(line, destination);
    const QList<JournalEntry> entries = chosenEntries(line, destination);

    Withdrawal withdrawal;
    if (line.has("yes")) {
        withdrawal =
            publisherFor(line.workspaceFolder(), destination, requiredSecretsFor(destination),
                         {.overwrites = line.has("overwrite")})
                ->withdraw(entries);
        printMessage(withdrawal.summary());
    } else {
        for (const JournalEntry &entry : entries)
            withdrawal.deleted.append(entry.id());
        printMessage(Tr::tr("Nothing was deleted. Add --yes to withdraw %n file(s).", nullptr,
                            int(entries.size())));
    }
    if (line.wantsJson())
        printJson({{"assets", QJsonArray::fromStringList(withdrawal.deleted)},
                   {"spared", QJsonArray::fromStringList(withdrawal.spared)},
                   {"withdrawn", line.has("yes")}});
    else if (!withdrawal.deleted.isEmpty())
        printResult(withdrawal.deleted.join('\n'));
    return withdrawal.spared.isEmpty() ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
