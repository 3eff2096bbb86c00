#pragma once

#include <QList>
#include <QRect>

namespace recto::ui {

/// Where cells lie in lines that wrap, with a new line under each heading.
class GridLayout
{
public:
    struct Measures {
        int width = 0;
        QSize smallestCell{1, 1};
        int headingHeight = 0;
    };

    struct Line {
        int first = 0; ///< Its first cell.
        int count = 0;
        int top = 0; ///< Of its cells.
        bool hasHeading = false;
    };

    static constexpr int gap = 8;

    GridLayout() = default;

    /// `headings` are the cells that begin under one, in order.
    GridLayout(int cells, const QList<int> &headings, const Measures &measures);

    int height() const;
    QRect cellAt(int index) const;
    QRect headingOf(const Line &line) const;

    /// Those that reach between two heights, with their headings.
    QList<Line> linesBetween(int top, int bottom) const;

    /// -1 if there is none.
    int indexAt(QPoint place) const;

    /// The cell before which something dropped here would go.
    int gapAt(QPoint place) const;

    /// The cell that many lines below, or above, as far as there are lines.
    int indexBelow(int index, int lines) const;

    int linesIn(int height) const { return std::max(1, height / (m_cell.height() + gap)); }

private:
    qsizetype lineOf(int index) const;
    qsizetype lineAt(int y) const;

    Measures m_measures;
    QSize m_cell{1, 1};
    QList<Line> m_lines;
};

} // namespace recto::ui
