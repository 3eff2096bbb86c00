#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/sources/Import.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runRelink(const QStringList &arguments)
{
    CommandLine line(
        "relink", "ITEM",
        Tr::tr("Points an item at its source's new place, keeping its ids and settings."));
    line.addOption("to", "PATH", Tr::tr("Where the source is now."));
    line.parse(arguments);
    if (line.operands().size() != 1)
        throw UsageError(Tr::tr("Name one item to relink."));

    Workspace workspace(line.workspaceFolder());
    const ImportOutcome outcome =
        reread(workspace, line.chosenItems(workspace).first(), line.required("to"),
               qEnvironmentVariable("RECTO_PDF_PASSWORD"));
    if (!outcome.succeeded())
        throw Error(outcome.error);
    if (line.wantsJson())
        printJson({{"items", QJsonArray{itemAsJson(outcome.item)}}});
    else
        printItem(outcome.item);
    return ExitStatus::Done;
}

} // namespace recto::app
