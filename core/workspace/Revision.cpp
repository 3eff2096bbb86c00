#include "core/workspace/Revision.h"

#include "core/model/Redactions.h"
#include "core/workspace/Database.h"
#include "core/workspace/HiddenContent.h"
#include "core/workspace/ItemRows.h"
#include "core/workspace/ResultRows.h"
#include "core/workspace/RevealingRows.h"

#include <QSet>

namespace recto::rows {
namespace {

QStringList writeOwnPages(const Database &database, const QString &workspaceFolder,
                          const Item &before, Item &item)
{
    writePages(database, workspaceFolder, item);
    rememberHidden(database, before, item);
    noteFormerPages(database, before, item);
    noteRevealingCopies(database, before, item);
    return reviseResults(database, before, item);
}

/// Those that may have a page of the same frame as one of the changed ones.
QSet<ItemKey> itemsNear(const Database &database, const QList<RedactionChange> &changes)
{
    QSet<ItemKey> items;
    Statement row = database.prepare(
        "SELECT item FROM pages WHERE stamp = ? AND frame IS ? UNION SELECT item FROM pages WHERE "
        "origin = ? AND origin != '' AND origin_position = ?");
    for (const RedactionChange &change : changes) {
        const Page &page = change.page;
        row.run({page.stamp, page.frame, page.provenance.origin, page.provenance.position});
        while (row.next())
            items.insert(ItemKey(row.integer(0)));
    }
    return items;
}

} // namespace

void keepHidden(const Database &database, const Item &before, Item &item)
{
    if (before.key != ItemKey()) {
        shareRedactions(redactionChangesOf(before, item), item);
        doubtMovedRedactions(before, item);
    }
    // One that comes back by Undo is as it was.
    if (before.key == item.key)
        recallHidden(database, before, item);
}

QStringList writeRevisedPages(const Database &database, const QString &workspaceFolder,
                              const Item &before, Item &item)
{
    QStringList unusedMasters = writeOwnPages(database, workspaceFolder, before, item);
    QList<RedactionChange> changes = redactionChangesOf(before, item);
    // A position tells the halves apart only within an item.
    for (RedactionChange &change : changes) {
        if (change.page.provenance.origin.isEmpty())
            change.page.half.reset();
    }
    for (const ItemKey key : itemsNear(database, changes) - QSet{item.key}) {
        Item was = readItem(database, workspaceFolder, key).value();
        readPages(database, workspaceFolder, was);
        readResults(database, workspaceFolder, was);
        Item other = was;
        shareRedactions(changes, other);
        if (other == was)
            continue;
        doubtMovedRedactions(was, other);
        writeItem(database, workspaceFolder, other);
        database.run("UPDATE items SET revision = revision + 1 WHERE key = ?", {key});
        unusedMasters += writeOwnPages(database, workspaceFolder, was, other);
    }
    return unusedMasters;
}

} // namespace recto::rows
