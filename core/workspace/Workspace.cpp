#include "core/workspace/Workspace.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/model/ImageColumn.h"
#include "core/model/ItemLimits.h"
#include "core/model/Namer.h"
#include "core/model/ParentFolders.h"
#include "core/model/SafeId.h"
#include "core/workspace/Database.h"
#include "core/workspace/ItemRows.h"
#include "core/workspace/KeptFiles.h"
#include "core/workspace/Migrations.h"
#include "core/workspace/ResultRows.h"
#include "core/workspace/RevealingRows.h"
#include "core/workspace/Revision.h"
#include "core/workspace/TextRows.h"

#include <QDir>
#include <QSet>
#include <QStandardPaths>
#include <QThreadStorage>
#include <QUuid>

namespace recto {
namespace {

QString databasePath(const QString &folder)
{
    return folder + "/workspace.sqlite";
}

std::optional<ItemKey> firstKey(Statement rows)
{
    return rows.next() ? std::optional(ItemKey(rows.integer(0))) : std::nullopt;
}

std::optional<Item> loadItem(const Workspace &workspace, ItemKey key, Workspace::Detail detail)
{
    std::optional<Item> item = rows::readItem(workspace.database(), workspace.folder(), key);
    if (item && detail == Workspace::Detail::Whole) {
        rows::readPages(workspace.database(), workspace.folder(), *item);
        rows::readResults(workspace.database(), workspace.folder(), *item);
        dropLocationsFromDescription(*item); // Format 1 may hold a table's image column there.
    }
    return item;
}

QStringList masterFilesOf(const Workspace &workspace, PageKey page)
{
    Statement row = workspace.database().run(
        "SELECT master FROM conversions WHERE page = ? AND master IS NOT NULL", {page});
    return row.next() ? rows::loadedMaster(row.json(0), workspace.folder()).files() : QStringList();
}

void removeFiles(const QStringList &files, const QStringList &except = {})
{
    for (const QString &file : files) {
        if (!file.isEmpty() && !except.contains(file) && !QFile::remove(file))
            QDir(file).removeRecursively();
    }
}

/// A title is stored at each keystroke, and no page's row follows from that or the contents.
bool differsInDescriptionAlone(Item item, const Item &before)
{
    item.description = before.description;
    item.contents = before.contents;
    return item == before;
}

void noteChangeTo(const Database &database, PageKey page)
{
    database.run("UPDATE items SET revision = revision + 1 WHERE key = (SELECT item FROM pages "
                 "WHERE key = ?)",
                 {page});
}

} // namespace

Workspace::Workspace(const QString &folder)
    : m_folder(QDir::cleanPath(QDir(folder).absolutePath()))
{
    makeFolder(m_folder);
    m_database = std::make_unique<Database>(databasePath(m_folder));
    migrate(*m_database, databasePath(m_folder));
    m_database->run("PRAGMA foreign_keys = ON");
}

Workspace::~Workspace() = default;

Workspace &Workspace::ofThisThread(const QString &folder)
{
    // Unlike thread_local, this ends while the thread's Qt data is still there.
    static QThreadStorage<Workspace *> instances;
    if (!instances.localData() || instances.localData()->folder() != QDir(folder).absolutePath())
        instances.setLocalData(new Workspace(folder));
    return *instances.localData();
}

QString Workspace::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/recto/workspace";
}

bool Workspace::existsAt(const QString &folder)
{
    return QFile::exists(databasePath(folder));
}

QList<Item> Workspace::items(Detail detail) const
{
    const Transaction snapshot(*m_database, Transaction::Mode::Read);
    QList<Item> items;
    for (Statement row = m_database->run("SELECT key FROM items ORDER BY key"); row.next();)
        items.append(loadItem(*this, ItemKey(row.integer(0)), detail).value());
    return items;
}

std::optional<Item> Workspace::item(ItemKey key, Detail detail) const
{
    const Transaction snapshot(*m_database, Transaction::Mode::Read);
    return loadItem(*this, key, detail);
}

std::optional<ItemKey> Workspace::itemWithId(const QString &id) const
{
    return firstKey(m_database->run("SELECT key FROM items WHERE id = ?", {id}));
}

std::optional<ItemKey> Workspace::itemWithOrigin(const QString &origin) const
{
    return firstKey(m_database->run("SELECT key FROM items WHERE origin = ?", {origin}));
}

