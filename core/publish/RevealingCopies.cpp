#include "core/publish/RevealingCopies.h"

#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/exports/ExportJournal.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <set>

namespace recto {
namespace {

/// Tells a copy that shows too much from one that is just what the workspace would send today, as
/// after Undo.
class PresentState
{
public:
    PresentState(const Workspace &workspace, const Item &item)
        : m_workspace(workspace)
        , m_item(item)
    {
        for (const Page &page : item.pages) {
            m_positions.insert(page.key, page.position);
            if (page.crop || !page.redactions.isEmpty() || (page.half && page.excluded))
                m_hiding.insert(page.position);
            noteResultsOf(item, page, page.position);
            noteResultsOf(item, page, anywhere);
        }
    }

    /// A page that is gone has not taken anything back.
    bool stillHides(PageKey page) const
    {
        return page == PageKey()
                   ? !m_hiding.isEmpty()
                   : !m_positions.contains(page) || m_hiding.contains(m_positions[page]);
    }

    /// Of a master's checksum or a text's digest, in the opening of the page that hides something.
    bool isOutdated(const QString &result, PageKey hiding) const
    {
        return !result.isEmpty() && !m_results.contains({m_positions.value(hiding), result}) &&
               !m_results.contains({elsewhere, result});
    }

    /// For what was sent of another item: the other half of an opening, or a PDF.
    void admit(const JournalEntry &entry)
    {
        const Item &owner = itemWith(entry.item);
        if (entry.page == PageKey() && entry.isSettled() && owner.delivery.publishesPrepared &&
            entry.textDigest == digestOfPdfOf(owner)) {
            m_results.insert({elsewhere, entry.intent.sha256});
            m_results.insert({elsewhere, entry.textDigest});
        }
        admit(entry.item, entry.page);
    }

    void admit(ItemKey owner, PageKey key)
    {
        if (owner == m_item.key || m_positions.contains(key))
            return;
        const Item &other = itemWith(owner);
        for (const Page &page : other.pages) {
            if (page.key == key)
                noteResultsOf(other, page, elsewhere);
        }
    }

private:
    static constexpr int anywhere = 0;
    static constexpr int elsewhere = -1;

    void noteResultsOf(const Item &owner, const Page &page, int position)
    {
        if (const Master *master = owner.masterOf(page))
            m_results.insert({position, master->sha256});
        m_results.insert({position, owner.textDigestOf(page)});
    }

    const Item &itemWith(ItemKey key)
    {
        if (key != m_item.key && !m_others.contains(key))
            m_others.insert(key, m_workspace.item(key).value_or(Item()));
        return key == m_item.key ? m_item : m_others[key];
    }

    QString digestOfPdfOf(const Item &owner)
    {
        if (!m_pdfDigests.contains(owner.key))
            m_pdfDigests.insert(owner.key, preparedPdfDigestOf(owner));
        return m_pdfDigests[owner.key];
    }

