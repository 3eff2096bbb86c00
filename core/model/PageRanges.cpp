#include "core/model/PageRanges.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <QRegularExpression>

namespace recto {

PageRanges::PageRanges(const QString &text)
{
    static const QRegularExpression grammar(
        R"(\A\s*([0-9]{1,9})\s*(?:([-–])\s*([0-9]{1,9})?)?\s*\z)");
    for (const QString &part : text.split(',')) {
        const QRegularExpressionMatch match = grammar.match(part);
        Range range{match.captured(1).toInt()};
        if (!match.hasCaptured(2))
            range.last = range.first;
        else if (match.hasCaptured(3))
            range.last = match.captured(3).toInt();
        if (range.first < 1 || range.last.value_or(range.first) < range.first) {
            throw Error(Tr::tr("“%1” is not a page or a rising range of pages. Write them as in "
                               "1-5,9, counting from 1.")
                            .arg(part.trimmed()));
        }
        m_ranges.append(range);
    }
}

bool PageRanges::contains(int position) const
{
    return std::any_of(m_ranges.begin(), m_ranges.end(), [position](const Range &range) {
        return position >= range.first && position <= range.last.value_or(position);
    });
}

int PageRanges::highest() const
{
    int highest = 0;
    for (const Range &range : m_ranges)
        highest = std::max(highest, range.last.value_or(range.first));
    return highest;
}

} // namespace recto
