#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace recto {

/// A choice of pages by position, as in "1-5,9,12-".
class PageRanges
{
public:
    /// Throws Error.
    explicit PageRanges(const QString &text);

    bool contains(int position) const;

    /// The highest position that is written out.
    int highest() const;

private:
    struct Range {
        int first = 0;
        std::optional<int> last;
    };
    QList<Range> m_ranges;
};

} // namespace recto
