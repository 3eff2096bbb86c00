#include "core/workspace/HiddenContent.h"

#include "core/base/FileStamp.h"
#include "core/base/Tr.h"
#include "core/model/PageEdits.h"
#include "core/model/Redactions.h"
#include "core/model/TextEdits.h"
#include "core/workspace/Database.h"
#include "core/workspace/FileContent.h"

#include <QFileInfo>

#include <map>

namespace recto::rows {
namespace {

/// A row of hidden_content.
struct Hidden {
    PageKey page{};
    QString stamp;
    QString name;
    FileContent content;
    QString placement;
    PageDecisions decisions;
    bool isPast = false; ///< Whether its page is gone, or has another file now.
};

/// An automatic crop takes off the ground, and hides nothing.
bool isCroppedByHand(const PageDecisions &page)
{
    return page.crop && page.cropSetBy == SetBy::Hand;
}

/// Those decisions that say what is hidden, and the text that was typed.
PageDecisions hidingOf(const PageDecisions &page)
{
    PageDecisions hiding{{.redactions = page.redactions}, page.excluded};
    hiding.needsRedactionCheck = page.needsRedactionCheck;
    hiding.corrections = page.corrections;
    if (isCroppedByHand(page)) {
        static_cast<PageTransform &>(hiding) = page;
        hiding.cropSetBy = SetBy::Hand;
    }
    return hiding;
}

bool uncovers(const PageDecisions &now, const PageDecisions &was)
{
    return (was.excluded && !now.excluded) || (was.crop && was.crop != now.crop) ||
           (was.needsRedactionCheck && !now.needsRedactionCheck) ||
           std::any_of(was.redactions.begin(), was.redactions.end(),
                       [&now](const PictureArea &area) { return !now.redactions.contains(area); });
}

QString fileNameOf(const Item &item, const Page &page)
{
    return item.pathOf(page).section('/', -1);
}

qint64 fileSizeOf(const Item &item, const Page &page)
{
    const std::optional<qint64> size = sizeInStamp(page.stamp);
    return size ? *size : QFileInfo(item.pathOf(page)).size();
}

/// Finds the rows that are about the file and frame of a page.
class HiddenLookup
{
public:
    HiddenLookup(const Database &database, const Item &item)
        : m_item(item)
        , m_select(database.prepare(
              "SELECT page, stamp, name, content, placement, decisions, NOT EXISTS (SELECT 1 FROM "
              "pages WHERE key = page AND pages.stamp = hidden.stamp) FROM hidden_content AS "
              "hidden WHERE bytes = ? AND frame = ?"))
    {
    }

    QList<Hidden> rowsFor(const Page &page)
    {
        QList<Hidden> found = rowsOfSize(fileSizeOf(m_item, page), page.frame.value_or(-1));
        found.removeIf([&](const Hidden &row) { return !isAbout(row, page); });
        return found;
    }

    /// Where the file could not be read, its size and time have to do, which moving it keeps.
    bool isAbout(const Hidden &row, const Page &page)
    {
        if (row.content.sample.isEmpty())
            return row.stamp == page.stamp && row.name == fileNameOf(m_item, page);
        const QString path = m_item.pathOf(page);
        return m_files.try_emplace(path, path).first->second.is(row.content);
    }

private:
    const QList<Hidden> &rowsOfSize(qint64 bytes, int frame)
    {
        const auto [rows, isNew] = m_rows.try_emplace({bytes, frame});
        if (!isNew)
            return rows->second;
        for (m_select.run({bytes, frame}); m_select.next();)
            rows->second.append({PageKey(m_select.integer(0)), m_select.text(1), m_select.text(2),
                                 FileContent::fromJson(m_select.json(3)), m_select.text(4),
                                 pageDecisionsFromJson(m_select.json(5)),
                                 m_select.integer(6) != 0});
        return rows->second;
    }

