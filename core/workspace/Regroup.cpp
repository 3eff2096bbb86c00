#include "core/workspace/Regroup.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/model/Asset.h"
#include "core/model/ImageColumn.h"
#include "core/model/PageEdits.h"
#include "core/model/Regrouping.h"
#include "core/workspace/Database.h"
#include "core/workspace/ItemChange.h"
#include "core/workspace/ItemRows.h"
#include "core/workspace/KeptFiles.h"
#include "core/workspace/ResultRows.h"
#include "core/workspace/RevealingRows.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

Item requiredItem(const Workspace &workspace, ItemKey key)
{
    if (std::optional<Item> item = workspace.item(key))
        return *item;
    throw Error(Tr::tr("The item has been removed from the workspace."));
}

/// The ids that these items' pages have now, where a DLCS may hold them.
QHash<PageKey, QString> sentIdsOf(const Workspace &workspace, const QList<Item> &items)
{
    QHash<PageKey, QString> ids;
    for (const Item &item : items) {
        Statement row = workspace.database().run(
            "SELECT key, asset_id FROM pages WHERE item = ? AND asset_id IN "
            "(SELECT asset_id FROM submitted_assets WHERE item = ? AND NOT is_static)",
            {item.key, item.key});
        while (row.next())
            ids.insert(PageKey(row.integer(0)), row.text(1));
    }
    return ids;
}

/// Where ids do not hold the item's name, as with "MS12-{}", a part goes on counting.
void nameParts(QList<Item> &parts, const Item &whole, const Workspace &workspace)
{
    QHash<PageKey, QString> idsBefore;
    for (const Asset &asset : assetsOf(whole))
        idsBefore.insert(asset.page.key, asset.id());
    const bool idsHoldName = FormatString(whole.naming.formats[Field::Id], [](const QString &) {
                                 return true;
                             }).uses(FormatString::Kind::Name);
    int counted = 0;
    int suffix = 1;
    for (Item &part : parts) {
        while (part.id.isEmpty() || (part.key == ItemKey() && workspace.itemWithId(part.id)))
            part.id = whole.id + '-' + QString::number(++suffix);
        if (!idsHoldName) {
            part.naming.seed =
                qint32(std::min<qint64>(qint64(whole.naming.seed) + counted, INT_MAX));
            keepIds(part, idsBefore);
        }
        counted += part.includedCount();
    }
}

/// Gives a page's files a name in its new item's folder too. The old names go only once the
/// change is stored, so that a crash in between loses nothing.
class FileMover
{
public:
    explicit FileMover(const Workspace &workspace)
        : m_masters(workspace.folder() + "/masters/")
    {
    }

    /// Any path outside the items' folders stays as it is.
    QString intoFolderOf(const Item &item, const QString &path) const
    {
        const QString owner = path.mid(m_masters.size()).section('/', 0, 0);
        if (!path.startsWith(m_masters) || owner == item.uuid)
            return path;
        QString place = path.mid(m_masters.size() + owner.size());
        if (place.startsWith("/source/")) // Two uploads may have one name.
            place = "/source/" + owner.left(8) + place.mid(place.indexOf('/', 1));
        QString target = m_masters + item.uuid + place;
        if (QFile::exists(path))
            linkOrCopyFile(path, target);
        return target;
    }

    void moveMaster(const Item &item, Master &master)
    {
        if (master.file.startsWith(m_masters + item.uuid + '/'))
            return;
        m_leftBehind += master.files();
        master.file = intoFolderOf(item, master.file);
        if (master.preview)
            master.preview->file = intoFolderOf(item, master.preview->file);
    }

    void removeLeftBehind() const
    {
        for (const QString &file : m_leftBehind) {
            if (!file.isEmpty() && !QFile::remove(file))
                QDir(file).removeRecursively();
        }
    }

private:
    QString m_masters;
    QStringList m_leftBehind;
};

/// Gathers the items' present masters. Throws Error if one of them has changed.
Item resultsOfUnchanged(const Workspace &workspace, const QList<Item> &items)
{
    Item results;
    for (const Item &expected : items) {
        std::optional<Item> present =
            rows::readItem(workspace.database(), workspace.folder(), expected.key);
        if (present) {
            rows::readPages(workspace.database(), workspace.folder(), *present);
            rows::readResults(workspace.database(), workspace.folder(), *present);
            dropLocationsFromDescription(*present);
        }
        if (!present || !ItemChange{expected, *present}.isVoid())
            throw Error(Tr::tr("“%1” has changed in another way since.").arg(expected.label()));
        results.conversions.insert(present->conversions);
        results.lastPageNumber = std::max(results.lastPageNumber, present->lastPageNumber);
    }
    return results;
}

