#include "core/publish/Withdrawing.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/publish/Books.h"
#include "core/publish/ShownPages.h"
#include "core/publish/exports/ExportJournal.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QFile>

namespace recto {
namespace {

QList<PublishedBook> booksAtDestination(const Workspace &workspace, const QString &destination)
{
    QList<PublishedBook> books;
    Statement row = workspace.database().run(
        "SELECT DISTINCT host FROM published_books WHERE destination = ?", {destination});
    while (row.next())
        books += BookJournal(workspace.folder(), row.text(0)).books();
    books.removeIf([&](const PublishedBook &book) { return book.destination != destination; });
    return books;
}

/// An item that was removed and added again has a new key, and the same ids.
class PresentOwners
{
public:
    PresentOwners(const Workspace &workspace, const QList<PublishedBook> &books)
        : m_workspace(workspace)
        , m_present(workspace.revisions())
    {
        for (const PublishedBook &book : books)
            m_bookIds.insert(book.item, book.itemId);
    }

    bool isRemoved(ItemKey item) const { return !m_present.contains(item); }

    ItemKey ofBook(ItemKey item) const
    {
        return isRemoved(item) ? m_workspace.itemWithId(m_bookIds[item]).value_or(item) : item;
    }

    ItemKey of(const JournalEntry &entry) const
    {
        // A site's files go with their book, whichever item has their ids now.
        if (!isRemoved(entry.item) || (entry.isStatic && m_bookIds.contains(entry.item)))
            return ofBook(entry.item);
        const std::optional<StoredAsset> asset = m_workspace.asset(entry.id());
        return asset ? asset->item
                     : m_workspace.itemWithSourceAsset(entry.id()).value_or(entry.item);
    }

private:
    const Workspace &m_workspace;
    QMap<ItemKey, qint64> m_present;
    QHash<ItemKey, QString> m_bookIds;
};

/// The items whose books show pages that are now the chosen items'.
QSet<ItemKey> itemsShowingPagesOf(const Workspace &workspace, const QList<PublishedBook> &books,
                                  const QSet<ItemKey> &chosen)
{
    QSet<QString> hosts;
    for (const PublishedBook &book : books)
        hosts.insert(book.host);
    QSet<ItemKey> items;
    for (const QString &host : std::as_const(hosts)) {
        const auto holders = ShownPages(workspace, host).presentHolders();
        for (auto holder = holders.begin(); holder != holders.end(); ++holder) {
            if (chosen.contains(holder.value()))
                items.insert(holder.key());
        }
    }
    return items;
}

/// Those of the chosen items of which the plan leaves nothing there.
QList<ItemKey> itemsTakenWhole(const Workspace &workspace, const WithdrawalRequest &request,
                               const QList<JournalEntry> &entries, const PresentOwners &owners)
{
    QSet<ItemKey> whole;
    const QSet<ItemKey> emptied = itemsWithdrawnWhole(workspace, entries);
    for (const JournalEntry &entry : entries) {
        if (emptied.contains(entry.item))
            whole.insert(owners.of(entry));
    }
    QList<ItemKey> items = request.items;
    items.removeIf([&](ItemKey key) {
        return !whole.contains(key) &&
               (!request.onlyAssets.isEmpty() ||
                !destinationsShowingPagesOf(workspace, key).contains(request.destination));
    });
    return items;
}

} // namespace

WithdrawalPlan planWithdrawal(const Workspace &workspace, const WithdrawalRequest &request)
{
    WithdrawalPlan plan{request.destination};
    const QList<PublishedBook> books = booksAtDestination(workspace, request.destination);
    const PresentOwners owners(workspace, books);
    const QSet<ItemKey> chosen(request.items.begin(), request.items.end());
    const auto isChosen = [&](ItemKey owner) {
        return request.ofRemovedItems ? owners.isRemoved(owner) : chosen.contains(owner);
    };
    const bool takesBooks = !request.onlyLeftBehind && request.onlyAssets.isEmpty();
    const QSet<ItemKey> showing = takesBooks && !request.ofRemovedItems
                                      ? itemsShowingPagesOf(workspace, books, chosen)
                                      : QSet<ItemKey>();

    plan.entries = request.onlyLeftBehind
                       ? leftBehind(workspace, request.destination)
                       : Journal(workspace).entriesAt(request.destination).values();
    plan.entries.removeIf([&](const JournalEntry &entry) {
        return !entry.mayBeThere() ||
               !(isChosen(owners.of(entry)) || (entry.isStatic && showing.contains(entry.item))) ||
               (!request.onlyAssets.isEmpty() && !request.onlyAssets.contains(entry.id()));
    });
    std::sort(plan.entries.begin(), plan.entries.end(),
              [](const auto &left, const auto &right) { return left.id() < right.id(); });
    if (!request.onlyLeftBehind && !request.ofRemovedItems)
        plan.items = itemsTakenWhole(workspace, request, plan.entries, owners);

    const QSet<ItemKey> emptied = itemsWithdrawnWhole(workspace, plan.entries);
    for (const PublishedBook &book : books) {
        const bool isOwn = takesBooks && isChosen(owners.ofBook(book.item));
        if ((isOwn || showing.contains(book.item)) && !emptied.contains(book.item))
            plan.books.append(book);
        if (!isOwn && showing.contains(book.item) && !owners.isRemoved(book.item))
            plan.warnings.append(Tr::tr("“%1” was published with some of these pages, so it goes "
                                        "too. Submit it again to have it back without them.")
                                     .arg(book.itemId));
    }
    plan.warnings.removeDuplicates();
    return plan;
}

Withdrawal carryOutWithdrawal(const QString &workspaceFolder, const Destination &destination,
                              const Secrets &secrets, const SubmissionOptions &options,
                              const WithdrawalPlan &plan)
{
    // First, so that no submission after an interruption puts back what has gone.
    const Database &database = Workspace::ofThisThread(workspaceFolder).database();
    Transaction transaction(database);
    for (const ItemKey item : plan.items)
        database.run("REPLACE INTO withdrawn_items VALUES (?, ?)", {item, plan.destination});
    transaction.commit();

    Withdrawal withdrawal =
        publisherFor(workspaceFolder, destination, secrets, options)->withdraw(plan.entries);
    QSet<ItemKey> items;
    for (const PublishedBook &book : plan.books)
        items.insert(book.item);
    withdrawal.notes += Books(workspaceFolder, destination, secrets, options).takeDownAlone(items);
    withdrawal.notes += plan.warnings;
    return withdrawal;
}

QStringList destinationsOfRemovedItems(const Workspace &workspace)
{
    QStringList destinations;
    Statement row = workspace.database().run(
        "SELECT destination FROM submitted_assets WHERE item NOT IN (SELECT key FROM items) UNION "
        "SELECT destination FROM published_books WHERE item NOT IN (SELECT key FROM items)");
    while (row.next())
        destinations.append(row.text(0));
    destinations.removeIf([&workspace](const QString &destination) {
        return planWithdrawal(workspace, {.destination = destination, .ofRemovedItems = true})
            .isEmpty();
    });
    return destinations;
}

QStringList withdrawalsOf(const Workspace &workspace, ItemKey item)
{
    QStringList destinations;
    Statement row =
        workspace.database().run("SELECT destination FROM withdrawn_items WHERE item = ?", {item});
    while (row.next())
        destinations.append(row.text(0));
    return destinations;
}

QList<ItemKey> withdrawnAmong(const Workspace &workspace, const QList<ItemKey> &items,
                              const QString &destination)
{
    QSet<ItemKey> withdrawn;
    Statement row = workspace.database().run(
        "SELECT item FROM withdrawn_items WHERE destination = ?", {destination});
    while (row.next())
        withdrawn.insert(ItemKey(row.integer(0)));
    QList<ItemKey> among = items;
    among.removeIf([&withdrawn](ItemKey key) { return !withdrawn.contains(key); });
    return among;
}

int deleteRevealingExports(const Workspace &workspace, const QList<RevealingExport> &exports)
{
    int count = 0;
    for (const RevealingExport &each : exports) {
        const QStringList paths = withoutSources(workspace, each.files);
        for (const QString &path : paths) {
            if (QFile file(path); file.remove())
                ++count;
            else if (file.exists())
                throw WriteError(path, file.errorString());
        }
        removeEmptiedFolders(paths, each.target);
    }
    return count;
}

} // namespace recto
