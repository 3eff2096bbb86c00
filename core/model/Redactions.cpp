#include "core/model/Redactions.h"

#include "core/base/Tr.h"

#include <QtMath>

namespace recto {
namespace {

/// In the pixels of the turned source.
struct Overlay {
    QRectF redaction;
    QRectF half;
};

/// Nothing if the page is whole, or the redaction was drawn before its size was known.
std::optional<Overlay> overlayOf(const PictureArea &redaction, const Page &page)
{
    if (!page.half || redaction.frame.isEmpty())
        return std::nullopt;
    const QSize decoded = turnedSize(redaction.frame, redaction.rotation);
    // Straightening moves a corner furthest, and resampling spreads each pixel.
    const double turn = qDegreesToRadians(std::abs(page.slant - redaction.slant));
    const double slack =
        turn == 0 ? 0 : turn * std::hypot(decoded.width(), decoded.height()) / 2 + 3;
    return Overlay{redaction.on(decoded, page.rotation).adjusted(-slack, -slack, slack, slack) &
                       QRectF({}, turnedSize(decoded, page.rotation)),
                   page.half->on(decoded, page.rotation)};
}

QList<PictureArea> areasNotIn(const QList<PictureArea> &others, QList<PictureArea> areas)
{
    areas.removeIf([&others](const PictureArea &area) { return others.contains(area); });
    return areas;
}

void takeRedactionChange(const RedactionChange &change, Item &item, Page &page)
{
    const bool isOtherHalf = areHalvesOfOne(change.page, page);
    if (page.key == change.page.key || (!isOtherHalf && item.pathOf(page) != change.path))
        return;
    if (isOtherHalf)
        page.redactions = areasNotIn(change.removed, page.redactions);
    if (areasNotIn(page.redactions, change.added).isEmpty())
        return;
    addRedactions(page, change.added);
    page.needsRedactionCheck |= placementOf(item, page) != change.placement;
    if (const QString notice =
            Tr::tr("Page %1 is made from the same picture as one that you redacted, and has been "
                   "redacted too.")
                .arg(page.position);
        !isOtherHalf && !item.warnings.contains(notice))
        item.warnAnew(notice);
}

} // namespace

bool mayTouch(const PictureArea &redaction, const Page &page)
{
    const std::optional<Overlay> overlay = overlayOf(redaction, page);
    return !overlay || overlay->half.intersects(overlay->redaction);
}

bool mayReachBeyond(const PictureArea &redaction, const Page &page)
{
    const std::optional<Overlay> overlay = overlayOf(redaction, page);
    constexpr double rounding = 0.5;
    return overlay ? !overlay->half.adjusted(-rounding, -rounding, rounding, rounding)
                          .contains(overlay->redaction)
                   : page.half.has_value();
}

bool areHalvesOfOne(const Page &page, const Page &other)
{
    if (!page.half || !other.half || page.whichHalf == other.whichHalf)
        return false;
    return page.provenance == other.provenance &&
           (!page.provenance.origin.isEmpty() || page.position == other.position);
}

void addRedactions(Page &page, const QList<PictureArea> &redactions)
{
    page.redactions += areasNotIn(page.redactions, redactions);
}

QList<RedactionChange> redactionChangesOf(const Item &before, const Item &after)
{
    QHash<PageKey, QList<PictureArea>> earlier;
    for (const Page &page : before.pages)
        earlier.insert(page.key, page.redactions);
    QList<RedactionChange> changes;
    for (const Page &page : after.pages) {
        if (const QList<PictureArea> was = earlier.value(page.key, page.redactions);
            was != page.redactions)
            changes.append({page, after.pathOf(page), placementOf(after, page),
                            areasNotIn(was, page.redactions), areasNotIn(page.redactions, was)});
    }
    return changes;
}

void shareRedactions(const QList<RedactionChange> &changes, Item &item)
{
    if (changes.isEmpty())
        return;
    QMultiHash<std::pair<QString, int>, qsizetype> byFrame;
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        const Page &page = item.pages.at(index);
        byFrame.insert({page.file.section('/', -1), page.frame.value_or(-1)}, index);
        byFrame.insert({page.stamp, page.frame.value_or(-1)}, index);
    }
    for (const RedactionChange &change : changes) {
        const int frame = change.page.frame.value_or(-1);
        for (const qsizetype index : byFrame.values({change.page.stamp, frame}) +
                                         byFrame.values({change.page.file.section('/', -1), frame}))
            takeRedactionChange(change, item, item.pages[index]);
    }
}

QString placementOf(const Item &item, const Page &page)
{
    if (!page.frame)
        return {};
    // One that knows the size that it was drawn at follows the resolution.
    const bool lacksSize =
        std::any_of(page.redactions.begin(), page.redactions.end(),
                    [](const PictureArea &area) { return area.frame.isEmpty(); });
    return QString("%1 %2")
        .arg(int(item.encoding.box))
        .arg(lacksSize ? item.encoding.dpi.value_or(0) : 0);
}

void doubtMovedRedactions(const Item &before, Item &item)
{
    QSet<PageKey> inDoubt; // Undoing the change unmarks these.
    for (const Page &page : before.pages) {
        if (page.needsRedactionCheck)
            inDoubt.insert(page.key);
    }
    for (Page &page : item.pages) {
        if (page.redactions.isEmpty())
            page.needsRedactionCheck = false;
        else if (!inDoubt.contains(page.key))
            page.needsRedactionCheck |= placementOf(before, page) != placementOf(item, page);
    }
}

void confirmRedactions(Item &item, const QSet<PageKey> &pages)
{
    for (Page &page : item.pages) {
        if (pages.contains(page.key))
            page.needsRedactionCheck = false;
    }
}

} // namespace recto
