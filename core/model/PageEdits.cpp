#include "core/model/PageEdits.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/Asset.h"
#include "core/model/Contents.h"
#include "core/model/PageLabels.h"

namespace recto {

namespace {

/// Has the labels and the contents follow the pages that `move` moves.
void rearrange(Item &item, const QSet<PageKey> &pages, const std::function<void()> &move)
{
    const Item before = item;
    move();
    joinSurroundingRuns(item, pages);
    if (before.contents)
        item.contents = afterMoving(*before.contents, before, item);
}

} // namespace

QSet<PageKey> allPagesOf(const Item &item)
{
    QSet<PageKey> pages;
    for (const Page &page : item.pages)
        pages.insert(page.key);
    return pages;
}

QSet<PageKey> includedPagesAt(const Item &item, const PageRanges &ranges)
{
    if (ranges.highest() > item.includedCount())
        throw Error(
            Tr::tr("There is no page %1: “%2” includes %n page(s).", nullptr, item.includedCount())
                .arg(QString::number(ranges.highest()), item.label()));
    QSet<PageKey> pages;
    int place = 0;
    for (const Page &page : item.pages) {
        place += page.excluded ? 0 : 1;
        if (!page.excluded && ranges.contains(place))
            pages.insert(page.key);
    }
    return pages;
}

QSet<PageKey> sourcePagesAt(const Item &item, const PageRanges &ranges)
{
    QSet<PageKey> pages;
    int last = 0;
    for (const Page &page : item.pages) {
        last = std::max(last, page.position);
        if (ranges.contains(page.position))
            pages.insert(page.key);
    }
    if (ranges.highest() > last)
        throw Error(Tr::tr("There is no page %1: the source of “%2” has %n page(s).", nullptr, last)
                        .arg(QString::number(ranges.highest()), item.label()));
    return pages;
}

void rotatePages(Item &item, const QSet<PageKey> &pages, int degrees)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.rotation = (page.rotation + degrees) % 360;
    }
}

void setRotation(Item &item, const QSet<PageKey> &pages, int degrees)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.rotation = degrees;
    }
}

void setExcluded(Item &item, const QSet<PageKey> &pages, bool excluded)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.excluded = excluded;
    }
}

void toggleExcluded(Item &item, const QSet<PageKey> &pages)
{
    const bool anyIsIn =
        std::any_of(item.pages.cbegin(), item.pages.cend(), [&pages](const Page &page) {
            return pages.contains(page.key) && !page.excluded;
        });
    setExcluded(item, pages, anyIsIn);
}

void movePagesBefore(Item &item, const QSet<PageKey> &pages, PageKey before)
{
    const auto isMoved = [&pages](const Page &page) { return pages.contains(page.key); };
    rearrange(item, pages, [&] {
        const auto place = std::find_if(item.pages.begin(), item.pages.end(),
                                        [before](const Page &page) { return page.key == before; });
        std::stable_partition(item.pages.begin(), place, std::not_fn(isMoved));
        std::stable_partition(place, item.pages.end(), isMoved);
    });
}

void nudgePages(Item &item, const QSet<PageKey> &pages, int direction)
{
    rearrange(item, pages, [&] {
        if (direction > 0)
            std::reverse(item.pages.begin(), item.pages.end());
        for (qsizetype index = 1; index < item.pages.size(); ++index) {
            if (pages.contains(item.pages[index].key) && !pages.contains(item.pages[index - 1].key))
                item.pages.swapItemsAt(index, index - 1);
        }
        if (direction > 0)
            std::reverse(item.pages.begin(), item.pages.end());
    });
}

void useAsCover(Item &item, const QSet<PageKey> &pages)
{
    const auto first =
        std::find_if(item.pages.cbegin(), item.pages.cend(),
                     [&pages](const Page &page) { return pages.contains(page.key); });
    if (first != item.pages.cend())
        item.description.thumbnailPosition = first->number;
}

void overrideFields(Item &item, const QHash<PageKey, FieldTexts> &values)
{
    for (Page &page : item.pages) {
        page.overrides.insert(values.value(page.key));
        page.overrides.removeIf(
            [](const FieldTexts::iterator &entry) { return entry.value().isEmpty(); });
    }
}

void keepIds(Item &item, const QHash<PageKey, QString> &ids)
{
    QSet<PageKey> changed;
    for (const Asset &asset : assetsOf(item)) {
        if (ids.value(asset.page.key, asset.id()) != asset.id())
            changed.insert(asset.page.key);
    }
    for (Page &page : item.pages) {
        if (changed.contains(page.key))
            page.overrides[Field::Id] = ids[page.key];
    }
}

void excludeKeepingNames(Item &item, PageKey page)
{
    QHash<PageKey, FieldTexts> before;
    for (const Asset &asset : assetsOf(item))
        before.insert(asset.page.key, asset.fields);
    toggleExcluded(item, {page});
    QHash<PageKey, FieldTexts> shifted;
    for (const Asset &asset : assetsOf(item)) {
        for (const Field field : allFields) {
            if (const QString earlier = before[asset.page.key].value(field);
                earlier != asset.fields[field])
                shifted[asset.page.key].insert(field, earlier);
        }
    }
    overrideFields(item, shifted);
}

} // namespace recto
