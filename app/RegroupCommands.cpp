#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/model/PageEdits.h"
#include "core/model/Regrouping.h"
#include "core/publish/Publication.h"
#include "core/workspace/Regroup.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {
namespace {

ExitStatus reportRegrouping(const CommandLine &line, const Workspace &workspace,
                            const Regrouping &done)
{
    for (const QString &notice : noticesAfter(done, workspace))
        printMessage(notice);
    QJsonArray items;
    for (const Item &item : done.after) {
        if (line.wantsJson())
            items.append(itemAsJson(item));
        else
            printItem(item);
    }
    if (line.wantsJson())
        printJson({{"items", items}});
    return ExitStatus::Done;
}

} // namespace

ExitStatus runSplit(const QStringList &arguments)
{
    CommandLine line("split", "ITEM",
                     Tr::tr("Splits an item into several. Nothing is converted again."));
    line.addOption(
        "at", "PAGES|contents",
        Tr::tr("The pages that begin new items, as in 5,9, or every top entry of the contents."));
    line.parse(arguments);
    if (line.operands().size() != 1)
        throw UsageError(Tr::tr("Name one item to split."));
    const QString places = line.required("at");
    Workspace workspace(line.workspaceFolder());
    const Item item = workspace.item(line.chosenItems(workspace).first()).value();
    const QSet<PageKey> starts = asUsage([&] {
        return places == "contents" ? startsOfTopEntries(item)
                                    : includedPagesAt(item, PageRanges(places));
    });
    asUsage([&] { partsOf(item, starts); });
    return reportRegrouping(line, workspace, splitItem(workspace, item.key, starts));
}

ExitStatus runJoin(const QStringList &arguments)
{
    CommandLine line(
        "join", "ITEM ITEM...",
        Tr::tr(
            "Puts the other items' pages after those of the first. Nothing is converted again."));
    line.parse(arguments);
    Workspace workspace(line.workspaceFolder());
    const QList<ItemKey> keys =
        line.operands().isEmpty() ? QList<ItemKey>() : line.chosenItems(workspace);
    if (keys.size() < 2)
        throw UsageError(Tr::tr("Choose two items or more to join."));
    return reportRegrouping(line, workspace, joinItems(workspace, keys));
}

} // namespace recto::app
