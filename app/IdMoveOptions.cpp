#include "app/IdMoveOptions.h"

#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/model/PageEdits.h"
#include "core/publish/PublishedIds.h"
#include "core/workspace/Workspace.h"

namespace recto::app {

void addKeepIdsFlag(CommandLine &line)
{
    line.addFlag("keep-ids", Tr::tr("Keep published ids with their pages, if they would move."));
}

Item keepIdsOrWarn(const CommandLine &line, Workspace &workspace, const Item &item)
{
    const QList<JournalEntry> journal = Journal(workspace).entriesOf(item.key);
    const QList<IdMove> moves = movedIds(item, journal);
    if (moves.isEmpty())
        return item;
    if (!line.has("keep-ids")) {
        printMessage(idMovesInWords(item, moves) + ' ' + keepIdsAdvice());
        return item;
    }
    printMessage(item.id + ": " +
                 Tr::tr("Kept with their pages: %n published id(s).", nullptr, int(moves.size())));
    return workspace.edit(item.key,
                          [&journal](Item &stored) { keepPublishedIds(stored, journal); });
}

void keepRelabelledIdsOrWarn(const CommandLine &line, const Item &before, Item &after,
                             const QList<JournalEntry> &journal)
{
    if (!line.has("labels-from") && !line.has("page-label") && !line.has("labels-from-names"))
        return;
    const QHash<PageKey, QString> changed = changedPublishedIds(before, after, journal);
    if (line.has("keep-ids"))
        keepIds(after, changed);
    else if (!changed.isEmpty())
        printMessage(after.id + ": " + changedIdsInWords(after, changed) + ' ' + keepIdsAdvice());
}

QString keepIdsAdvice()
{
    return Tr::tr("--keep-ids keeps them with their pages.");
}

} // namespace recto::app