    const Item &m_item;
    Statement m_select;
    std::map<std::pair<qint64, int>, QList<Hidden>> m_rows;
    std::map<QString, ContentOfFile> m_files;
};

/// Whether the row is rather about a file of the item with the same bytes, as when a duplicate was
/// left out and its twin was not.
bool isAboutTwin(const Hidden &row, const Item &item, const Page &page, HiddenLookup &lookup)
{
    return row.name != fileNameOf(item, page) &&
           std::any_of(item.pages.begin(), item.pages.end(), [&](const Page &other) {
               return other.frame == page.frame && other.file != page.file &&
                      fileSizeOf(item, other) == row.content.bytes && lookup.isAbout(row, other);
           });
}

void hideAgain(const Hidden &row, bool mayLeaveOut, Page &page)
{
    const PageDecisions &was = row.decisions;
    page.excluded |= was.excluded && mayLeaveOut;
    if (!was.crop || page.crop || !row.isPast)
        return;
    // The crop of a half does not say what to keep of the whole.
    if (was.half || page.half) {
        page.excluded = true;
        return;
    }
    page.rotation = was.rotation;
    page.slant = was.slant;
    page.crop = was.crop;
    page.cropSetBy = page.slantSetBy = SetBy::Hand;
}

/// Returns whether the page had that content before.
bool recallFor(const Item &item, HiddenLookup &lookup, const Page &was, bool mayLeaveOut,
               Page &page)
{
    const QList<Hidden> rows = lookup.rowsFor(page);
    if (std::any_of(rows.begin(), rows.end(), [&was](const Hidden &row) {
            return row.page == was.key && row.stamp == was.stamp;
        }))
        return true;
    for (const Hidden &row : rows) {
        const qsizetype count = page.redactions.size();
        addRedactions(page, row.decisions.redactions);
        if (page.redactions.size() > count)
            page.needsRedactionCheck |=
                row.decisions.needsRedactionCheck || row.placement != placementOf(item, page);
        if (!isAboutTwin(row, item, page, lookup))
            hideAgain(row, mayLeaveOut, page);
    }
    return false;
}

/// Gives a new page what was typed on its file while that was a page before, and says if it did.
bool recallTypedText(const Item &item, HiddenLookup &lookup, Page &page)
{
    const qsizetype count = page.corrections.size();
    for (const Hidden &row : lookup.rowsFor(page)) {
        if (row.isPast && !isAboutTwin(row, item, page, lookup))
            mergeCorrections(page.corrections, row.decisions.corrections);
    }
    return page.corrections.size() > count;
}

/// A line that the curator has retyped or discarded must not come back from an older row.
void forgetReplacedText(const Database &database, HiddenLookup &lookup, const Page &page,
                        const PageDecisions &was)
{
    if (std::ranges::all_of(was.corrections, [&page](const LineCorrection &each) {
            return page.corrections.contains(each);
        }))
        return;
    for (const Hidden &row : lookup.rowsFor(page)) {
        if (row.isPast)
            database.run("UPDATE hidden_content SET decisions = json_remove(decisions, "
                         "'$.corrections') WHERE page = ? AND stamp = ?",
                         {row.page, row.stamp});
    }
}

/// For the pages that `before` lacks, but for halves that are split off.
QStringList recallTypedTexts(const Item &before, HiddenLookup &lookup, Item &item)
{
    const QSet<PageKey> known = allPagesOf(before);
    const Item listed = item;
    QStringList positions;
    for (Page &page : item.pages) {
        if (!known.contains(page.key) && !page.half && recallTypedText(listed, lookup, page))
            positions.append(QString::number(page.position));
    }
    return positions;
}

QHash<PageKey, const Page *> pagePointersOf(const Item &item)
{
    QHash<PageKey, const Page *> pages;
    for (const Page &page : item.pages)
        pages.insert(page.key, &page);
    return pages;
}

/// `was` is null for a page that `before` lacks.
bool mayHaveNewContent(const Item &before, const Page *was, const Item &item, const Page &page)
{
    if (!was)
        return !page.half || before.key == ItemKey(); // A half has come from its opening.
    // Relinking keeps the results of the pages that it found to be the same.
    if (was->stamp != page.stamp)
        return !item.masterOf(page);
    return was->frame != page.frame || before.pathOf(*was) != item.pathOf(page);
}

void warnOfPages(Item &item, const QString &warning, QStringList positions)
{
    constexpr qsizetype most = 20;
    positions.removeDuplicates();
    if (!positions.isEmpty())
        item.warnAnew(
            warning.arg(positions.mid(0, most).join(", ") + (positions.size() > most ? "…" : "")));
}

/// Reads as little as it can, since the workspace waits meanwhile.
class ContentReader
{
public:
    explicit ContentReader(const Database &database)
        : m_select(
              database.prepare("SELECT content FROM hidden_content WHERE page = ? AND stamp = ? "
                               "AND content ->> 'sample' != ''"))
    {
    }

