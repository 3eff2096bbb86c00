#include "core/model/Contents.h"

namespace recto {
namespace {

/// By Page::number.
QHash<int, qsizetype> placesOf(const Item &item)
{
    QHash<int, qsizetype> places;
    for (qsizetype index = 0; index < item.pages.size(); ++index)
        places.insert(item.pages[index].number, index);
    places.remove(0); // Of pages that are not stored yet.
    return places;
}

/// With left-out pages at their ends too.
QList<PageSpan> reachesOf(const Contents &contents, const Item &item)
{
    const QHash<int, qsizetype> places = placesOf(item);
    const qsizetype count = item.pages.size();
    QList<PageSpan> spans(contents.size(), {count, 0});
    QList<qsizetype> nextStarts(contents.size() + 1, count);
    for (qsizetype index = contents.size() - 1; index >= 0; --index)
        nextStarts[index] = places.value(contents[index].first, nextStarts[index + 1]);

    QList<qsizetype> parents;
    for (qsizetype index = 0; index < contents.size(); ++index) {
        const ContentsEntry &entry = contents[index];
        parents.resize(std::min<qsizetype>(entry.depth, parents.size()));
        if (const qsizetype begin = places.value(entry.first, -1); begin >= 0) {
            const qsizetype last = places.value(entry.last, -1);
            const qsizetype limit =
                parents.isEmpty() ? 0 : places.value(contents[parents.last()].last, -1) + 1;
            const qsizetype open =
                limit > begin ? std::min(nextStarts[index + 1], limit) : nextStarts[index + 1];
            spans[index] = {begin, last >= begin ? last + 1 : std::max(open, begin + 1)};
        }
        for (const qsizetype parent : std::as_const(parents))
            spans[parent] = {std::min(spans[parent].begin, spans[index].begin),
                             std::max(spans[parent].end, spans[index].end)};
        parents.append(index);
    }
    return spans;
}

PageSpan narrowed(PageSpan span, const std::function<bool(qsizetype)> &stays)
{
    while (!span.isEmpty() && !stays(span.begin))
        ++span.begin;
    while (!span.isEmpty() && !stays(span.end - 1))
        --span.end;
    return span;
}

void appendSorted(const Contents &contents, const QList<PageSpan> &spans, PageSpan entries,
                  Contents &sorted)
{
    QList<qsizetype> siblings;
    for (qsizetype index = entries.begin; index < entries.end; index = endOfBranch(contents, index))
        siblings.append(index);
    std::stable_sort(siblings.begin(), siblings.end(), [&spans](qsizetype left, qsizetype right) {
        return spans[left].begin < spans[right].begin;
    });
    for (const qsizetype index : std::as_const(siblings)) {
        sorted.append(contents[index]);
        appendSorted(contents, spans, {index + 1, endOfBranch(contents, index)}, sorted);
    }
}

} // namespace

Contents contentsOf(const Item &item)
{
    if (item.contents || item.outline.isEmpty())
        return item.contents.value_or(Contents());
    QHash<int, int> numbers; // By position: of an opening's first half, and of its second.
    QHash<int, int> lastNumbers;
    for (const Page &page : item.pages) {
        if (!numbers.contains(page.position))
            numbers.insert(page.position, page.number);
        lastNumbers.insert(page.position, page.number);
    }
    Contents contents;
    for (const Bookmark &bookmark : item.outline)
        contents.append({bookmark.title, numbers.value(bookmark.position), bookmark.depth,
                         lastNumbers.value(bookmark.lastPosition)});
    const auto byPosition = [](const Page &left, const Page &right) {
        return left.position < right.position;
    };
    if (std::is_sorted(item.pages.begin(), item.pages.end(), byPosition))
        return contents;
    Item source = item;
    std::stable_sort(source.pages.begin(), source.pages.end(), byPosition);
    return afterMoving(contents, source, item);
}

Contents afterMoving(Contents contents, const Item &before, const Item &after)
{
    const QList<PageSpan> spans = reachesOf(contents, before);
    const QHash<int, qsizetype> placesBefore = placesOf(before);
    const QHash<int, qsizetype> places = placesOf(after);
    const bool wasInOrder = isInPageOrder(contents, before);
    for (qsizetype index = 0; index < contents.size(); ++index) {
        // Its own pages may have changed places, so that another is now the first or the last.
        const auto extend = [&](int &end, int step) {
            for (qsizetype place = places.value(end, -2) + step;
                 place >= 0 && place < after.pages.size(); place += step) {
                const qsizetype was = placesBefore.value(after.pages[place].number);
                if (was < spans[index].begin || was >= spans[index].end)
                    break;
                end = after.pages[place].number;
            }
        };
        extend(contents[index].first, -1);
        extend(contents[index].last, 1);
    }
    return wasInOrder ? inPageOrder(contents, after) : contents;
}

QList<PageSpan> spansOf(const Contents &contents, const Item &item)
{
    QList<PageSpan> spans = reachesOf(contents, item);
    for (PageSpan &span : spans)
        span = narrowed(span, [&item](qsizetype index) { return !item.pages[index].excluded; });
    return spans;
}

qsizetype endOfBranch(const Contents &contents, qsizetype entry)
{
    qsizetype end = entry + 1;
    while (end < contents.size() && contents[end].depth > contents[entry].depth)
        ++end;
    return end;
}

bool isInPageOrder(const Contents &contents, const Item &item)
{
    const QHash<int, qsizetype> places = placesOf(item);
    qsizetype latest = 0;
    for (const ContentsEntry &entry : contents) {
        const qsizetype place = places.value(entry.first, latest);
        if (place < std::exchange(latest, place))
            return false;
    }
    return true;
}

Contents inPageOrder(const Contents &contents, const Item &item)
{
    Contents sorted;
    appendSorted(contents, reachesOf(contents, item), {0, contents.size()}, sorted);
    return sorted;
}

Contents contentsWithin(const Item &item, const QSet<PageKey> &staying)
{
    const Contents all = contentsOf(item);
    const QList<PageSpan> spans = reachesOf(all, item);
    const QHash<int, qsizetype> places = placesOf(item);
    const auto stays = [&](qsizetype index) { return staying.contains(item.pages[index].key); };
    Contents kept;
    QList<int> keptAbove; // The depths that an entry's remaining parents had.
    for (qsizetype index = 0; index < all.size(); ++index) {
        ContentsEntry entry = all[index];
        keptAbove.removeIf([&entry](int depth) { return depth >= entry.depth; });
        const PageSpan span = narrowed(spans[index], stays);
        if (span.isEmpty())
            continue;
        if (places.contains(entry.first) && !stays(places[entry.first]))
            entry.first = item.pages[span.begin].number;
        if (places.contains(entry.last) && !stays(places[entry.last]))
            entry.last = item.pages[span.end - 1].number;
        keptAbove.append(std::exchange(entry.depth, int(keptAbove.size())));
        kept.append(entry);
    }
    return kept;
}

void levelOut(Contents &contents)
{
    int deepest = 0;
    for (ContentsEntry &entry : contents) {
        entry.depth = std::clamp(entry.depth, 0, deepest);
        deepest = entry.depth + 1;
    }
}

} // namespace recto
