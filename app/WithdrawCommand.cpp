#include "app/Commands.h"
#include "app/Console.h"
#include "app/DestinationOptions.h"
#include "core/base/Tr.h"
#include "core/publish/Submission.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runWithdraw(const QStringList &arguments)
{
    CommandLine line("withdraw", "[ITEM...]",
                     Tr::tr("Deletes from a DLCS what this workspace published there. Without "
                            "--yes it only lists what would go."));
    addDestinationOptions(line);
    line.addFlag("left-behind",
                 Tr::tr("Only the assets under ids that the workspace no longer has."));
    line.addFlag("yes", Tr::tr("Delete them."));
    line.parse(arguments);
    const Destination destination = destinationFrom(line);
    const Workspace workspace(line.workspaceFolder());
    const QList<ItemKey> items = line.chosenItems(workspace);

    QList<JournalEntry> entries =
        line.has("left-behind") ? leftBehind(workspace, destination.spaceUrl())
                                : Journal(workspace).entriesAt(destination.spaceUrl()).values();
    entries.removeIf([&](const JournalEntry &entry) {
        return !entry.isOurs || (!line.operands().isEmpty() && !items.contains(entry.item));
    });
    QStringList ids;
    for (const JournalEntry &entry : std::as_const(entries))
        ids.append(entry.id());
    ids.sort();

    if (line.has("yes"))
        Submission(workspace.folder(), destination, requiredSecretsFor(destination))
            .withdraw(entries);
    else
        printMessage(Tr::tr("Nothing was deleted. Add --yes to withdraw %n asset(s).", nullptr,
                            int(ids.size())));
    if (line.wantsJson())
        printJson({{"assets", QJsonArray::fromStringList(ids)}, {"withdrawn", line.has("yes")}});
    else if (!ids.isEmpty())
        printResult(ids.join('\n'));
    return ExitStatus::Done;
}

} // namespace recto::app