    const Workspace &m_workspace;
    const Item &m_item;
    QHash<PageKey, int> m_positions;
    QSet<int> m_hiding;
    std::set<std::pair<int, QString>> m_results;
    QMap<ItemKey, Item> m_others;
    QHash<ItemKey, QString> m_pdfDigests;
};

using EntriesByPlace = QHash<std::pair<QString, QString>, JournalEntry>;

/// The entries that the item's rows name, whichever item has them.
EntriesByPlace entriesNamedFor(const Workspace &workspace, ItemKey item)
{
    EntriesByPlace entries;
    Statement row = workspace.database().run(
        "SELECT DISTINCT sent.item FROM revealing_copies AS copy JOIN submitted_assets AS sent "
        "USING (destination, asset_id) WHERE copy.item = ?",
        {item});
    while (row.next()) {
        for (const JournalEntry &entry : Journal(workspace).entriesOf(ItemKey(row.integer(0))))
            entries.insert({entry.destination, entry.id()}, entry);
    }
    return entries;
}

/// Until a replacement has been read back, the earlier image and text may be what shows.
bool stillShows(const JournalEntry &entry, const RevealingCopy &copy, const QString &text,
                const PresentState &present)
{
    const bool hasText = entry.isStatic || !entry.textSha256.isEmpty();
    return entry.mayBeThere() && ((present.isOutdated(copy.sha256, copy.page) &&
                                   (entry.intent.sha256 == copy.sha256 || !entry.isSettled())) ||
                                  (hasText && present.isOutdated(text, copy.page) &&
                                   (entry.textDigest == text || !entry.isSettled())));
}

bool stillShowsAtOrigin(const JournalEntry &entry, const RevealingCopy &copy,
                        const PresentState &present)
{
    // An entry keeps the address of a text that was taken off.
    const bool isPresentText = copy.origin == entry.textOrigin && entry.isSettled() &&
                               !entry.textSha256.isEmpty() &&
                               !present.isOutdated(entry.textDigest, copy.page);
    return !isPresentText && present.isOutdated(copy.sha256, copy.page);
}

QList<RevealingCopy> revealingAssetsOf(const Workspace &workspace, const Item &item,
                                       PresentState &present)
{
    const EntriesByPlace entries = entriesNamedFor(workspace, item.key);
    QList<RevealingCopy> copies;
    std::set<std::tuple<QString, QString, QString>> found;
    Statement row = workspace.database().run(
        "SELECT destination, asset_id, sha256, page, origin, text_digest FROM revealing_copies "
        "WHERE item = ? ORDER BY asset_id, origin",
        {item.key});
    while (row.next()) {
        RevealingCopy copy{row.text(0), row.text(1), row.text(2), PageKey(row.integer(3)),
                           item.key,    row.text(4)};
        const JournalEntry entry =
            entries.value({copy.destination, copy.assetId}, {.state = JournalEntry::State::Failed});
        present.admit(entry);
        if (copy.origin.isEmpty())
            copy.asset = entry;
        if (present.stillHides(copy.page) &&
            (copy.asset ? stillShows(entry, copy, row.text(5), present)
                        : stillShowsAtOrigin(entry, copy, present)) &&
            found.emplace(copy.destination, copy.assetId, copy.origin).second)
            copies.append(copy);
    }
    return copies;
}

/// A page that a site or an export shows with more than it may.
struct RevealedPage {
    QString host;
    ItemKey shownBy{};
    PageKey shown{};
    PageKey hiding{};
    bool isOnlyWithheld = false; ///< Left out or restricted, and no more.
};

QList<RevealedPage> revealedPagesOf(const Workspace &workspace, const Item &item,
                                    PresentState &present)
{
    QList<RevealedPage> pages;
    Statement row = workspace.database().run(
        "SELECT host, shown.item, shown.page, noted.page, sha256, text_digest, (SELECT item FROM "
        "pages WHERE pages.key = shown.page) FROM revealing_pages AS noted JOIN shown_pages AS "
        "shown ON shown.key = noted.shown WHERE noted.item = ?",
        {item.key});
    while (row.next()) {
        const RevealedPage page{row.text(0), ItemKey(row.integer(1)), PageKey(row.integer(2)),
                                PageKey(row.integer(3))};
        present.admit(ItemKey(row.integer(6)), page.shown);
        if (present.stillHides(page.hiding) && (present.isOutdated(row.text(4), page.hiding) ||
                                                present.isOutdated(row.text(5), page.hiding)))
            pages.append(page);
    }
    Statement withheld = workspace.database().run(
        "SELECT host, shown.item, page FROM pages JOIN shown_pages AS shown ON page = pages.key "
        "WHERE pages.item = ? AND (decisions ->> 'excluded' OR ? AND host IN (SELECT host FROM "
        "published_books WHERE published_books.item = shown.item))",
        {item.key, isKeptOffSites(item)});
    while (withheld.next())
        pages.append({withheld.text(0), ItemKey(withheld.integer(1)), PageKey(withheld.integer(2)),
                      PageKey(withheld.integer(2)), true});
    return pages;
}

QList<RevealingCopy> revealingBooksOf(const Workspace &workspace, const Item &item,
                                      PresentState &present)
{
    QList<RevealingCopy> copies;
    std::set<std::pair<QString, ItemKey>> found;
    for (const RevealedPage &page : revealedPagesOf(workspace, item, present)) {
        // Publication has its own words for those, where the book is the item's own.
        if ((page.isOnlyWithheld && page.shownBy == item.key) ||
            !found.emplace(page.host, page.shownBy).second)
            continue;
        for (const PublishedBook &book : booksOf(workspace, page.shownBy)) {
            if (book.host == page.host)
                copies.append({.destination = book.destination,
                               .page = page.hiding,
                               .item = item.key,
                               .book = book});
        }
    }
    return copies;
}

/// Most items have no copies, and are spared the rest.
bool mayHaveCopies(const Workspace &workspace, const Item &item)
{
    return isKeptOffSites(item) || item.includedCount() < item.pages.size() ||
           workspace.database()
               .run("SELECT 1 FROM revealing_copies WHERE item = ? UNION ALL SELECT 1 FROM "
                    "revealing_pages WHERE item = ? LIMIT 1",
                    {item.key, item.key})
               .next();
}

} // namespace

QStringList RevealingCopy::addresses() const
{
    if (book)
        return {book->address().isEmpty() ? book->host + ": " + book->itemId : book->address()};
    if (!asset)
        return {origin};
    QStringList found{asset->publicUrl(),
                      asset->textSha256.isEmpty() ? QString() : asset->textUrl(),
                      asset->textOrigin};
    found.removeAll("");
    return found.isEmpty() ? QStringList(destination + ": " + assetId) : found;
}

ItemKey RevealingCopy::itemOnSite() const
{
    if (book)
        return book->item;
    return asset && asset->isStatic ? asset->item : ItemKey();
}

QList<RevealingCopy> revealingCopiesOf(const Workspace &workspace, const Item &item)
{
    if (!mayHaveCopies(workspace, item))
        return {};
    PresentState present(workspace, item);
    return revealingBooksOf(workspace, item, present) + revealingAssetsOf(workspace, item, present);
}

QList<RevealingExport> revealingExportsOf(const Workspace &workspace, const Item &item)
{
    if (!mayHaveCopies(workspace, item))
        return {};
    PresentState present(workspace, item);
    QMap<QString, QMultiHash<ItemKey, PageKey>> byHost;
    for (const RevealedPage &page : revealedPagesOf(workspace, item, present))
        byHost[page.host].insert(page.shownBy, page.shown);

    QList<RevealingExport> exports;
    for (const auto &[host, pages] : byHost.asKeyValueRange()) {
        const ExportJournal journal(workspace, host);
        RevealingExport found{journal.kind(), journal.target(), {}, {item.id}};
        for (const ExportedFiles &part : journal.parts()) {
            const bool isWhole = part.page == PageKey();
            const QStringList files =
                (isWhole ? pages.contains(part.item) : pages.contains(part.item, part.page))
                    ? journal.unchangedFilesOf(part)
                    : QStringList();
            if (files.isEmpty())
                continue;
            found.files += files;
            found.baseUrl = part.baseUrl;
            if (const auto owner = workspace.item(part.item, Workspace::Detail::WithoutPages);
                owner && isWhole)
                found.itemIds.append(owner->id);
        }
        found.itemIds.removeDuplicates();
        if (!found.files.isEmpty())
            exports.append(found);
    }
    return exports;
}

QList<Item> removedItemsWithCopies(const Workspace &workspace)
{
    QList<Item> items;
    Statement row = workspace.database().run("SELECT item FROM revealing_copies UNION SELECT item "
                                             "FROM revealing_pages EXCEPT SELECT key "
                                             "FROM items");
    while (row.next())
        items.append({.key = ItemKey(row.integer(0))});
    return items;
}

QStringList addressesOf(const QList<RevealingCopy> &copies)
{
    QStringList addresses;
    for (const RevealingCopy &copy : copies)
        addresses += copy.addresses();
    addresses.removeDuplicates();
    return addresses;
}

QString revealingCopiesInWords(const QList<RevealingCopy> &copies, qsizetype mostAddresses)
{
    const QStringList addresses = addressesOf(copies);
    if (addresses.isEmpty())
        return {};
    const QString more = addresses.size() > mostAddresses ? "\n  …" : "";
    return Tr::tr("What you have hidden still shows in %n published place(s):", nullptr,
                  int(addresses.size())) +
           "\n  " + addresses.mid(0, mostAddresses).join("\n  ") + more;
}

void forgetRevealingCopy(const Workspace &workspace, const RevealingCopy &copy)
{
    workspace.database().run(
        "DELETE FROM revealing_copies WHERE destination = ? AND asset_id = ? AND origin = ?",
        {copy.destination, copy.assetId, copy.origin});
    workspace.database().run("DELETE FROM origin_files WHERE destination = ? AND address = ?",
                             {copy.destination, copy.origin});
}

} // namespace recto
