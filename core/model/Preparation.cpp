#include "core/model/Preparation.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/LabelSeries.h"
#include "core/model/Limits.h"
#include "core/model/PageEdits.h"
#include "core/model/Redactions.h"
#include "core/model/TextEdits.h"

namespace recto {
namespace {

/// A half is stored in millionths, so that it needs no size.
constexpr int wholeShare = 1'000'000;

void forEachPicture(Item &item, const QSet<PageKey> &pages,
                    const std::function<void(Page &)> &change)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key) && page.mediaType.isEmpty())
            change(page);
    }
}

/// What a page's master shows of its source. Without a size, only an unturned crop can be told.
QRect shownRectOf(const Page &page, std::optional<QSize> decodedSize)
{
    if (decodedSize)
        return page.keptRect(*decodedSize);
    if (page.half || (page.crop && page.crop->rotation != page.rotation))
        throw Error(Tr::tr("Page %1 has not been converted yet, so its size is not known.")
                        .arg(page.position));
    return page.crop ? page.crop->rect : QRect(0, 0, limits::pixelsPerSide, limits::pixelsPerSide);
}

PictureArea areaOn(const Item &item, const Page &page, const QRect &rect, Measured measured)
{
    const std::optional<QSize> size = decodedSizeOf(item, page);
    const QRect source({}, size ? turnedSize(*size, page.rotation)
                                : QSize(limits::pixelsPerSide, limits::pixelsPerSide));
    const QRect within = measured == Measured::InMaster ? shownRectOf(page, size) : source;
    const QRect placed = rect.translated(within.topLeft()) & within;
    if (placed.isEmpty())
        throw Error(Tr::tr("The rectangle lies outside page %1, which has %2 × %3 pixels.")
                        .arg(page.position)
                        .arg(within.width())
                        .arg(within.height()));
    return {placed, size ? source.size() : QSize(), page.rotation, page.slant};
}

void requireSomethingLeft(const Item &item, const Page &page)
{
    if (const std::optional<QSize> size = decodedSizeOf(item, page);
        size && page.keptRect(*size).isEmpty())
        throw Error(Tr::tr("Nothing would be left of page %1.").arg(page.position));
}

PictureArea halfArea(double line, bool isLeft, int rotation)
{
    const int at = qRound(line * wholeShare);
    return {{isLeft ? 0 : at, 0, isLeft ? at : wholeShare - at, wholeShare},
            {wholeShare, wholeShare},
            rotation};
}

/// A count of openings becomes one of pages, and a text is told apart by a letter.
void labelHalves(Page &first, Page &second)
{
    const std::optional<LabelSeries> own = LabelSeries::from(first.ownLabel);
    if (own && own->isOfOpenings()) {
        second.ownLabel = own->ofSinglePages().at(1);
        first.ownLabel = own->ofSinglePages().at(0);
    } else if (!first.ownLabel.isEmpty()) {
        first.ownLabel += 'a';
        second.ownLabel += 'b';
    }
}

/// `first` becomes one half, and the other is returned.
Page splitOff(Item &item, Page &first, double line)
{
    const bool startsLeft = item.description.viewingDirection != "right-to-left";
    Page second = first;
    first.half = halfArea(line, startsLeft, first.rotation);
    second.half = halfArea(line, !startsLeft, first.rotation);
    first.whichHalf = Half::First;
    second.whichHalf = Half::Second;
    requireSomethingLeft(item, first);
    requireSomethingLeft(item, second);
    second.key = {};
    second.number = first.number == 0 ? 0 : ++item.lastPageNumber;
    if (second.overrides.contains(Field::Id))
        second.overrides[Field::Id] += second.halfLetter();
    labelHalves(first, second);
    for (qsizetype entry = 0; item.contents && entry < item.contents->size(); ++entry) {
        if (int &last = (*item.contents)[entry].last; last == first.number)
            last = second.number;
    }
    return second;
}

