#include "core/workspace/Format3.h"

#include "core/model/CarriedResults.h"
#include "core/model/Redactions.h"
#include "core/workspace/Database.h"
#include "core/workspace/HiddenContent.h"
#include "core/workspace/ItemRows.h"
#include "core/workspace/ResultRows.h"
#include "core/workspace/RevealingRows.h"

namespace recto {
namespace {

QList<Item> itemsWithDecisions(const Database &database, const QString &workspaceFolder)
{
    QList<Item> items;
    Statement row = database.run("SELECT DISTINCT item FROM pages WHERE decisions IS NOT NULL");
    while (row.next()) {
        Item item = rows::readItem(database, workspaceFolder, ItemKey(row.integer(0))).value();
        rows::readPages(database, workspaceFolder, item);
        rows::readResults(database, workspaceFolder, item);
        items.append(item);
    }
    return items;
}

/// `covering` gets only the redactions that change what the page shows.
void takeRedactionsOf(const Page &other, Item &item, Page &page, Page &covering)
{
    const Page was = page;
    addRedactions(page, other.redactions);
    const QList<PictureArea> added = page.redactions.mid(was.redactions.size());
    if (std::any_of(added.begin(), added.end(),
                    [&was](const PictureArea &area) { return mayTouch(area, was); }))
        covering = page;
    else
        carryResultsOver(item, was, page);
}

} // namespace

void takeOverHidingOfFormat2(const Database &database, const QString &workspaceFolder)
{
    const QList<Item> items = itemsWithDecisions(database, workspaceFolder);
    QList<std::pair<ItemKey, Page>> redactedHalves;
    for (const Item &item : items) {
        for (const Page &page : item.pages) {
            if (page.half && !page.redactions.isEmpty())
                redactedHalves.append({item.key, page});
        }
    }
    for (const Item &before : items) {
        Item item = before;
        Item covering = before;
        for (qsizetype index = 0; index < item.pages.size(); ++index) {
            for (const auto &[owner, other] : std::as_const(redactedHalves)) {
                if (areHalvesOfOne(other, before.pages[index]) &&
                    (owner == item.key || item.isRegrouped()))
                    takeRedactionsOf(other, item, item.pages[index], covering.pages[index]);
            }
        }
        if (item != before) {
            rows::writePages(database, workspaceFolder, item);
            rows::reviseResults(database, before, item);
            rows::noteRevealingCopies(database, before, covering);
        }
        rows::rememberHidden(database, {}, item);
    }
}

} // namespace recto
