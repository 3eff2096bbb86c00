#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/IdMoveOptions.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/convert/Relink.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

RelinkReport relinkAsAsked(const CommandLine &line, Workspace &workspace)
{
    ProgressLine progress;
    const RelinkOptions options{
        .password = qEnvironmentVariable("RECTO_PDF_PASSWORD"),
        .takesDifferent = line.has("force"),
        .onProgress = [&](int done, int total) { progress.show(Tr::tr("Checking"), done, total); }};
    try {
        return relinkItem(workspace, line.chosenItems(workspace).first(), line.required("to"),
                          options);
    } catch (const DifferentSourceError &error) {
        throw Error(error.message() + ' ' +
                    Tr::tr("Nothing was changed. To take it all the same, use --force."));
    } catch (const PasswordError &error) {
        throw Error(error.message() + ' ' + Tr::tr("Put the password in RECTO_PDF_PASSWORD."));
    }
}

} // namespace

ExitStatus runRelink(const QStringList &arguments)
{
    CommandLine line("relink", "ITEM",
                     Tr::tr("Points an item at its source's new place, keeping its ids, settings "
                            "and masters. What moved with it is relinked too."));
    line.addOption("to", "PATH", Tr::tr("Where the source is now."));
    line.addFlag("force", Tr::tr("Take it even if its content differs."));
    addKeepIdsFlag(line);
    line.parse(arguments);
    if (line.operands().size() != 1)
        throw UsageError(Tr::tr("Name one item to relink."));

    Workspace workspace(line.workspaceFolder());
    const RelinkReport report = relinkAsAsked(line, workspace);
    for (const QString &remark : report.remarks)
        printMessage(remark);
    QJsonArray items;
    int waiting = 0;
    for (const Item &relinked : report.items) {
        const Item item = keepIdsOrWarn(line, workspace, relinked);
        for (const QString &warning : line.has("force") ? item.warnings : QStringList())
            printMessage(item.id + ": " + warning);
        waiting += item.waitingCount();
        if (line.wantsJson())
            items.append(itemAsJson(item));
        else
            printItem(item);
    }
    if (waiting > 0)
        printMessage(Tr::tr("Add the source again to convert %n page(s).", nullptr, waiting));
    if (line.wantsJson())
        printJson({{"items", items}});
    return ExitStatus::Done;
}

} // namespace recto::app
