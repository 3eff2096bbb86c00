#include "core/workspace/TextRows.h"

#include "core/model/TextSearch.h"
#include "core/workspace/Database.h"

#include <QJsonDocument>

namespace recto::rows {
namespace {

PageText linesIn(const QString &json)
{
    return pageTextFromJson(QJsonDocument::fromJson(json.toUtf8()).array());
}

} // namespace

void writeText(const Database &database, PageKey page, const QString &stage, const PageText &text)
{
    database.run("REPLACE INTO page_texts (page, stage, folded, lines) VALUES (?, ?, ?, ?)",
                 {page, stage, SearchableText(text).folded(),
                  QString(QJsonDocument(toJson(text)).toJson(QJsonDocument::Compact))});
}

PageText readText(const Database &database, PageKey page, const QString &stage)
{
    Statement row =
        database.run("SELECT lines FROM page_texts WHERE page = ? AND stage = ?", {page, stage});
    return row.next() ? linesIn(row.text(0)) : PageText();
}

CorrectedText readCorrectedText(const Database &database, PageKey page)
{
    Statement row =
        database.run("SELECT (SELECT lines FROM current_texts WHERE page = ?), decisions, master "
                     "FROM pages LEFT JOIN conversions ON page = key WHERE key = ?",
                     {page, page});
    if (!row.next())
        return {};
    return {linesIn(row.text(0)), pageDecisionsFromJson(row.json(1)),
            Master::fromJson(row.json(2)).decodedSize};
}

QSet<PageKey> pagesWithLetters(const Database &database, std::optional<ItemKey> item,
                               const QString &foldedPhrase)
{
    const QString letters = QString(foldedPhrase).remove(' ');
    const QString ofItem = item ? "item = ?" : "? IS NULL";
    QSet<PageKey> pages;
    Statement read =
        database.run("SELECT page FROM current_texts WHERE " + ofItem + " AND instr(folded, ?) > 0",
                     {item, letters});
    while (read.next())
        pages.insert(PageKey(read.integer(0)));

    Statement corrected = database.run("SELECT key FROM pages WHERE " + ofItem +
                                           " AND decisions -> 'corrections' IS NOT NULL",
                                       {item});
    while (corrected.next()) {
        const auto page = PageKey(corrected.integer(0));
        const PageText text = readCorrectedText(database, page).lines();
        if (!text.isEmpty() && SearchableText(text).folded().contains(letters))
            pages.insert(page);
        else
            pages.remove(page);
    }
    return pages;
}

} // namespace recto::rows
