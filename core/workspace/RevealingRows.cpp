#include "core/workspace/RevealingRows.h"

#include "core/model/PageEdits.h"
#include "core/workspace/Database.h"

namespace recto::rows {
namespace {

/// When in doubt, it does.
bool cropsMoreThan(const Page &page, const PageTransform &was)
{
    if (!page.crop || !was.crop)
        return page.crop.has_value();
    PictureArea grown = *was.crop;
    grown.rect |= page.crop->rect;
    return page.crop != grown;
}

bool hidesMoreThan(const Page &page, const Page &was)
{
    // A half that is left out is cropped away from the opening.
    const bool losesHalf = page.half && page.excluded && (!was.excluded || page.half != was.half);
    return losesHalf || cropsMoreThan(page, was) ||
           std::any_of(page.redactions.begin(), page.redactions.end(),
                       [&was](const PictureArea &area) { return !was.redactions.contains(area); });
}

QString lastMasterOf(const Item &item, const Page &page)
{
    return item.conversions.value(page.key).master.value_or(Master()).sha256;
}

/// The keys under which something of a page's picture may have left: its own, that of the other
/// half of its opening, and those of earlier pages of the same file.
class PictureKeys
{
public:
    explicit PictureKeys(const Database &database)
        : m_halves(database.prepare(
              "SELECT key FROM pages WHERE stamp = ? AND frame IS ? AND item = ? AND position = ? "
              "UNION SELECT key FROM pages WHERE origin = ? AND origin != '' AND origin_position = "
              "?"))
        // Another page may have taken a frame's place in a PDF, but a file's name is one picture's.
        , m_former(database.prepare(
              "SELECT page FROM former_pages WHERE (stamp = ? AND frame = ? OR path = ? AND frame "
              "= "
              "-1 OR sha256 = ? AND sha256 != '') AND page NOT IN (SELECT key FROM pages)"))
    {
    }

    QSet<PageKey> of(const Item &item, const Page &page)
    {
        QSet<PageKey> keys{page.key};
        if (page.half) {
            m_halves.run({page.stamp, page.frame, item.key, page.position, page.provenance.origin,
                          page.provenance.position});
            while (m_halves.next())
                keys.insert(PageKey(m_halves.integer(0)));
        }
        m_former.run(
            {page.stamp, page.frame.value_or(-1), item.pathOf(page), lastMasterOf(item, page)});
        while (m_former.next())
            keys.insert(PageKey(m_former.integer(0)));
        return keys;
    }

private:
    Statement m_halves;
    Statement m_former;
};

/// Each statement takes the page that was sent, the page that hides something, and its item.
using CopyNotes = std::array<Statement, 2>;
const QString chosenPages = "WITH chosen (sent, hider, owner) AS (VALUES (?, ?, ?)) ";

/// A PDF is sent under no page, for an item that has the page or had it.
CopyNotes notesOfAllCopies(const Database &database)
{
    const QString ofPage = " ON page = sent OR (page = 0 AND item IN (SELECT owner UNION SELECT "
                           "former.item FROM former_pages AS former WHERE former.page = sent))";
    return {database.prepare(chosenPages +
                             "INSERT OR IGNORE INTO revealing_copies SELECT destination, asset_id, "
                             "intent ->> 'sha256', '', text_digest, hider, owner FROM chosen JOIN "
                             "submitted_assets" +
                             ofPage +
                             " UNION SELECT destination, asset_id, sha256, address, '', hider, "
                             "owner FROM chosen JOIN origin_files" +
                             ofPage),
            database.prepare(chosenPages +
                             "INSERT OR IGNORE INTO revealing_pages SELECT key, "
                             "hider, owner FROM chosen JOIN shown_pages ON page = sent")};
}

/// A page that comes back with its redactions takes over what was noted when they were drawn.
CopyNotes notesOfInheritedCopies(const Database &database)
{
    const QString ofGonePage = " ON page = sent WHERE sent NOT IN (SELECT key FROM pages)";
    return {
        database.prepare(chosenPages +
                         "INSERT OR IGNORE INTO revealing_copies SELECT destination, asset_id, "
                         "sha256, origin, text_digest, hider, owner FROM chosen JOIN "
                         "revealing_copies" +
                         ofGonePage),
        database.prepare(chosenPages +
                         "INSERT OR IGNORE INTO revealing_pages SELECT shown, hider, owner FROM "
                         "chosen JOIN revealing_pages" +
                         ofGonePage)};
}

} // namespace

void noteRevealingCopies(const Database &database, const Item &before, const Item &after)
{
    QHash<PageKey, const Page *> earlier;
    QHash<int, const Page *> openings;
    for (const Page &page : before.pages) {
        earlier.insert(page.key, &page);
        openings.insert(page.position, &page);
    }
    PictureKeys keys(database);
    CopyNotes all = notesOfAllCopies(database);
    CopyNotes inherited = notesOfInheritedCopies(database);
    for (const Page &page : after.pages) {
        // A second half is new, but may have been cropped in the same step.
        const Page *was =
            earlier.value(page.key, page.half ? openings.value(page.position) : nullptr);
        if (was ? !hidesMoreThan(page, *was) : !page.conceals())
            continue;
        for (const PageKey sent : keys.of(after, page)) {
            for (Statement &note : was ? all : inherited)
                note.run({sent, page.key, after.key});
        }
    }
}

void noteFormerPages(const Database &database, const Item &before, const Item &after)
{
    const QSet<PageKey> staying = allPagesOf(after);
    Statement note = database.prepare("REPLACE INTO former_pages VALUES (?, ?, ?, ?, ?, ?)");
    for (const Page &page : before.pages) {
        if (!staying.contains(page.key))
            note.run({page.key, before.key, before.pathOf(page), page.frame.value_or(-1),
                      page.stamp, lastMasterOf(before, page)});
    }
}

} // namespace recto::rows