void takePages(const Workspace &workspace, Item &item, const Item &results, FileMover &files)
{
    const Database &database = workspace.database();
    Statement movePage =
        database.prepare("UPDATE pages SET item = ?, asset_id = NULL WHERE key = ?");
    for (Page &page : item.pages) {
        page.file = files.intoFolderOf(item, page.file);
        for (QString &sidecar : page.sidecars)
            sidecar = files.intoFolderOf(item, sidecar);
        movePage.run({item.key, page.key});
        if (Conversion conversion = results.conversions.value(page.key); conversion.master) {
            files.moveMaster(item, *conversion.master);
            rows::writeConversion(database, workspace.folder(), page.key, conversion);
        }
    }
    for (const QString table : {"revealing_copies", "revealing_pages"})
        database.run("UPDATE " + table +
                         " SET item = ? WHERE page IN (SELECT key FROM pages WHERE item = ?)",
                     {item.key, item.key});
    // So that restricting the item restricts them. A site's files stay with the book that shows
    // them.
    database.run("UPDATE submitted_assets SET item = ? WHERE NOT is_static AND page IN (SELECT key "
                 "FROM pages WHERE item = ?)",
                 {item.key, item.key});
}

/// What was published of an item, or withdrawn, still concerns the items that have its pages now.
void handOnHistory(const Database &database, const Item &before, const QList<Item> &after)
{
    const auto same = std::find_if(after.begin(), after.end(),
                                   [&before](const Item &item) { return item.key == before.key; });
    rows::noteFormerPages(database, before, same == after.end() ? Item() : *same);
    const QSet<PageKey> pages = allPagesOf(before);
    for (const Item &item : after) {
        if (item.key == before.key || !pages.intersects(allPagesOf(item)))
            continue;
        database.run("INSERT OR IGNORE INTO withdrawn_items SELECT ?, destination FROM "
                     "withdrawn_items WHERE item = ?",
                     {item.key, before.key});
        if (same != after.end())
            continue;
        for (const QString table : {"revealing_copies", "revealing_pages"})
            database.run("UPDATE " + table +
                             " SET item = ? WHERE item = ? AND page NOT IN (SELECT key FROM pages)",
                         {item.key, before.key});
    }
}

} // namespace

Regrouping splitItem(Workspace &workspace, ItemKey key, const QSet<PageKey> &starts)
{
    const Item whole = requiredItem(workspace, key);
    QList<Item> parts = partsOf(whole, starts);
    nameParts(parts, whole, workspace);
    const QHash<PageKey, QString> sent = sentIdsOf(workspace, {whole});
    for (Item &part : parts)
        keepIds(part, sent);
    return regroup(workspace, {{whole}, parts});
}

Regrouping joinItems(Workspace &workspace, const QList<ItemKey> &keys)
{
    QList<Item> items;
    for (const ItemKey key : keys)
        items.append(requiredItem(workspace, key));
    Item joined = joinedItem(items);
    keepIds(joined, sentIdsOf(workspace, items));
    return regroup(workspace, {items, {joined}});
}

Regrouping regroup(Workspace &workspace, Regrouping wanted)
{
    const Database &database = workspace.database();
    Transaction transaction(database);
    const Item results = resultsOfUnchanged(workspace, wanted.before);
    const auto isAmong = [](const Item &item, const QList<Item> &items) {
        return std::any_of(items.begin(), items.end(),
                           [&item](const Item &each) { return each.uuid == item.uuid; });
    };

    FileMover files(workspace);
    for (Item &item : wanted.after) {
        if (!isAmong(item, wanted.before) &&
            (workspace.itemWithId(item.id) || workspace.itemWithOrigin(item.origin)))
            throw Error(
                Tr::tr("Another item has taken the id %1 of “%2”.").arg(item.id, item.label()));
        item.lastPageNumber = std::max(item.lastPageNumber, results.lastPageNumber);

        rows::writeItem(database, workspace.folder(), item);
        takePages(workspace, item, results, files);
    }
    for (const Item &item : std::as_const(wanted.before))
        handOnHistory(database, item, wanted.after);
    QList<Item> gone = wanted.before;
    gone.removeIf([&](const Item &item) { return isAmong(item, wanted.after); });
    for (const Item &item : std::as_const(gone))
        database.run("DELETE FROM items WHERE key = ?", {item.key});
    for (Item &item : wanted.after) {
        workspace.requireGoodNames(item);
        rows::writePages(database, workspace.folder(), item);
        database.run("UPDATE items SET revision = revision + 1 WHERE key = ?", {item.key});
    }
    transaction.commit();

    files.removeLeftBehind();
    for (const Item &item : std::as_const(gone)) {
        moveOwnFiles(workspace.folderOf(item), keptFolderOf(workspace, item));
        QDir(workspace.folderOf(item)).removeRecursively();
    }
    for (Item &item : wanted.after) {
        if (!isAmong(item, wanted.before)) {
            moveOwnFiles(keptFolderOf(workspace, item), workspace.folderOf(item));
            QDir().rmdir(keptFolderOf(workspace, item));
        }
        item = requiredItem(workspace, item.key);
    }
    return wanted;
}

} // namespace recto
