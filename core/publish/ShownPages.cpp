#include "core/publish/ShownPages.h"

#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {

QList<ShownPage> shownPagesOf(const Item &item, bool withPictures)
{
    QList<ShownPage> pages;
    for (const Page &page : item.pages) {
        const Master *master = withPictures ? item.masterOf(page) : nullptr;
        const QString text = item.textDigestOf(page);
        if (!page.excluded && (master || !text.isEmpty()))
            pages.append({page.key, master ? master->sha256 : QString(), text});
    }
    return pages;
}

ShownPages::ShownPages(const Workspace &workspace, const QString &host)
    : m_workspace(workspace)
    , m_host(host)
{
}

QMap<qint64, ShownPage> ShownPages::pagesOf(ItemKey item) const
{
    QMap<qint64, ShownPage> pages;
    Statement row = m_workspace.database().run(
        "SELECT key, page, sha256, text_digest FROM shown_pages WHERE host = ? AND item = ?",
        {m_host, item});
    while (row.next())
        pages.insert(row.integer(0), {PageKey(row.integer(1)), row.text(2), row.text(3)});
    return pages;
}

void ShownPages::add(ItemKey item, const QList<ShownPage> &pages) const
{
    QSet<ShownPage> added(pages.begin(), pages.end());
    for (const ShownPage &known : pagesOf(item))
        added.remove(known);
    if (added.isEmpty())
        return;
    const Database &database = m_workspace.database();
    Transaction transaction(database);
    Statement insert = database.prepare("INSERT OR IGNORE INTO shown_pages (host, item, page, "
                                        "sha256, text_digest) VALUES (?, ?, ?, ?, ?)");
    // A page may have been redacted or cropped while its item was on its way.
    Statement doubt = database.prepare(
        "INSERT OR IGNORE INTO revealing_pages SELECT ?, key, item FROM pages WHERE key = ? AND "
        "(decisions -> 'redactions' IS NOT NULL OR decisions -> 'crop' IS NOT NULL) AND NOT EXISTS "
        "(SELECT 1 FROM conversions WHERE page = key AND conversions.recipe = pages.recipe AND ? "
        "IN "
        "('', master ->> 'sha256'))");
    for (const ShownPage &shown : std::as_const(added)) {
        insert.run({m_host, item, shown.page, shown.sha256, shown.textDigest});
        doubt.run({insert.insertedKey(), shown.page, shown.sha256});
    }
    transaction.commit();
}

void ShownPages::keepOnly(ItemKey item, const QList<ShownPage> &pages) const
{
    QMap<qint64, ShownPage> gone = pagesOf(item);
    gone.removeIf(
        [kept = QSet(pages.begin(), pages.end())](const QMap<qint64, ShownPage>::iterator &row) {
            return kept.contains(*row);
        });
    if (gone.isEmpty())
        return;
    Transaction transaction(m_workspace.database());
    Statement remove = m_workspace.database().prepare("DELETE FROM shown_pages WHERE key = ?");
    for (const qint64 key : gone.keys())
        remove.run({key});
    transaction.commit();
}

void ShownPages::forget(ItemKey item, PageKey page) const
{
    m_workspace.database().run("DELETE FROM shown_pages WHERE host = ? AND item = ? AND page = ?",
                               {m_host, item, page});
}

void ShownPages::handOver(ItemKey from, ItemKey to) const
{
    m_workspace.database().run(
        "UPDATE OR REPLACE shown_pages SET item = ? WHERE host = ? AND item = ?",
        {to, m_host, from});
}

QMultiHash<ItemKey, ItemKey> ShownPages::presentHolders() const
{
    QMultiHash<ItemKey, ItemKey> holders;
    Statement row = m_workspace.database().run("SELECT DISTINCT shown.item, pages.item FROM "
                                               "shown_pages AS shown JOIN pages ON pages.key = "
                                               "page WHERE host = ? AND shown.item != pages.item",
                                               {m_host});
    while (row.next())
        holders.insert(ItemKey(row.integer(0)), ItemKey(row.integer(1)));
    return holders;
}

QStringList destinationsShowingPagesOf(const Workspace &workspace, ItemKey item)
{
    QStringList destinations;
    Statement row = workspace.database().run(
        "SELECT DISTINCT destination FROM pages JOIN shown_pages AS shown ON page = pages.key JOIN "
        "published_books AS book ON book.host = shown.host AND book.item = shown.item WHERE "
        "pages.item = ? AND shown.item != pages.item",
        {item});
    while (row.next())
        destinations.append(row.text(0));
    return destinations;
}

} // namespace recto
