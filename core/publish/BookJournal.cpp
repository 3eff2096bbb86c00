#include "core/publish/BookJournal.h"

#include "core/base/Json.h"
#include "core/base/Sha256.h"
#include "core/model/Contents.h"
#include "core/model/ImageColumn.h"
#include "core/model/PageLabels.h"
#include "core/net/HttpClient.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

const QString bookColumns = "host, item, destination, item_id, item_origin, name, manifest, link, "
                            "digest, may_be_restricted, card, sighting, sighting_detail";
const QString fileColumns = "place, item, sha256, pending, etag, width, height, is_obsolete";

QList<PublishedBook> booksWhere(const Workspace &workspace, const QString &condition,
                                std::initializer_list<SqlValue> values)
{
    QList<PublishedBook> books;
    Statement row = workspace.database().run(
        "SELECT " + bookColumns + " FROM published_books WHERE " + condition + " ORDER BY rowid",
        values);
    while (row.next())
        books.append({row.text(0),
                      ItemKey(row.integer(1)),
                      row.text(2),
                      row.text(3),
                      row.text(4),
                      row.text(5),
                      row.text(6),
                      row.text(7),
                      row.text(8),
                      row.integer(9) != 0,
                      row.json(10),
                      {Sighting::verdictNamed(row.text(11)), row.text(12)}});
    return books;
}

QList<PublishedFile> filesWhere(const Workspace &workspace, const QString &condition,
                                std::initializer_list<SqlValue> values)
{
    QList<PublishedFile> files;
    Statement row = workspace.database().run(
        "SELECT " + fileColumns + " FROM published_files WHERE host = ? AND " + condition, values);
    while (row.next())
        files.append({row.text(0),
                      ItemKey(row.integer(1)),
                      row.text(2),
                      row.text(3),
                      row.text(4),
                      {int(row.integer(5)), int(row.integer(6))},
                      row.integer(7) != 0});
    return files;
}

} // namespace

QString bookDigestOf(const Item &item)
{
    Sha256 hash;
    const auto add = [&hash](const QString &text) { hash.add(text.toUtf8() + '\0'); };
    hash.add(compactJson(item.description.toJson()));
    add(item.collection);
    for (const auto &[title, first, depth, last] : contentsOf(item))
        add(QString("%1 %2 %3 ").arg(first).arg(last).arg(depth) + title);
    const QStringList labels = pageLabelsOf(item);
    for (qsizetype index = 0; index < labels.size(); ++index) {
        const Page &page = item.pages[index];
        if (page.excluded)
            continue;
        add(QString::number(page.number) + ' ' + labels[index]);
        for (const auto &[label, value] : publicMetadataOf(item, page))
            add(label + '=' + value);
    }
    return hash.finish().left(16);
}

BookLinks BookLinks::of(const QList<PublishedBook> &books)
{
    BookLinks links;
    for (const PublishedBook &book : books) {
        if (book.destination != books.last().destination || book.card.isEmpty() ||
            book.sighting.isFault())
            continue;
        if (!book.link.isEmpty())
            links.link = book.link;
        // A DLCS's own manifest goes before a site's, since it is kept with the images.
        if (book.link.isEmpty() || links.manifest.isEmpty())
            links.manifest = book.manifest;
    }
    return links;
}

bool BookLinks::worksOnlyHere() const
{
    const QUrl url(address());
    return url.isLocalFile() || net::isLoopback(url);
}

QString BookLinks::embedCode(const QString &title) const
{
    return QString(
               R"(<iframe src="%1?embed" title="%2" width="100%" height="640" style="border: 0" allowfullscreen></iframe>)")
        .arg(link.toHtmlEscaped(), title.toHtmlEscaped());
}

QList<PublishedBook> booksOf(const Workspace &workspace, ItemKey item)
{
    return booksWhere(workspace, "item = ?", {item});
}

BookJournal::BookJournal(const QString &workspaceFolder, const QString &host)
    : m_folder(workspaceFolder)
    , m_host(host)
{
}

const Workspace &BookJournal::workspace() const
{
    return Workspace::ofThisThread(m_folder);
}

QList<PublishedBook> BookJournal::books() const
{
    return booksWhere(workspace(), "host = ?", {m_host});
}

std::optional<PublishedBook> BookJournal::bookWithId(const QString &itemId) const
{
    const QList<PublishedBook> found =
        booksWhere(workspace(), "host = ? AND item_id = ?", {m_host, itemId});
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

void BookJournal::write(const PublishedBook &book) const
{
    workspace().database().run("REPLACE INTO published_books (" + bookColumns + ") VALUES (?" +
                                   QString(", ?").repeated(bookColumns.count(',')) + ')',
                               {m_host, book.item, book.destination, book.itemId, book.itemOrigin,
                                book.name, book.manifest, book.link, book.digest,
                                book.mayBeRestricted, book.card, book.sighting.verdictName(),
                                book.sighting.detail});
}

void BookJournal::writeSighting(const PublishedBook &book) const
{
    workspace().database().run(
        "UPDATE published_books SET sighting = ?, sighting_detail = ? WHERE host = ? AND item = ?",
        {book.sighting.verdictName(), book.sighting.detail, m_host, book.item});
}

void BookJournal::forgetAssets(ItemKey item) const
{
    workspace().database().run("DELETE FROM submitted_assets WHERE destination = ? AND item = ?",
                               {m_host, item});
}

void BookJournal::forget(ItemKey item) const
{
    Transaction transaction(workspace().database());
    workspace().database().run("DELETE FROM published_books WHERE host = ? AND item = ?",
                               {m_host, item});
    forgetAssets(item);
    transaction.commit();
}

void BookJournal::handOver(ItemKey from, ItemKey to) const
{
    const Database &database = workspace().database();
    Transaction transaction(database);
    for (const char *update : {"published_books SET item = ? WHERE host = ?",
                               "published_files SET item = ? WHERE host = ?",
                               "submitted_assets SET item = ? WHERE destination = ?"})
        database.run(QString("UPDATE OR REPLACE %1 AND item = ?").arg(update), {to, m_host, from});
    transaction.commit();
}

QList<PublishedFile> BookJournal::filesOf(ItemKey item) const
{
    return filesWhere(workspace(), "item = ?", {m_host, item});
}

QList<PublishedFile> BookJournal::filesAt(const QString &place) const
{
    return filesWhere(workspace(), "place = ?", {m_host, place});
}

QList<PublishedFile> BookJournal::obsoleteFiles() const
{
    return filesWhere(workspace(), "is_obsolete", {m_host});
}

void BookJournal::write(const QList<PublishedFile> &files) const
{
    const Database &database = workspace().database();
    Transaction transaction(database);
    Statement insert =
        database.prepare("REPLACE INTO published_files (host, " + fileColumns + ") VALUES (?, ?" +
                         QString(", ?").repeated(fileColumns.count(',')) + ')');
    for (const PublishedFile &file : files)
        insert.run({m_host, file.place, file.item, file.sha256, file.pending, file.etag,
                    file.tiledSize.width(), file.tiledSize.height(), file.isObsolete});
    transaction.commit();
}

void BookJournal::forget(const PublishedFile &file) const
{
    workspace().database().run(
        "DELETE FROM published_files WHERE host = ? AND place = ? AND item = ?",
        {m_host, file.place, file.item});
}

void BookJournal::keepOnly(ItemKey item, const QSet<QString> &places) const
{
    QList<PublishedFile> files = filesOf(item);
    files.removeIf([&places](const PublishedFile &file) { return places.contains(file.place); });
    for (PublishedFile &file : files)
        file.isObsolete = true;
    write(files);
}

} // namespace recto
