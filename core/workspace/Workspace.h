#pragma once

#include "core/model/CorrectedText.h"
#include "core/model/Item.h"
#include "core/model/NamingRules.h"

#include <QSet>

#include <functional>
#include <memory>

namespace recto {

class Database;

/// What serving one asset needs, found without reading its item's other pages.
struct StoredAsset {
    ItemKey item{};
    PageKey page{};
    Delivery delivery;
    std::optional<Master> master;
};

/// A folder with one SQLite database and the masters. An instance belongs to the thread that made
/// it and is cheap to make; any number, in any processes, may share a folder. Throws Error.
class Workspace
{
public:
    /// Makes the workspace if it is absent.
    explicit Workspace(const QString &folder);
    ~Workspace();
    Q_DISABLE_COPY_MOVE(Workspace)

    /// An instance that the calling thread keeps until it ends or asks for another folder's.
    static Workspace &ofThisThread(const QString &folder);

    static QString defaultFolder();
    static bool existsAt(const QString &folder);

    QString folder() const { return m_folder; }

    /// For the stores that keep tables of their own here.
    const Database &database() const { return *m_database; }

    enum class Detail { Whole, WithoutPages };

    /// In the order of adding.
    QList<Item> items(Detail detail = Detail::Whole) const;
    std::optional<Item> item(ItemKey key, Detail detail = Detail::Whole) const;
    std::optional<ItemKey> itemWithId(const QString &id) const;
    std::optional<ItemKey> itemWithOrigin(const QString &origin) const;
    std::optional<ItemKey> itemWithUuid(const QString &uuid) const;

    /// The split or joined items that have pages of this origin.
    QList<ItemKey> itemsSharing(const QString &origin) const;

    /// The one added last, if two tables have the same name.
    std::optional<ItemKey> itemWithRecord(const QString &resource, const QString &id) const;
    std::optional<StoredAsset> asset(const QString &id) const;
    std::optional<ItemKey> itemWithSourceAsset(const QString &id) const;

    /// With the curator's corrections.
    PageText textOf(PageKey page) const { return correctedTextOf(page).lines(); }
    CorrectedText correctedTextOf(PageKey page) const;

    /// As a stage last made it, even if that is stale.
    PageText textOf(PageKey page, const Stage &stage) const;

    /// Whether an included page is converted, and is something to see or hear.
    bool hasCanvases(ItemKey key) const;

    /// An item's pages that have text. With a phrase, those that may have it: see TextSearch.h.
    QSet<PageKey> pagesWithText(ItemKey key, const QString &foldedPhrase = {}) const;

    /// For checkNaming(): who, other than this item, has an asset id.
    IdOwner idOwnersOtherThan(ItemKey key) const;

    /// Throws NamingError.
    void requireGoodNames(const Item &item) const;

    /// Stores a new item under a free id, and returns it with its keys; or nothing, if its origin
    /// is here already. Throws NamingError.
    std::optional<Item> add(Item item);

    /// Applies `change` to the item as it is stored now, so that another program's edits to its
    /// other parts stand. Pages without a key are added, and results that it drops are deleted.
    /// Throws NamingError, changing nothing.
    Item edit(ItemKey key, const std::function<void(Item &)> &change);

    /// Deletes the item, never its source. Its masters go too, or to `keepMastersAt` if given.
    /// Its own copies of files are kept: see KeptFiles.h.
    void remove(ItemKey key, const QString &keepMastersAt = {});

    /// Each item's count of changes. An edit and a call of record() each add one.
    QMap<ItemKey, qint64> revisions() const;

    /// Differs after any other instance has written to the workspace.
    qint64 outsideVersion() const;

    /// Copies the database, without the masters, into a folder: a place to try changes out.
    void copyDatabaseTo(const QString &folder) const;

    /// Where an item's masters, and any files of its own, belong.
    QString folderOf(const Item &item) const;

    /// Records results, whose master is in place, and deletes the master that it replaces. Returns
    /// false, deleting the new master instead, if the page no longer wants that master's recipe.
    bool record(PageKey page, const PageResults &results);

    /// The same for a master and the page's present text.
    bool record(PageKey page, const Conversion &conversion, const PageText &text = {});

    /// Makes these pages wait for their masters again.
    void forgetConversions(const QList<PageKey> &pages);

private:
    QString m_folder;
    std::unique_ptr<Database> m_database;
};

} // namespace recto
