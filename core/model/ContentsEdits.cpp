#include "core/model/ContentsEdits.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Limits.h"

namespace recto {
namespace {

Contents &editableContentsOf(Item &item, qsizetype entry)
{
    Contents &contents = item.contents.emplace(contentsOf(item));
    if (entry < 0 || entry >= contents.size())
        throw Error(Tr::tr("That entry is no longer in the contents."));
    return contents;
}

PageSpan spanOfChosen(const Item &item, const QSet<PageKey> &pages)
{
    PageSpan span{item.pages.size(), 0};
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        if (pages.contains(item.pages[index].key))
            span = {std::min(span.begin, index), index + 1};
    }
    if (span.isEmpty())
        throw Error(Tr::tr("Select the entry's pages first."));
    return span;
}

void pointAt(ContentsEntry &entry, const Item &item, PageSpan span)
{
    entry.first = item.pages[span.begin].number;
    entry.last = span.end - span.begin > 1 ? item.pages[span.end - 1].number : 0;
}

QString usableTitle(const QString &title)
{
    if (title.trimmed().isEmpty())
        throw Error(Tr::tr("An entry of the contents needs a title."));
    return title.simplified();
}

} // namespace

qsizetype addContentsEntry(Item &item, const QSet<PageKey> &pages, const QString &title)
{
    const PageSpan own = spanOfChosen(item, pages);
    Contents contents = contentsOf(item);
    const QList<PageSpan> spans = spansOf(contents, item);
    ContentsEntry entry{usableTitle(title)};
    pointAt(entry, item, own);
    const auto liesWithinOwn = [&](qsizetype index) {
        return entry.last != 0 && spans[index].begin >= own.begin && spans[index].begin < own.end &&
               (contents[index].last == 0 || spans[index].end <= own.end);
    };

    qsizetype place = 0;
    while (place < contents.size() && contents[place].depth >= entry.depth &&
           (spans[place].isEmpty() || spans[place].begin <= own.begin) && !liesWithinOwn(place)) {
        // Among the children of an entry, if some of them come later.
        const qsizetype end = endOfBranch(contents, place);
        const bool holdsIt = contents[place].last != 0
                                 ? own.end <= spans[place].end
                                 : end > place + 1 && spans[end - 1].begin > own.begin;
        entry.depth += holdsIt ? 1 : 0;
        place = holdsIt ? place + 1 : end;
    }
    for (qsizetype index = place;
         index < contents.size() && contents[index].depth >= entry.depth && liesWithinOwn(index);
         ++index)
        ++contents[index].depth;
    contents.insert(place, entry);
    levelOut(contents);
    item.contents = contents;
    return place;
}

void renameContentsEntry(Item &item, qsizetype entry, const QString &title)
{
    editableContentsOf(item, entry)[entry].title = usableTitle(title);
}

void setPagesOfContentsEntry(Item &item, qsizetype entry, const QSet<PageKey> &pages)
{
    Contents &contents = editableContentsOf(item, entry);
    const bool wasInOrder = isInPageOrder(contents, item);
    pointAt(contents[entry], item, spanOfChosen(item, pages));
    if (wasInOrder)
        contents = inPageOrder(contents, item);
}

void removeContentsEntry(Item &item, qsizetype entry)
{
    Contents &contents = editableContentsOf(item, entry);
    for (qsizetype below = endOfBranch(contents, entry) - 1; below > entry; --below)
        --contents[below].depth;
    contents.remove(entry);
}

qsizetype moveContentsEntry(Item &item, qsizetype entry, qsizetype before, int depth)
{
    Contents &contents = editableContentsOf(item, entry);
    const qsizetype end = endOfBranch(contents, entry);
    if ((before > entry && before < end) || before > contents.size())
        return entry;
    Contents branch = contents.mid(entry, end - entry);
    const qsizetype place = before > entry ? before - branch.size() : before;
    contents.remove(entry, branch.size());
    const int deepest =
        std::min(place > 0 ? contents[place - 1].depth + 1 : 0, limits::contentsDepth);
    const int shift = std::clamp(depth, 0, deepest) - branch.first().depth;
    for (ContentsEntry &each : branch)
        each.depth += shift;
    contents = contents.mid(0, place) + branch + contents.mid(place);
    levelOut(contents);
    return place;
}

qsizetype nudgeContentsEntry(Item &item, qsizetype entry, int direction)
{
    const Contents contents = contentsOf(item);
    const int depth = contents.value(entry).depth;
    qsizetype neighbour =
        direction > 0 && entry < contents.size() ? endOfBranch(contents, entry) : entry - 1;
    while (direction < 0 && neighbour > 0 && contents.value(neighbour).depth > depth)
        --neighbour;
    if (contents.value(neighbour, {.depth = -1}).depth != depth)
        return entry;
    return moveContentsEntry(item, entry,
                             direction > 0 ? endOfBranch(contents, neighbour) : neighbour, depth);
}

qsizetype nestContentsEntry(Item &item, qsizetype entry, int direction)
{
    const int depth = editableContentsOf(item, entry)[entry].depth;
    return moveContentsEntry(item, entry, entry, depth + direction);
}

} // namespace recto