/// Once all the openings of a run are split, it counts single pages.
void recountSplitOpenings(Item &item)
{
    QSet<int> runsWithOpenings;
    for (const Page &page : std::as_const(item.pages)) {
        if (page.whichHalf == Half::Whole && !page.excluded)
            runsWithOpenings.insert(page.run.id);
    }
    for (Page &page : item.pages) {
        const auto series = runsWithOpenings.contains(page.run.id)
                                ? std::nullopt
                                : LabelSeries::from(page.run.first);
        if (series && series->isOfOpenings())
            page.run = {page.run.id, series->ofSinglePages().at(0), 2 * page.run.skipped};
    }
}

void takeInHalf(Page &kept, const Page &other)
{
    addRedactions(kept, other.redactions);
    kept.needsRedactionCheck |= other.needsRedactionCheck;
    mergeCorrections(kept.corrections, other.corrections);
    kept.excluded |= other.excluded;
    if (kept.crop && other.crop && kept.crop->frame == other.crop->frame &&
        kept.crop->rotation == other.crop->rotation)
        kept.crop->rect |= other.crop->rect;
    else if (!other.crop)
        kept.crop.reset();
    if (kept.ownLabel.endsWith('a') && other.ownLabel == kept.ownLabel.chopped(1) + 'b')
        kept.ownLabel.chop(1);
    kept.half.reset();
    kept.whichHalf = Half::Whole;
}

} // namespace

std::optional<PageAnalysis> analysisOf(const Item &item, const Page &page)
{
    const StageResult *result = item.resultOf(page, analysisStage);
    return result && result->error.isEmpty()
               ? std::optional(PageAnalysis::fromText(result->summary))
               : std::nullopt;
}

std::optional<QSize> decodedSizeOf(const Item &item, const Page &page)
{
    // An edit does not change it, so a master that has gone stale by one still tells.
    const Page unedited{page.listing()};
    const Conversion conversion = item.conversions.value(page.key);
    const QString sizing = analysisStage.recipeFor(item, unedited).mid(page.stamp.size());
    if (conversion.master && conversion.recipe.startsWith(page.stamp + ' ') &&
        conversion.recipe.endsWith(sizing) &&
        (!sizing.isEmpty() || !conversion.recipe.contains(" dpi=")))
        return conversion.master->decodedSize;
    const std::optional<PageAnalysis> analysis = analysisOf(item, page);
    return analysis ? std::optional(analysis->decodedSize) : std::nullopt;
}

void cropPages(Item &item, const QSet<PageKey> &pages, const QRect &rect, Measured measured)
{
    forEachPicture(item, pages, [&](Page &page) {
        // Adding again with the same option must change nothing, although the size is known by
        // then.
        if (measured == Measured::InSource && page.crop == PictureArea{rect, {}, page.rotation})
            return;
        PictureArea area = areaOn(item, page, rect, measured);
        area.slant = 0; // A crop stays upright, whatever the slant.
        page.crop = area.rect == QRect({}, area.frame) ? std::nullopt : std::optional(area);
        page.cropSetBy = SetBy::Hand;
        requireSomethingLeft(item, page);
    });
}

void redactPages(Item &item, const QSet<PageKey> &pages, const QRect &rect, Measured measured)
{
    for (const Page &page : std::as_const(item.pages)) {
        if (pages.contains(page.key) && !page.mediaType.isEmpty())
            throw Error(
                Tr::tr("Page %1 is no picture, and cannot be redacted.").arg(page.position));
    }
    forEachPicture(item, pages, [&](Page &page) {
        if (const PictureArea area = areaOn(item, page, rect, measured);
            !page.redactions.contains(area))
            page.redactions.append(area);
    });
}

void straightenPages(Item &item, const QSet<PageKey> &pages, double degrees, SetBy by)
{
    forEachPicture(item, pages, [&](Page &page) {
        page.slant = std::round(degrees * 100) / 100;
        page.slantSetBy = by;
    });
}