QList<ItemKey> Workspace::itemsSharing(const QString &origin) const
{
    QList<ItemKey> keys;
    Statement row = m_database->run(
        "SELECT DISTINCT item FROM pages WHERE origin = ? AND origin != '' ORDER BY item",
        {origin});
    while (row.next())
        keys.append(ItemKey(row.integer(0)));
    return keys;
}

std::optional<ItemKey> Workspace::itemWithUuid(const QString &uuid) const
{
    return firstKey(m_database->run("SELECT key FROM items WHERE uuid = ?", {uuid}));
}

std::optional<ItemKey> Workspace::itemWithRecord(const QString &resource, const QString &id) const
{
    return firstKey(m_database->run("SELECT key FROM items WHERE record = ? ORDER BY key DESC",
                                    {rows::recordKey(resource, id)}));
}

std::optional<StoredAsset> Workspace::asset(const QString &id) const
{
    Statement row = m_database->run(
        "SELECT item, pages.key, master, settings ->> 'delivery' FROM pages "
        "JOIN items ON item = items.key "
        "LEFT JOIN conversions ON page = pages.key AND conversions.recipe = pages.recipe "
        "WHERE asset_id = ?",
        {id});
    if (!row.next())
        return std::nullopt;
    StoredAsset asset{ItemKey(row.integer(0)), PageKey(row.integer(1)),
                      Delivery::fromJson(row.json(3))};
    if (!row.isNull(2))
        asset.master = rows::loadedMaster(row.json(2), m_folder);
    return asset;
}

std::optional<ItemKey> Workspace::itemWithSourceAsset(const QString &id) const
{
    return firstKey(m_database->run("SELECT key FROM items WHERE source_asset_id = ?", {id}));
}

QSet<PageKey> Workspace::pagesWithText(ItemKey key, const QString &foldedPhrase) const
{
    return rows::pagesWithLetters(*m_database, key, foldedPhrase);
}

bool Workspace::hasCanvases(ItemKey key) const
{
    return m_database
        ->run("SELECT 1 FROM pages JOIN conversions ON page = key AND conversions.recipe = "
              "pages.recipe WHERE item = ? AND asset_id IS NOT NULL "
              "AND (master ->> 'width' > 0 OR master ->> 'duration' > 0) LIMIT 1",
              {key})
        .next();
}

CorrectedText Workspace::correctedTextOf(PageKey page) const
{
    return rows::readCorrectedText(*m_database, page);
}

PageText Workspace::textOf(PageKey page, const Stage &stage) const
{
    return rows::readText(*m_database, page, stage.name);
}

IdOwner Workspace::idOwnersOtherThan(ItemKey key) const
{
    const auto lookup = std::make_shared<Statement>(m_database->prepare(
        "SELECT name FROM items WHERE key != ? AND "
        "(key = (SELECT item FROM pages WHERE asset_id = ?) OR source_asset_id = ?)"));
    return [lookup, key](const QString &assetId) {
        std::optional<QString> owner;
        for (lookup->run({key, assetId, assetId}); lookup->next();)
            owner = lookup->text(0);
        return owner;
    };
}

void Workspace::requireGoodNames(const Item &item) const
{
    const QList<NamingProblem> problems = checkNaming(item, idOwnersOtherThan(item.key));
    if (!problems.isEmpty())
        throw NamingError(problems);
}

std::optional<Item> Workspace::add(Item item)
{
    requireShortTexts(item);
    Transaction transaction(*m_database);
    if (itemWithOrigin(item.origin))
        return std::nullopt;
    if (item.uuid.isEmpty())
        item.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);

    if (item.parentFolders.isEmpty())
        item.parentFolders = parentFoldersOf(item);

    // The default template must work even if another item was given the ids that it would take.
    const bool hasDefaultIds = item.naming.formats[Field::Id] == Template().formats[Field::Id];
    const auto defaultIdsAreTaken = [&] {
        return hasDefaultIds &&
               checkNaming(item, idOwnersOtherThan({})).size() > checkNaming(item).size();
    };
    const QString stem = safeIdPart(item.name);
    if (item.id.isEmpty())
        item.id = stem;
    for (int suffix = 2; itemWithId(item.id) || defaultIdsAreTaken(); ++suffix)
        item.id = stem + '-' + QString::number(suffix);
    if (item.key == ItemKey())
        item.lastPageNumber = 0; // It may be the copy of another.

    rows::keepHidden(*m_database, {}, item);
    requireGoodNames(item);
    rows::writeItem(*m_database, m_folder, item);
    rows::writeRevisedPages(*m_database, m_folder, {}, item);
    transaction.commit();
    return item;
}

