#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runRemove(const QStringList &arguments)
{
    CommandLine line("remove", "ITEM...",
                     Tr::tr("Removes items and their masters from the workspace. Sources, and what "
                            "is on a DLCS, stay."));
    line.parse(arguments);
    if (line.operands().isEmpty())
        throw UsageError(Tr::tr("Name the items to remove."));

    Workspace workspace(line.workspaceFolder());
    for (const ItemKey key : line.chosenItems(workspace))
        workspace.remove(key);
    if (line.wantsJson())
        printJson({{"removed", QJsonArray::fromStringList(line.operands())}});
    return ExitStatus::Done;
}

} // namespace recto::app