    FileContent contentOf(const Item &item, const Page &page)
    {
        if (m_select.run({page.key, page.stamp}).next())
            return FileContent::fromJson(m_select.json(0));
        const QString path = item.pathOf(page);
        if (m_read.contains(path))
            return m_read[path];
        FileContent content;
        const bool isWorthReading = m_budget > 0 || page.excluded || !page.redactions.isEmpty();
        if (isWorthReading && hasStamp(QFileInfo(path), page.stamp))
            content = FileContent::of(path, m_budget);
        content.bytes = fileSizeOf(item, page);
        m_budget -= content.bytes;
        m_read.insert(path, content);
        return content;
    }

private:
    Statement m_select;
    QHash<QString, FileContent> m_read;
    qint64 m_budget = 256 << 20;
};

} // namespace

void recallHidden(const Database &database, const Item &before, Item &item)
{
    const QHash<PageKey, const Page *> earlier = pagePointersOf(before);
    const Item listed = item;
    HiddenLookup lookup(database, listed);
    // Choosing the pages of a new item is a fresh decision on all of them.
    const bool mayLeaveOut = before.key != ItemKey() || item.includedCount() == item.pages.size();
    QStringList hiddenAgain;
    QStringList corrected;
    for (const Page &now : listed.pages) {
        const Page *was = earlier.value(now.key);
        if (!mayHaveNewContent(before, was, listed, now))
            continue;
        Page &page = item.pages[&now - listed.pages.constData()];
        if (recallFor(listed, lookup, was ? *was : Page(), mayLeaveOut, page))
            continue;
        if (page != now)
            hiddenAgain.append(QString::number(page.position));
        if (was && !listed.masterOf(now)) {
            page.needsRedactionCheck |= !was->redactions.isEmpty();
            if (!was->corrections.isEmpty() && was->stamp != now.stamp)
                corrected.append(QString::number(page.position));
        }
    }
    warnOfPages(item,
                Tr::tr("You had left out, redacted or cropped these pages before, so that has been "
                       "done again: %1."),
                hiddenAgain);
    warnOfPages(item,
                Tr::tr("The files of these pages have changed. Check that your corrections of "
                       "their text still fit: %1."),
                corrected);
    warnOfPages(item, Tr::tr("The text that you had typed on these pages before is back: %1."),
                recallTypedTexts(before, lookup, item));
}

void rememberHidden(const Database &database, const Item &before, const Item &after)
{
    const QHash<PageKey, const Page *> earlier = pagePointersOf(before);
    ContentReader reader(database);
    HiddenLookup lookup(database, after);
    Statement forget = database.prepare("DELETE FROM hidden_content WHERE page = ? AND stamp = ?");
    Statement write =
        database.prepare("REPLACE INTO hidden_content VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
    for (const Page &page : after.pages) {
        const Page *was = earlier.value(page.key);
        const PageDecisions hiding = hidingOf(page);
        const PageDecisions hid = was ? hidingOf(*was) : PageDecisions();
        if (hiding == hid && (!was || was->stamp == page.stamp))
            continue;
        // What the curator has brought to light must not be hidden again by an older row.
        for (const Hidden &row : uncovers(hiding, hid) ? lookup.rowsFor(page) : QList<Hidden>()) {
            if (row.isPast)
                forget.run({row.page, row.stamp});
        }
        forgetReplacedText(database, lookup, page, hid);
        if (hiding == PageDecisions()) {
            forget.run({page.key, page.stamp});
            continue;
        }
        const FileContent content = reader.contentOf(after, page);
        write.run({page.key, page.stamp, fileNameOf(after, page), page.frame.value_or(-1),
                   content.toJson(), content.bytes, placementOf(after, page), toJson(hiding)});
    }
}

} // namespace recto::rows