void uncropPages(Item &item, const QSet<PageKey> &pages, SetBy by)
{
    forEachPicture(item, pages, [by](Page &page) {
        page.crop.reset();
        page.cropSetBy = by;
    });
}

void unredactPages(Item &item, const QSet<PageKey> &pages)
{
    QHash<int, int> chosenHalves;
    forEachPicture(item, pages, [&](const Page &page) { ++chosenHalves[page.position]; });
    forEachPicture(item, pages, [&](Page &page) {
        // What covers something on a half that was not chosen stays.
        page.redactions.removeIf([&](const PictureArea &area) {
            return chosenHalves[page.position] > 1 || !mayReachBeyond(area, page);
        });
    });
}

QList<PictureArea> redactionsAround(const Item &item, PageKey page)
{
    const QSet<PageKey> halves = withOtherHalves(item, {page});
    Page all;
    for (const Page &each : item.pages) {
        if (halves.contains(each.key))
            addRedactions(all, each.redactions);
    }
    return all.redactions;
}

void setRedactionsAround(Item &item, PageKey page, const QList<PictureArea> &redactions)
{
    forEachPicture(item, withOtherHalves(item, {page}),
                   [&redactions](Page &each) { each.redactions = redactions; });
}

std::optional<double> splitLineOf(const Page &page)
{
    if (!page.half || (page.rotation - page.half->rotation) % 180 != 0)
        return std::nullopt;
    const QRectF area = page.half->on({wholeShare, wholeShare}, page.rotation);
    return (area.left() > 0 ? area.left() : area.right()) / wholeShare;
}

void splitPagesAt(Item &item, const QHash<PageKey, double> &lines, SetBy by)
{
    // With the turn of the page that it was drawn on, which the other half may not share.
    QHash<int, std::pair<double, int>> linesOfOpenings;
    for (const Page &page : std::as_const(item.pages)) {
        if (lines.contains(page.key) && page.mediaType.isEmpty())
            linesOfOpenings.insert(page.position, {lines[page.key], page.rotation});
    }
    QList<Page> pages;
    for (Page page : std::as_const(item.pages)) {
        std::optional<Page> second;
        if (linesOfOpenings.contains(page.position)) {
            const auto [line, rotation] = linesOfOpenings[page.position];
            page.splitSetBy = by;
            if (!page.half)
                second = splitOff(item, page, line);
            else if ((rotation - page.half->rotation) % 180 == 0)
                page.half = halfArea(
                    line, page.half->on({wholeShare, wholeShare}, rotation).left() <= 0, rotation);
            requireSomethingLeft(item, page);
        }
        pages.append(page);
        if (second)
            pages.append(*second);
    }
    item.pages = pages;
    recountSplitOpenings(item);
}

void splitPages(Item &item, const QSet<PageKey> &pages, double share, Measured measured, SetBy by)
{
    QHash<PageKey, double> lines;
    forEachPicture(item, pages, [&](const Page &page) {
        double line = share;
        if (const std::optional<QSize> size = decodedSizeOf(item, page);
            size && page.crop && !page.half && measured == Measured::InMaster) {
            const QRect shown = page.keptRect(*size);
            line = (shown.x() + share * shown.width()) / turnedSize(*size, page.rotation).width();
        }
        lines.insert(page.key, line);
    });
    splitPagesAt(item, lines, by);
}

QSet<PageKey> withOtherHalves(const Item &item, const QSet<PageKey> &pages)
{
    QSet<int> positions;
    for (const Page &page : item.pages) {
        if (pages.contains(page.key))
            positions.insert(page.position);
    }
    QSet<PageKey> all = pages;
    for (const Page &page : item.pages) {
        if (page.half && positions.contains(page.position))
            all.insert(page.key);
    }
    return all;
}

