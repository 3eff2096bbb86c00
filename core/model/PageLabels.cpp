#include "core/model/PageLabels.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/LabelSeries.h"

namespace recto {
namespace {

bool isPassedOver(const Page &page)
{
    return page.run.id == 0 && !page.ownLabel.isEmpty();
}

/// With the left-out pages that would stand among them, or after them at the end, if put back.
QSet<PageKey> withLeftOutAmong(const Item &item, const QSet<PageKey> &pages)
{
    QSet<PageKey> all = pages;
    QSet<PageKey> leftOut;
    bool isWithin = false;
    for (const Page &page : item.pages) {
        if (page.excluded && !pages.contains(page.key)) {
            if (isWithin && !isPassedOver(page))
                leftOut.insert(page.key);
            continue;
        }
        isWithin = pages.contains(page.key);
        if (isWithin)
            all += leftOut;
        leftOut.clear();
    }
    return all + leftOut;
}

/// A source's "1v–2r" gives "1v" and "2r", and any other label a letter.
QString sourceLabelOf(const Page &page)
{
    const QString &label = page.label;
    if (page.whichHalf == Half::Whole)
        return label;
    const std::optional<LabelSeries> series = LabelSeries::from(label);
    return series && series->isOfOpenings()
               ? series->ofSinglePages().at(page.whichHalf == Half::First ? 0 : 1)
               : label + page.halfLetter();
}

QSet<PageKey> keysOf(const QHash<PageKey, QString> &labels)
{
    return {labels.keyBegin(), labels.keyEnd()};
}

} // namespace

QStringList pageLabelsOf(const Item &item)
{
    struct Tally {
        std::optional<LabelSeries> series;
        qsizetype next = 0;
    };
    QHash<int, Tally> tallies;
    QStringList labels;
    labels.reserve(item.pages.size());
    for (const Page &page : item.pages) {
        labels.append(page.ownLabel.isEmpty() ? sourceLabelOf(page) : page.ownLabel);
        if (page.run.id == 0 || page.excluded)
            continue;
        if (!tallies.contains(page.run.id))
            tallies.insert(page.run.id, {LabelSeries::from(page.run.first), page.run.skipped});
        auto &[series, next] = tallies[page.run.id];
        if (series && page.ownLabel.isEmpty())
            labels.last() = series->at(next);
        ++next;
    }
    return labels;
}

int highestRunIdOf(const Item &item)
{
    int highest = 0;
    for (const Page &page : item.pages)
        highest = std::max(highest, page.run.id);
    return highest;
}

void detachFromRuns(Item &item, const QSet<PageKey> &pages)
{
    struct Remainder {
        LabelRun run; ///< What the pages from here on belong to.
        int counted = 0;
        bool isBroken = false;
    };
    int lastId = highestRunIdOf(item);
    QHash<int, Remainder> remainders;
    for (Page &page : item.pages) {
        if (page.run.id == 0)
            continue;
        if (!remainders.contains(page.run.id))
            remainders.insert(page.run.id, {page.run});
        Remainder &rest = remainders[page.run.id];
        if (pages.contains(page.key)) {
            rest.isBroken |= !page.excluded;
            page.run = {};
        } else {
            if (std::exchange(rest.isBroken, false))
                rest.run = {++lastId, page.run.first, page.run.skipped + rest.counted};
            page.run = rest.run;
        }
        rest.counted += page.excluded ? 0 : 1;
    }
}

void labelPagesFrom(Item &item, const QSet<PageKey> &pages, const QString &first)
{
    const std::optional<LabelSeries> series = LabelSeries::from(first);
    if (!series)
        throw Error(Tr::tr("“%1” cannot be counted on from. Start with a label such as 1, iii, IV, "
                           "1r, 9v, [1], A or 1v–2r.")
                        .arg(first));
    const QSet<PageKey> members = withLeftOutAmong(item, pages);
    if (!series->isInsertion())
        detachFromRuns(item, members);
    const LabelRun run{highestRunIdOf(item) + 1, first.simplified()};
    for (Page &page : item.pages) {
        if (members.contains(page.key)) {
            page.run = run;
            page.ownLabel.clear();
        }
    }
}

void setOwnLabels(Item &item, const QHash<PageKey, QString> &labels, Counting counting)
{
    QSet<PageKey> cleared = keysOf(labels);
    cleared.removeIf([&labels](PageKey page) { return !labels[page].trimmed().isEmpty(); });
    detachFromRuns(item, cleared);
    for (Page &page : item.pages) {
        if (!labels.contains(page.key))
            continue;
        page.ownLabel = labels[page.key].simplified().remove(QChar::Null);
        if (counting == Counting::Skipped)
            page.run = {};
    }
}

void setOwnLabel(Item &item, const QSet<PageKey> &pages, const QString &label, Counting counting)
{
    QHash<PageKey, QString> labels;
    for (const PageKey page : pages)
        labels.insert(page, label);
    setOwnLabels(item, labels, counting);
}

void replaceLabels(Item &item, const QHash<PageKey, QString> &labels)
{
    detachFromRuns(item, keysOf(labels));
    setOwnLabels(item, labels);
}

void applyTypedLabel(Item &item, const QSet<PageKey> &pages, const QString &text)
{
    if (LabelSeries::from(text))
        labelPagesFrom(item, pages, text);
    else
        setOwnLabel(item, pages, text);
}

QSet<PageKey> pagesCountedFrom(const Item &item, PageKey page)
{
    auto next = std::find_if(item.pages.begin(), item.pages.end(),
                             [page](const Page &each) { return each.key == page; });
    QSet<PageKey> pages{page};
    std::optional<int> run;
    for (; next != item.pages.end(); ++next) {
        const std::optional<LabelSeries> own =
            isPassedOver(*next) ? LabelSeries::from(next->ownLabel) : std::nullopt;
        if (next->excluded || (isPassedOver(*next) && (!own || own->isInsertion())))
            continue;
        if (run.value_or(next->run.id) != next->run.id) {
            if (const auto series = LabelSeries::from(next->run.first);
                series && series->isInsertion())
                continue;
            break;
        }
        run = next->run.id;
        pages.insert(next->key);
    }
    return pages;
}

QHash<PageKey, QString> labelsInFileNames(const Item &item)
{
    QHash<PageKey, QString> labels;
    QSet<QString> distinct;
    for (const Page &page : item.pages) {
        const QString stem = page.file.section('/', -1).section('.', 0, -2);
        if (const QString label = labelInFileName(stem); !label.isEmpty() && !page.frame) {
            labels.insert(page.key, label);
            distinct.insert(label);
        }
    }
    return 2 * distinct.size() > item.pages.size() ? labels : QHash<PageKey, QString>();
}

void joinSurroundingRuns(Item &item, const QSet<PageKey> &pages)
{
    QSet<int> stayingRuns{0}; // A run that has moved as a whole stays itself.
    for (const Page &page : std::as_const(item.pages)) {
        if (!pages.contains(page.key))
            stayingRuns.insert(page.run.id);
    }
    LabelRun before;
    QList<Page *> arrivals;
    for (Page &page : item.pages) {
        if (isPassedOver(page))
            continue;
        if (pages.contains(page.key)) {
            if (stayingRuns.contains(page.run.id))
                arrivals.append(&page);
            continue;
        }
        for (Page *arrival : std::exchange(arrivals, {})) {
            if (before.id != 0 && before == page.run)
                arrival->run = before;
        }
        before = page.run;
    }
    for (Page *arrival : std::as_const(arrivals)) {
        if (arrival->key == PageKey())
            arrival->run = before;
    }
}

} // namespace recto
