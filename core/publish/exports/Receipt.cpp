#include "core/base/Csv.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/publish/BookJournal.h"
#include "core/publish/Journal.h"
#include "core/publish/exports/Exports.h"

namespace recto {
namespace {

/// In the item's order, then what it left behind under earlier ids.
QJsonArray receiptRowsOf(const Item &item, const Workspace &workspace)
{
    QHash<QString, std::pair<qsizetype, Page>> pages;
    for (const Asset &asset : assetsOf(item))
        pages.insert(asset.id(), {pages.size(), asset.page});
    QList<JournalEntry> entries = Journal(workspace).entriesOf(item.key);
    const auto rank = [&pages](const JournalEntry &entry) {
        return std::tuple(entry.destination, pages.value(entry.id(), {pages.size(), {}}).first,
                          entry.id());
    };
    std::sort(entries.begin(), entries.end(),
              [&rank](const auto &left, const auto &right) { return rank(left) < rank(right); });

    const QList<PublishedBook> books = booksOf(workspace, item.key);
    QJsonArray rows;
    for (const JournalEntry &entry : std::as_const(entries)) {
        const Page page = pages.value(entry.id()).second;
        QList<PublishedBook> there = books;
        there.removeIf(
            [&](const PublishedBook &book) { return book.destination != entry.destination; });
        const BookLinks links = BookLinks::of(there);
        rows.append(
            QJsonObject{{"id", entry.id()},
                        {"item", item.label()},
                        {"source", item.pathOf(page)},
                        {"page", page.position > 0 ? page.position : QJsonValue()},
                        {"sha256", entry.intent.sha256},
                        {"batch", entry.batch > 0 ? entry.batch : QJsonValue()},
                        {"status", entry.problem().isEmpty() ? entry.stateName() : "failed"},
                        {"iiif", entry.publicUrl()},
                        {"destination", entry.destination},
                        {"time", entry.updated},
                        {"error", entry.problem()},
                        {"link", links.link},
                        {"manifest", links.manifest}});
    }
    return rows;
}

} // namespace

void exportReceipt(const ExportJob &job)
{
    QJsonArray rows;
    for (const Item &item : job.items) {
        for (const QJsonValue row : receiptRowsOf(item, job.workspace))
            rows.append(row);
    }
    if (rows.isEmpty())
        throw Error(Tr::tr("Nothing of these items has been submitted, so there is no receipt."));
    job.requireNotStopped();
    if (job.target.endsWith(".json", Qt::CaseInsensitive)) {
        writeFile(job.target, QJsonDocument(QJsonObject{{"assets", rows}}).toJson());
        return;
    }

    const QStringList columns{"id",    "item",   "source",  "page",        "sha256",
                              "batch", "status", "iiif",    "destination", "time",
                              "error", "link",   "manifest"};
    QByteArray csv =
        "\xef\xbb\xbf" + csvLine(columns); // Without the mark Excel does not take it for UTF-8.
    for (const QJsonValue row : std::as_const(rows)) {
        QStringList cells;
        for (const QString &column : columns)
            cells.append(row[column].toVariant().toString());
        csv += csvLine(cells);
    }
    writeFile(job.target, csv);
}

} // namespace recto
