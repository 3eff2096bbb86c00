#include "app/CommandLine.h"
#include "app/Commands.h"
#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/publish/Publication.h"
#include "core/workspace/KeptFiles.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto::app {

ExitStatus runRemove(const QStringList &arguments)
{
    CommandLine line("remove", "ITEM...",
                     Tr::tr("Removes items and their masters from the workspace. Sources, and what "
                            "is on a DLCS, stay. Files that were uploaded, fetched or unpacked "
                            "into the workspace are moved to its folder “removed”."));
    line.parse(arguments);
    if (line.operands().isEmpty())
        throw UsageError(Tr::tr("Name the items to remove."));

    Workspace workspace(line.workspaceFolder());
    QJsonArray kept;
    QList<JournalEntry> published;
    for (const ItemKey key : line.chosenItems(workspace)) {
        const std::optional<Item> item = workspace.item(key, Workspace::Detail::WithoutPages);
        workspace.remove(key);
        published += Journal(workspace).entriesOf(key);
        if (item && hasFilesToKeep(workspace, *item)) {
            printMessage(keptFilesNotice(workspace, {*item}));
            kept.append(QJsonObject{{"id", item->id}, {"folder", keptFolderOf(workspace, *item)}});
        }
    }
    if (const QString notice = stillPublishedNotice(published); !notice.isEmpty())
        printMessage(notice);
    if (line.wantsJson())
        printJson({{"removed", QJsonArray::fromStringList(line.operands())}, {"kept", kept}});
    return ExitStatus::Done;
}

} // namespace recto::app
