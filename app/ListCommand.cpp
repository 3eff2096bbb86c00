#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "app/ItemReport.h"
#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/publish/SavedDestinations.h"
#include "core/publish/Withdrawing.h"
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
        if (!item)
            continue;
        const QStringList withdrawals = withdrawalsOf(workspace, key);
        if (line.wantsJson()) {
            QJsonObject json = withLinks(itemAsJson(*item), BookLinks::of(booksOf(workspace, key)));
            if (!withdrawals.isEmpty())
                json["withdrawnFrom"] = QJsonArray::fromStringList(withdrawals);
            items.append(json);
            continue;
        }
        printItem(*item);
        if (const QString reason = whyHeldBack(*item); !reason.isEmpty())
            printResult("  " + reason);
        if (!withdrawals.isEmpty())
            printResult("  " + Tr::tr("withdrawn from %1").arg(namesOfDestinations(withdrawals)));
    }
    if (line.wantsJson())
        printJson({{"items", items}});
    return ExitStatus::Done;
}

} // namespace recto::app
