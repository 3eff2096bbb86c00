#include "core/model/CorrectedText.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/LinePlaces.h"

namespace recto {
namespace {

QList<QRect> boxesOfWords(const TextLine &words)
{
    QList<QRect> boxes;
    for (const Word &word : words)
        boxes.append(word.box);
    return boxes;
}

/// Each word with the one before it, since the bounds of a slanted line reach into its neighbours.
QList<QRect> stretchesOf(const QList<QRect> &boxes, const PictureArea &area,
                         const PageTransform &page, QSize decodedSize)
{
    QList<QRect> stretches;
    QRect last;
    for (const QRect &box : boxes)
        stretches.append(presentPlaceOf(box | std::exchange(last, box), area, page, decodedSize));
    return stretches;
}

/// The words of a correction that has a place, in the frame that the page has now.
TextLine presentWordsOf(const LineCorrection &correction, const PageTransform &page,
                        QSize decodedSize)
{
    TextLine words = correction.words;
    for (Word &word : words)
        word.box = presentPlaceOf(word.box, correction.area, page, decodedSize);
    return words;
}

/// Whether a crop or a split has left none of its words on the page.
bool isCutAway(const LineCorrection &correction, const PageTransform &page, QSize decodedSize)
{
    const QRect kept = page.keptRect(decodedSize);
    return correction.hasPlace() &&
           std::ranges::none_of(presentWordsOf(correction, page, decodedSize),
                                [&](const Word &word) { return kept.contains(word.box.center()); });
}

/// `shown` between those of `all` that lie outside `kept`.
TextLine withWordsCutAway(const TextLine &shown, const TextLine &all, const QRect &kept)
{
    TextLine before;
    TextLine after;
    bool hasBegun = false;
    for (const Word &word : all) {
        if (kept.contains(word.box.center()))
            hasBegun = true;
        else
            (hasBegun ? after : before).append(word);
    }
    return before + shown + after;
}

} // namespace

bool isHeldBack(const LineCorrection &correction, const PageTransform &page, QSize decodedSize)
{
    // What hides a word reaches its middle. What hides one in the next line only grazes it.
    QList<QRect> middles =
        stretchesOf(boxesOfWords(correction.words), correction.area, page, decodedSize);
    for (QRect &box : middles) {
        const int edge = std::min(box.width(), box.height()) / 4;
        box.adjust(edge, edge, -edge, -edge);
    }
    for (const PictureArea &area : page.redactions) {
        const QRect hidden = presentPlaceOf(area.rect, area, page, decodedSize);
        const auto isHidden = [&](const QRect &box) {
            return !correction.hasPlace() || hidden.intersects(box);
        };
        if (!correction.redactions.contains(area) &&
            std::any_of(middles.cbegin(), middles.cend(), isHidden))
            return !isCutAway(correction, page, decodedSize);
    }
    return false;
}

CorrectedText::CorrectedText(const PageText &read, const PageDecisions &page, QSize decodedSize)
    : m_page(page)
    , m_decodedSize(decodedSize)
    , m_lines(read)
    , m_sources(read.size(), -1)
{
    if (decodedSize.isEmpty() && !page.corrections.isEmpty()) {
        const PictureArea &last = page.corrections.last().area;
        m_decodedSize = turnedSize(last.frame, last.rotation);
    }
    m_kept = page.keptRect(m_decodedSize);
    QHash<QString, int> seen;
    for (const TextLine &line : read)
        m_repeats.append(seen[textOfLine(line)]++);
    for (qsizetype index = 0; index < page.corrections.size(); ++index) {
        if (!isHeldBack(page.corrections[index], page, m_decodedSize))
            apply(index);
    }
    for (qsizetype row = m_lines.size() - 1; row >= 0; --row) {
        if (m_lines[row].isEmpty()) {
            m_lines.removeAt(row);
            m_sources.removeAt(row);
            m_repeats.removeAt(row);
        }
    }
}

void CorrectedText::apply(qsizetype index)
{
    const LineCorrection &correction = m_page.corrections.at(index);
    const QRect page({}, m_kept.size());
    TextLine words;
    for (const Word &word : correction.words) {
        const QRect box = correction.hasPlace()
                              ? presentPlaceOf(word.box, correction.area, m_page, m_decodedSize)
                                    .translated(-m_kept.topLeft())
                              : page;
        if (page.contains(box.center()))
            words.append({word.text, box & page});
    }
    qsizetype row = correction.hasPlace() ? removeWordsUnder(correction) : removeLineOf(correction);
    if (row < 0 && correction.hasPlace())
        row = rowFor(boundsOfLine(words));
    if (row < 0)
        return;
    m_lines.insert(row, words);
    m_sources.insert(row, index);
    m_repeats.insert(row, 0);
}

/// Returns the row of the line that lost most, or -1.
qsizetype CorrectedText::removeWordsUnder(const LineCorrection &correction)
{
    const QList<QRect> covered =
        stretchesOf(correction.replaced, correction.area, m_page, m_decodedSize);
    const QRect page({}, m_kept.size());
    const auto isCovered = [&](const Word &word) {
        return word.box != page &&
               std::any_of(covered.cbegin(), covered.cend(), [&](const QRect &area) {
                   return area.contains(word.box.center() + m_kept.topLeft());
               });
    };
    qsizetype best = -1;
    qsizetype most = 0;
    for (qsizetype row = 0; row < m_lines.size(); ++row) {
        const qsizetype lost = m_sources[row] < 0 ? m_lines[row].removeIf(isCovered) : 0;
        best = lost > most ? row : best;
        most = std::max(most, lost);
    }
    return best;
}

/// Returns its row; the end for a line that was added; -1 if the text no longer has it.
qsizetype CorrectedText::removeLineOf(const LineCorrection &correction)
{
    if (correction.replacedText.isEmpty())
        return m_lines.size();
    for (qsizetype row = 0; row < m_lines.size(); ++row) {
        if (m_sources[row] < 0 && m_repeats[row] == correction.repeat &&
            textOfLine(m_lines[row]) == correction.replacedText) {
            m_lines[row].clear();
            return row;
        }
    }
    return -1;
}

/// After the nearest line above it in its column, or else before the nearest below.
qsizetype CorrectedText::rowFor(const QRect &place) const
{
    qsizetype above = -1;
    qsizetype below = -1;
    const auto heightOf = [this](qsizetype row) { return placeOf(row).center().y(); };
    for (qsizetype row = 0; row < m_lines.size(); ++row) {
        const QRect other = placeOf(row);
        if (other.isEmpty() || other.right() < place.left() || other.left() > place.right())
            continue;
        if (heightOf(row) <= place.center().y())
            above = above < 0 || heightOf(row) >= heightOf(above) ? row : above;
        else if (below < 0 || heightOf(row) < heightOf(below))
            below = row;
    }
    if (above >= 0)
        return above + 1;
    return below >= 0 ? below : m_lines.size();
}

QRect CorrectedText::placeOf(qsizetype line) const
{
    const TextLine words = m_lines.value(line);
    return words.value(0).box == QRect({}, m_kept.size()) ? QRect() : boundsOfLine(words);
}

void CorrectedText::requireLine(qsizetype line) const
{
    if (line < 0 || line >= m_lines.size())
        throw Error(
            Tr::tr("There is no line %1: the page has %n line(s).", nullptr, int(m_lines.size()))
                .arg(line + 1));
}

LineCorrection CorrectedText::correctionAt(const QRect &place, TextLine words) const
{
    if (m_decodedSize.isEmpty())
        throw Error(Tr::tr("The page has not been converted."));
    for (Word &word : words)
        word = {word.text, word.box.translated(m_kept.topLeft())};
    return {.area = {place.isEmpty() ? QRect() : place.translated(m_kept.topLeft()),
                     turnedSize(m_decodedSize, m_page.rotation), m_page.rotation, m_page.slant},
            .words = words,
            .redactions = m_page.redactions};
}

/// Without a held-back line that has now been typed again in its place. One that only overlaps it,
/// as a slanted neighbour or a whole paragraph does, stays.
QList<LineCorrection> CorrectedText::standingCorrections(const QRect &retyped) const
{
    const QRect typed = retyped.translated(m_kept.topLeft());
    const auto areaOf = [](const QRect &rect) { return qint64(rect.width()) * rect.height(); };
    QList<LineCorrection> standing = m_page.corrections;
    standing.removeIf([&](const LineCorrection &each) {
        const QRect place = presentPlaceOf(each.area.rect, each.area, m_page, m_decodedSize);
        return each.hasPlace() && isHeldBack(each, m_page, m_decodedSize) &&
               2 * areaOf(place & typed) > areaOf(place) &&
               std::ranges::any_of(stretchesOf(each.replaced, each.area, m_page, m_decodedSize),
                                   [&](const QRect &box) { return box.contains(typed.center()); });
    });
    return standing;
}

QList<LineCorrection> CorrectedText::withLine(qsizetype line, const QString &text) const
{
    requireLine(line);
    const TextLine &was = m_lines[line];
    LineCorrection correction = correctionAt(placeOf(line), retypedLine(was, text));
    if (!isCorrected(line)) {
        if (correction.hasPlace()) {
            correction.replaced = boxesOfWords(correctionAt(placeOf(line), was).words);
        } else {
            correction.replacedText = textOfLine(was);
            correction.repeat = m_repeats[line];
        }
        return standingCorrections(placeOf(line)) << correction;
    }
    const LineCorrection &earlier = m_page.corrections[m_sources[line]];
    for (const QRect &box : earlier.replaced)
        correction.replaced.append(presentPlaceOf(box, earlier.area, m_page, m_decodedSize));
    if (earlier.hasPlace()) {
        correction.words = withWordsCutAway(correction.words,
                                            presentWordsOf(earlier, m_page, m_decodedSize), m_kept);
        correction.area.rect |= boundsOfLine(correction.words);
    }
    correction.replacedText = earlier.replacedText;
    correction.repeat = earlier.repeat;
    QList<LineCorrection> all = m_page.corrections;
    all[m_sources[line]] = correction;
    return all;
}

QList<LineCorrection> CorrectedText::withLineAsRead(qsizetype line) const
{
    requireLine(line);
    QList<LineCorrection> all = m_page.corrections;
    if (isCorrected(line))
        all.removeAt(m_sources[line]);
    return all;
}

QList<LineCorrection> CorrectedText::withNewLine(const QString &text, const QRect &place) const
{
    const QRect within = place & QRect({}, m_kept.size());
    LineCorrection correction = correctionAt(within, wordsAlong(text, within));
    if (within.isEmpty() != place.isEmpty())
        throw Error(Tr::tr("The rectangle lies outside the page, which has %1 × %2 pixels.")
                        .arg(m_kept.width())
                        .arg(m_kept.height()));
    if (correction.words.isEmpty())
        return m_page.corrections;
    if (correction.hasPlace()) {
        correction.replaced = {correction.area.rect};
        return standingCorrections(within) << correction;
    }
    // A line that is held back and typed again word for word keeps its place in the order.
    QList<LineCorrection> all = m_page.corrections;
    const auto same = std::ranges::find_if(all, [&](const LineCorrection &each) {
        return !each.hasPlace() && textOfLine(each.words) == textOfLine(correction.words) &&
               isHeldBack(each, m_page, m_decodedSize);
    });
    if (same == all.end())
        return all << correction;
    *same = correction;
    return all;
}

} // namespace recto
