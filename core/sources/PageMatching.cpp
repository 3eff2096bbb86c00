#include "core/sources/PageMatching.h"

#include "core/sources/SourceFile.h"
#include "core/sources/pdf/PdfListing.h"

namespace recto {
namespace {

using PagePointers = QList<const Page *>;
using PageSign = std::function<QString(const Page &)>;

PagePointers inSourceOrder(const QList<Page> &pages)
{
    PagePointers pointers;
    for (const Page &page : pages)
        pointers.append(&page);
    std::stable_sort(pointers.begin(), pointers.end(), [](const Page *left, const Page *right) {
        return left->position < right->position;
    });
    return pointers;
}

QString stampAndFrameOf(const Page &page)
{
    return page.stamp + '#' + QString::number(page.frame.value_or(0));
}

QHash<QString, PagePointers> grouped(const PagePointers &pages, const PageSign &signOf)
{
    QHash<QString, PagePointers> groups;
    for (const Page *page : pages) {
        if (const QString sign = signOf(*page); !sign.isEmpty())
            groups[sign].append(page);
    }
    return groups;
}

class PageMatcher
{
public:
    PageMatcher(const QList<Page> &before, const QList<Page> &now)
        : m_before(inSourceOrder(before))
        , m_now(inSourceOrder(now))
    {
    }

    /// A table may name one file twice, and those pair off in order.
    void pairUnchanged()
    {
        const auto signOf = [](const Page &page) {
            return page.file + '/' + stampAndFrameOf(page);
        };
        const auto before = grouped(m_before, signOf);
        const auto now = grouped(m_now, signOf);
        for (auto group = before.begin(); group != before.end(); ++group)
            pairInOrder(*group, now.value(group.key()));
    }

    /// A sign proves nothing if two pages share it, as blank pages do.
    void pairUnique(const PageSign &signBefore, const PageSign &signNow)
    {
        const auto before = grouped(m_before, signBefore);
        const auto now = grouped(m_now, signNow);
        for (auto group = before.begin(); group != before.end(); ++group) {
            const PagePointers found = now.value(group.key());
            if (group->size() == 1 && found.size() == 1 && !isPaired(group->first()) &&
                !isPaired(found.first()))
                pairInOrder(*group, found);
        }
    }

    void pairGaps()
    {
        const auto before = gapsIn(m_before);
        const auto now = gapsIn(m_now);
        for (auto gap = before.begin(); gap != before.end(); ++gap) {
            pairInOrder(*gap, now.value(gap.key()));
            doubtShifted(*gap, now.value(gap.key()));
        }
    }

    PageMatches matches() const
    {
        PageMatches found{.doubtful = m_doubtful};
        QSet<QString> missingLeftOut;  // Such a page may have moved within its file.
        bool hasLostRedaction = false; // Any new page may be that one under another name.
        for (const Page *page : m_before) {
            if (isPaired(page))
                found.successors.insert(page->key, m_partners[page]->listing());
            else if (page->excluded && page->frame)
                missingLeftOut.insert(page->file);
            hasLostRedaction |= !isPaired(page) && !page->redactions.isEmpty();
        }
        for (const Page *page : m_now) {
            if (isPaired(page))
                continue;
            found.added.append(page->listing());
            if (hasLostRedaction || missingLeftOut.contains(page->file))
                found.doubtful.insert(page->position);
        }
        return found;
    }

private:
    /// A file, and the key of the last page in it that is known.
    using GapPlace = std::pair<QString, PageKey>;

    bool isPaired(const Page *page) const { return m_partners.contains(page); }

    void pairInOrder(const PagePointers &before, const PagePointers &now)
    {
        for (qsizetype index = 0; index < std::min(before.size(), now.size()); ++index) {
            m_partners.insert(before[index], now[index]);
            m_partners.insert(now[index], before[index]);
            m_keys.insert(before[index], before[index]->key);
            m_keys.insert(now[index], before[index]->key);
        }
    }

    QMap<GapPlace, PagePointers> gapsIn(const PagePointers &pages) const
    {
        QMap<GapPlace, PagePointers> gaps;
        QHash<QString, PageKey> lastKnown;
        for (const Page *page : pages) {
            if (!isPaired(page))
                gaps[{page->file, lastKnown.value(page->file)}].append(page);
            else if (m_partners[page]->file == page->file)
                lastKnown.insert(page->file, m_keys[page]);
        }
        return gaps;
    }

    /// Where a gap has grown or shrunk, nothing tells how far each of its pages has shifted.
    void doubtShifted(const PagePointers &before, const PagePointers &now)
    {
        const qsizetype growth = now.size() - before.size();
        for (qsizetype index = 0; growth != 0 && index < before.size(); ++index) {
            if (!before[index]->excluded && before[index]->redactions.isEmpty())
                continue;
            for (const Page *page : now.mid(std::min(index, index + growth), std::abs(growth) + 1))
                m_doubtful.insert(page->position);
        }
    }

    PagePointers m_before;
    PagePointers m_now;
    QHash<const Page *, const Page *> m_partners; ///< Both ways.
    QHash<const Page *, PageKey> m_keys;
    QSet<int> m_doubtful;
};

} // namespace

Fingerprints fingerprintsOfChanged(const Item &planned, const Item &known, const QString &password)
{
    QSet<QString> knownStamps;
    for (const Page &page : known.pages)
        knownStamps.insert(page.stamp);
    QHash<QString, QStringList> byPath;
    Fingerprints fingerprints;
    for (const Page &page : planned.pages) {
        if (!page.frame || knownStamps.contains(page.stamp))
            continue;
        const QString path = planned.pathOf(page);
        if (!byPath.contains(path))
            byPath.insert(path, fileTypeOf(path) == FileType::Pdf ? listFingerprints(path, password)
                                                                  : QStringList());
        fingerprints.insert(page.position, byPath[path].value(*page.frame));
    }
    return fingerprints;
}

PageMatches matchPages(const Item &item, const QList<Page> &listed,
                       const Fingerprints &fingerprints)
{
    // One half of an opening stands for both.
    QHash<std::pair<QString, int>, qsizetype> openings;
    QHash<PageKey, PageKey> otherHalves;
    QList<Page> known;
    for (const Page &page : item.pages) {
        const std::pair place(page.file, page.position);
        if (page.half && openings.contains(place)) {
            Page &first = known[openings[place]];
            otherHalves.insert(first.key, page.key);
            first.excluded |= page.excluded;
            first.redactions += page.redactions;
            continue;
        }
        if (page.half)
            openings.insert(place, known.size());
        known.append(page);
    }
    PageMatcher matcher(known, listed);
    matcher.pairUnchanged();
    matcher.pairUnique(stampAndFrameOf, stampAndFrameOf);
    matcher.pairUnique(
        [&item](const Page &page) {
            return item.conversions.value(page.key).master.value_or(Master()).fingerprint;
        },
        [&fingerprints](const Page &page) { return fingerprints.value(page.position); });
    matcher.pairGaps();
    PageMatches matches = matcher.matches();
    for (const auto &[first, second] : otherHalves.asKeyValueRange()) {
        if (matches.successors.contains(first))
            matches.successors.insert(second, matches.successors.value(first));
    }
    return matches;
}

} // namespace recto