void rejoinPages(Item &item, const QSet<PageKey> &pages, SetBy by)
{
    const QSet<PageKey> chosen = withOtherHalves(item, pages);
    QHash<int, Page> seconds;
    QSet<int> firsts;
    forEachPicture(item, chosen, [&](Page &page) {
        page.splitSetBy = by;
        if (page.whichHalf == Half::Second)
            seconds.insert(page.position, page);
        else if (page.whichHalf == Half::First)
            firsts.insert(page.position);
    });
    if (firsts != QSet(seconds.keyBegin(), seconds.keyEnd()))
        throw Error(
            Tr::tr("The other half of that opening is in another item. Join the items first."));
    QHash<int, int> successors;
    forEachPicture(item, chosen, [&](Page &page) {
        if (page.whichHalf == Half::First) {
            successors.insert(seconds[page.position].number, page.number);
            takeInHalf(page, seconds[page.position]);
        }
    });
    item.pages.removeIf([&chosen](const Page &page) {
        return page.whichHalf == Half::Second && chosen.contains(page.key);
    });
    for (qsizetype index = 0; item.contents && index < item.contents->size(); ++index) {
        ContentsEntry &entry = (*item.contents)[index];
        entry.first = successors.value(entry.first, entry.first);
        entry.last = successors.value(entry.last, entry.last);
    }
}

void resetPreparation(Item &item, const QSet<PageKey> &pages)
{
    const QSet<PageKey> all = withOtherHalves(item, pages);
    rejoinPages(item, all, SetBy::Nobody);
    uncropPages(item, all, SetBy::Nobody);
    straightenPages(item, all, 0, SetBy::Nobody);
    setRotation(item, all, 0);
}

void copyPreparation(Item &item, PageKey from, const QSet<PageKey> &pages, Aspect aspect)
{
    const auto found = std::find_if(item.pages.cbegin(), item.pages.cend(),
                                    [from](const Page &page) { return page.key == from; });
    if (found == item.pages.cend())
        return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): its list is about to change
    const Page model = *found;
    switch (aspect) {
    case Aspect::Turn:
        return setRotation(item, pages, model.rotation);
    case Aspect::Slant:
        return straightenPages(item, pages, model.slant);
    case Aspect::Split:
        if (const std::optional<double> line = splitLineOf(model))
            return splitPages(item, pages, *line, Measured::InSource);
        return rejoinPages(item, pages, SetBy::Hand);
    case Aspect::Crop:
        return forEachPicture(item, pages, [&](Page &page) {
            // A left half's crop would leave nothing of a right one.
            if (page.whichHalf != model.whichHalf && page.half && model.half)
                return;
            page.crop = model.crop;
            page.cropSetBy = SetBy::Hand;
            requireSomethingLeft(item, page);
        });
    case Aspect::Redactions:
        return forEachPicture(item, pages,
                              [&model](Page &page) { addRedactions(page, model.redactions); });
    }
}

void acceptPreparation(Item &item, const QSet<PageKey> &pages)
{
    forEachPicture(item, pages, [](Page &page) {
        for (SetBy *by : {&page.cropSetBy, &page.slantSetBy, &page.splitSetBy})
            *by = *by == SetBy::Analysis ? SetBy::Hand : *by;
    });
}

QSet<PageKey> pagesInScope(const Item &item, PageScope scope, const QSet<PageKey> &selected)
{
    if (scope == PageScope::Selected)
        return selected;
    QSet<PageKey> pages;
    bool hasBegun = false;
    int place = 0;
    for (const Page &page : item.pages) {
        hasBegun |= selected.contains(page.key);
        place += page.excluded ? 0 : 1;
        const std::array isIn{false, hasBegun, place % 2 == 1, place % 2 == 0, true};
        if (!page.excluded && isIn.at(size_t(scope)))
            pages.insert(page.key);
    }
    return pages;
}

} // namespace recto
