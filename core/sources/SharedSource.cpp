#include "core/sources/SharedSource.h"

#include "core/base/Tr.h"
#include "core/model/PageLabels.h"
#include "core/sources/Adoption.h"
#include "core/sources/Refresh.h"
#include "core/sources/Withheld.h"
#include "core/workspace/AllOrNothing.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

/// The source's pages from all its items, with their positions there.
Item gatheredFrom(const QList<Item> &holders, const QString &origin)
{
    Item all{.kind = SourceKind::Assembled};
    for (const Item &holder : holders) {
        all.conversions.insert(holder.conversions);
        for (Page page : holder.pages) {
            page.position = page.provenance.position;
            if (page.provenance.origin == origin)
                all.pages.append(page);
        }
    }
    return all;
}

/// By the known page that each follows in the source, or else by the first one that is known.
QMultiMap<PageKey, ListedPage> newPagesByNeighbour(const PageMatches &matches)
{
    QMap<int, PageKey> known;
    for (const auto &[key, listed] : matches.successors.asKeyValueRange())
        known.insert(listed.position, key);
    QMultiMap<PageKey, ListedPage> pages;
    for (const ListedPage &listed : known.isEmpty() ? QList<ListedPage>() : matches.added) {
        const auto next = known.lowerBound(listed.position);
        pages.insert(next == known.begin() ? *next : *std::prev(next), listed);
    }
    return pages;
}

void takeShare(Item &item, const QString &origin, const PageMatches &matches,
               const QMultiMap<PageKey, ListedPage> &added)
{
    QSet<PageKey> lost;
    int highest = 0;
    for (const Page &page : std::as_const(item.pages)) {
        highest = std::max(highest, page.position);
        if (page.provenance.origin == origin && !matches.successors.contains(page.key))
            lost.insert(page.key);
    }
    dropLostPages(item, lost);
    QList<Page> pages;
    QStringList leftOut;
    for (Page page : std::as_const(item.pages)) {
        if (page.provenance.origin == origin) {
            ListedPage listed = matches.successors[page.key];
            page.provenance.position = std::exchange(listed.position, page.position);
            takeListing(item, page, listed);
            if (matches.doubtful.contains(page.provenance.position) &&
                !std::exchange(page.excluded, true))
                leftOut.append(page.label);
        }
        QMap<int, Page> inOrder{{page.provenance.position, page}};
        QList<ListedPage> neighbours = added.values(page.key);
        std::reverse(neighbours.begin(), neighbours.end()); // The map gives the latest first.
        for (const ListedPage &listed : std::as_const(neighbours)) {
            Page &fresh = inOrder[listed.position] =
                Page{listed, {{}, true}, 0, {origin, listed.position}};
            fresh.position = ++highest;
            leftOut.append(listed.label);
        }
        pages += inOrder.values();
    }
    item.pages = pages;
    joinSurroundingRuns(item, {PageKey()});
    if (!leftOut.isEmpty())
        item.warnAnew(Tr::tr("The source has pages that may not belong to this item, so "
                             "they are left out: %1. Put back those that you want.")
                          .arg(leftOut.join(", ")));
}

} // namespace

QList<Item> refreshSharedSource(Workspace &workspace, const Item &planned, const QString &staging,
                                const ImportOptions &options)
{
    QList<Item> holders;
    for (const ItemKey key : workspace.itemsSharing(planned.origin))
        holders.append(workspace.item(key).value_or(Item()));
    Item listed = planned;
    listed.kind = SourceKind::Assembled;
    for (Page &page : listed.pages)
        page.file = planned.pathOf(page);
    const Item known = gatheredFrom(holders, planned.origin);
    const auto isOwnCopy = [&](const Page &page) {
        return page.file.startsWith(staging + '/') ||
               page.file.startsWith(workspace.folder() + "/masters/");
    };
    const bool isKeptAsCopies = std::any_of(listed.pages.cbegin(), listed.pages.cend(), isOwnCopy);
    const PageMatches matches =
        isKeptAsCopies ? PageMatches()
                       : matchPages(known, listed.pages,
                                    fingerprintsOfChanged(listed, known, options.password));
    const QMultiMap<PageKey, ListedPage> added = newPagesByNeighbour(matches);

    return editAllOrNone(workspace, workspace.itemsSharing(planned.origin), [&](Item &stored) {
        followSharedWithheld(planned, stored);
        stored.warnings.clear();
        if (isKeptAsCopies) {
            stored.warnings.append(Tr::tr("This item was split or joined, and keeps its own "
                                          "copies of its files. They were not read again."));
        } else {
            takeShare(stored, planned.origin, matches, added);
            Adoption(stored, staging, workspace.folderOf(stored)).complete();
        }
        if (options.adjust)
            options.adjust(stored);
    });
}

} // namespace recto
