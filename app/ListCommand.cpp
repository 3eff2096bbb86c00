#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

namespace recto::app {

ExitStatus runList(const QStringList &arguments)
{
    CommandLine line("list", "[ITEM...]", Tr::tr("Lists the items and their assets."));
    line.parse(arguments);

    const Workspace workspace(line.workspaceFolder());
    QJsonArray items;
    for (const ItemKey key : line.chosenItems(workspace)) {
        const std::optional<Item> item = workspace.item(key);
        if (item && line.wantsJson())
            items.append(withLinks(itemAsJson(*item), BookLinks::of(booksOf(workspace, key))));
        else if (item)
            printItem(*item);
    }
    if (line.wantsJson())
        printJson({{"items", items}});
    return ExitStatus::Done;
}

} // namespace recto::app