Item Workspace::edit(ItemKey key, const std::function<void(Item &)> &change)
{
    Transaction transaction(*m_database);
    const std::optional<Item> before = loadItem(*this, key, Detail::Whole);
    if (!before)
        throw Error(Tr::tr("The item has been removed from the workspace."));
    Item item = *before;
    change(item);
    requireShortTexts(item, *before);
    if (item.origin != before->origin && itemWithOrigin(item.origin))
        throw Error(Tr::tr("%1 is in this workspace already.").arg(item.source));

    const bool leavesPages = differsInDescriptionAlone(item, *before);
    if (!leavesPages) {
        rows::keepHidden(*m_database, *before, item);
        requireGoodNames(item);
    }
    rows::writeItem(*m_database, m_folder, item);
    m_database->run("UPDATE items SET revision = revision + 1 WHERE key = ?", {key});
    const QStringList unusedMasters =
        leavesPages ? QStringList() : rows::writeRevisedPages(*m_database, m_folder, *before, item);
    transaction.commit();
    removeFiles(unusedMasters);
    return item;
}

void Workspace::remove(ItemKey key, const QString &keepMastersAt)
{
    const std::optional<Item> gone = item(key);
    if (!gone)
        return;
    const QString kept = keptFolderOf(*this, *gone);
    if (hasFilesToKeep(*this, *gone))
        makeFolder(kept); // If there is no room for it, the item stays.
    Transaction transaction(*m_database);
    rows::noteFormerPages(*m_database, *gone, {});
    m_database->run("DELETE FROM items WHERE key = ?", {key});
    transaction.commit();
    moveOwnFiles(folderOf(*gone), kept);
    if (keepMastersAt.isEmpty() || !QDir().rename(folderOf(*gone), keepMastersAt))
        QDir(folderOf(*gone)).removeRecursively();
}

QMap<ItemKey, qint64> Workspace::revisions() const
{
    QMap<ItemKey, qint64> revisions;
    for (Statement row = m_database->run("SELECT key, revision FROM items"); row.next();)
        revisions.insert(ItemKey(row.integer(0)), row.integer(1));
    return revisions;
}

qint64 Workspace::outsideVersion() const
{
    Statement row = m_database->run("PRAGMA data_version");
    return row.next() ? row.integer(0) : 0;
}

void Workspace::copyDatabaseTo(const QString &folder) const
{
    m_database->run("VACUUM INTO ?", {databasePath(folder)});
}

QString Workspace::folderOf(const Item &item) const
{
    return m_folder + "/masters/" + item.uuid;
}

bool Workspace::record(PageKey page, const PageResults &results)
{
    Transaction transaction(*m_database);
    QStringList oldFiles;
    QStringList newFiles;
    std::optional<QString> masterRecipe;
    if (results.conversion) {
        oldFiles = masterFilesOf(*this, page);
        newFiles = results.conversion->master.value_or(Master()).files();
        masterRecipe = results.conversion->recipe;
    }
    const bool isWanted =
        m_database
            ->run("SELECT 1 FROM pages WHERE key = ? AND recipe = ifnull(?, recipe)",
                  {page, masterRecipe})
            .next();
    if (isWanted) {
        noteChangeTo(*m_database, page);
        if (results.conversion)
            rows::writeConversion(*m_database, m_folder, page, *results.conversion);
        rows::writeStageResults(*m_database, page, results);
    }
    transaction.commit();
    removeFiles(isWanted ? oldFiles : newFiles, isWanted ? newFiles : oldFiles);
    return isWanted;
}

bool Workspace::record(PageKey page, const Conversion &conversion, const PageText &text)
{
    PageResults results{.conversion = conversion, .text = text};
    if (Statement row = m_database->run("SELECT text_recipe FROM pages WHERE key = ?", {page});
        conversion.master && row.next())
        results.stages.insert(textStage.name, {row.text(0), digestOf(text)});
    return record(page, results);
}

void Workspace::forgetConversions(const QList<PageKey> &pages)
{
    if (pages.isEmpty())
        return;
    Transaction transaction(*m_database);
    QStringList files;
    for (const PageKey page : pages) {
        files += masterFilesOf(*this, page);
        noteChangeTo(*m_database, page);
        m_database->run("DELETE FROM conversions WHERE page = ?", {page});
    }
    transaction.commit();
    removeFiles(files);
}

} // namespace recto
