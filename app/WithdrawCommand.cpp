#include "app/Commands.h"
#include "app/Console.h"
#include "app/DestinationOptions.h"
#include "core/base/Tr.h"
#include "core/publish/Withdrawing.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

WithdrawalPlan chosenWithdrawal(const CommandLine &line, const Destination &destination)
{
    if (line.has("removed") && !line.operands().isEmpty())
        throw UsageError(Tr::tr("--removed takes no items. Narrow it with --asset."));
    const Workspace workspace(line.workspaceFolder());
    return planWithdrawal(workspace, {.destination = destination.address(),
                                      .items = line.chosenItems(workspace),
                                      .ofRemovedItems = line.has("removed"),
                                      .onlyLeftBehind = line.has("left-behind"),
                                      .onlyAssets = line.values("asset")});
}

/// Without names, those that have been removed count too.
QList<Item> itemsThatMayHide(const CommandLine &line, const Workspace &workspace)
{
    QList<Item> items;
    for (const ItemKey key : line.chosenItems(workspace))
        items.append(workspace.item(key).value());
    return line.operands().isEmpty() ? items + removedItemsWithCopies(workspace) : items;
}

void printCopies(const CommandLine &line, const QStringList &copies)
{
    if (line.wantsJson())
        printJson({{"copies", QJsonArray::fromStringList(copies)}, {"withdrawn", line.has("yes")}});
    else
        std::for_each(copies.cbegin(), copies.cend(), printResult);
}

ExitStatus deleteExports(const CommandLine &line)
{
    if (!line.has("revealing"))
        throw UsageError(Tr::tr("--exports goes with --revealing."));
    const Workspace workspace(line.workspaceFolder());
    QList<RevealingExport> exports;
    for (const Item &item : itemsThatMayHide(line, workspace))
        exports += revealingExportsOf(workspace, item);
    QStringList files;
    for (const RevealingExport &exported : std::as_const(exports))
        files += exported.files;
    files.removeDuplicates();
    const int deleted = line.has("yes") ? deleteRevealingExports(workspace, exports) : 0;
    printMessage(line.has("yes") ? Tr::tr("Deleted: %n exported file(s).", nullptr, deleted)
                                 : Tr::tr("Nothing was deleted. Add --yes to delete %n exported "
                                          "file(s).",
                                          nullptr, int(files.size())));
    printCopies(line, files);
    if (!line.has("yes") || deleted == files.size())
        return ExitStatus::Done;
    printMessage(Tr::tr("The others are the sources of items, and stay."));
    return ExitStatus::SomeFailed;
}

ExitStatus withdrawRevealing(const CommandLine &line, const Destination &destination)
{
    const Workspace workspace(line.workspaceFolder());
    const auto findCopies = [&] {
        QList<RevealingCopy> copies;
        for (const Item &item : itemsThatMayHide(line, workspace))
            copies += revealingCopiesOf(workspace, item);
        copies.removeIf(
            [&](const RevealingCopy &copy) { return copy.destination != destination.address(); });
        return copies;
    };
    const QList<RevealingCopy> copies = findCopies();
    const QStringList addresses = addressesOf(copies);
    if (line.has("yes"))
        printMessage(publisherFor(line.workspaceFolder(), destination,
                                  requiredSecretsFor(destination),
                                  {.overwrites = line.has("overwrite")})
                         ->withdrawRevealing(copies)
                         .summary());
    else
        printMessage(Tr::tr("Nothing was deleted. Add --yes to delete %n published file(s).",
                            nullptr, int(addresses.size())));
    printCopies(line, addresses);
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
    line.addFlag("exports", Tr::tr("With --revealing, such files of exports on this computer, and "
                                   "nothing at a destination."));
    line.addOption("asset", "ID", Tr::tr("Only this asset. May be repeated."));
    line.addFlag("overwrite", Tr::tr("Also those that someone has replaced since."));
    line.addFlag("yes", Tr::tr("Delete them."));
    line.parse(arguments);
    if (line.has("exports"))
        return deleteExports(line);
    const Destination destination = destinationFrom(line);
    if (line.has("revealing"))
        return withdrawRevealing(line, destination);
    const WithdrawalPlan plan = chosenWithdrawal(line, destination);

    Withdrawal withdrawal{.deleted = idsOf(plan.entries)};
    QStringList links;
    for (const PublishedBook &book : plan.books)
        links.append(book.address());
    if (line.has("yes")) {
        withdrawal =
            carryOutWithdrawal(line.workspaceFolder(), destination, requiredSecretsFor(destination),
                               {.overwrites = line.has("overwrite")}, plan);
        printMessage(withdrawal.summary());
    } else {
        std::for_each(plan.warnings.begin(), plan.warnings.end(), printMessage);
        printMessage(Tr::tr("Nothing was deleted. Add --yes to withdraw %n file(s).", nullptr,
                            int(plan.entries.size() + links.size())));
    }
    if (line.wantsJson())
        printJson({{"assets", QJsonArray::fromStringList(withdrawal.deleted)},
                   {"spared", QJsonArray::fromStringList(withdrawal.spared)},
                   {"links", QJsonArray::fromStringList(links)},
                   {"withdrawn", line.has("yes")}});
    else if (const QStringList gone = withdrawal.deleted + links; !gone.isEmpty())
        printResult(gone.join('\n'));
    return withdrawal.spared.isEmpty() ? ExitStatus::Done : ExitStatus::SomeFailed;
}

} // namespace recto::app
