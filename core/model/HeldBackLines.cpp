#include "core/model/HeldBackLines.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/model/CorrectedText.h"
#include "core/model/LinePlaces.h"

namespace recto {
namespace {

bool hasLostItsLine(const LineCorrection &correction, const PageText &read)
{
    return !correction.replacedText.isEmpty() && !correction.words.isEmpty() &&
           std::ranges::count(read, correction.replacedText, textOfLine) <= correction.repeat;
}

} // namespace

HeldBackLines::HeldBackLines(const PageText &read, const PageDecisions &page, QSize decodedSize)
    : m_read(read)
    , m_page(page)
{
    const QRect kept = page.keptRect(decodedSize);
    for (qsizetype index = 0; index < page.corrections.size(); ++index) {
        const LineCorrection &correction = page.corrections[index];
        const bool isRedacted = isHeldBack(correction, page, decodedSize);
        if (!isRedacted && !hasLostItsLine(correction, read))
            continue;
        const QRect place =
            presentPlaceOf(correction.area.rect, correction.area, page, decodedSize);
        m_lines.append(
            {textOfLine(correction.words),
             correction.hasPlace() ? (place & kept).translated(-kept.topLeft()) : QRect(),
             isRedacted ? HeldBackLine::Cause::Redaction : HeldBackLine::Cause::LineIsGone, index});
    }
}

QList<LineCorrection>
HeldBackLines::released(const QMap<qsizetype, std::optional<QString>> &lines) const
{
    QList<LineCorrection> all = m_page.corrections;
    qsizetype discarded = 0;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line.key() < 0 || line.key() >= m_lines.size())
            throw Error(Tr::tr("There is no held-back line %1: the page has %n.", nullptr,
                               int(m_lines.size()))
                            .arg(line.key() + 1));
        const HeldBackLine &held = m_lines[line.key()];
        const qsizetype index = held.correction - discarded;
        LineCorrection &correction = all[index];
        if (hasLostItsLine(correction, m_read)) {
            correction.replacedText.clear();
            correction.repeat = 0;
        }
        correction.words = retypedLine(correction.words, line->value_or(held.text));
        correction.redactions = m_page.redactions;
        if (correction.words.isEmpty()) {
            all.removeAt(index);
            ++discarded;
        }
    }
    return all;
}

QList<LineCorrection> HeldBackLines::allReleased() const
{
    QMap<qsizetype, std::optional<QString>> all;
    for (qsizetype line = 0; line < m_lines.size(); ++line)
        all.insert(line, std::nullopt);
    return released(all);
}

} // namespace recto
