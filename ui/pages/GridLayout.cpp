#include "ui/pages/GridLayout.h"

namespace recto::ui {

GridLayout::GridLayout(int cells, const QList<int> &headings, const Measures &measures)
    : m_measures(measures)
{
    // The columns share the whole width, so that none is left as a gap at the right.
    const int columns = std::max(1, measures.width / (measures.smallestCell.width() + gap));
    m_cell = measures.smallestCell.expandedTo({measures.width / columns - gap, 0});
    auto heading = headings.begin();
    for (int first = 0, top = gap / 2; first < cells; first += m_lines.last().count) {
        const bool hasHeading = heading != headings.end() && *heading == first;
        heading += hasHeading ? 1 : 0;
        top += hasHeading ? measures.headingHeight : 0;
        const int end = heading == headings.end() ? cells : std::min(cells, *heading);
        m_lines.append({first, std::min(columns, end - first), top, hasHeading});
        top += m_cell.height() + gap;
    }
}

int GridLayout::height() const
{
    return m_lines.isEmpty() ? 0 : m_lines.last().top + m_cell.height() + gap / 2;
}

qsizetype GridLayout::lineOf(int index) const
{
    return std::partition_point(
               m_lines.begin(), m_lines.end(),
               [index](const Line &line) { return line.first + line.count <= index; }) -
           m_lines.begin();
}

qsizetype GridLayout::lineAt(int y) const
{
    return std::partition_point(
               m_lines.begin(), m_lines.end(),
               [&](const Line &line) { return line.top + m_cell.height() + gap / 2 <= y; }) -
           m_lines.begin();
}

QRect GridLayout::cellAt(int index) const
{
    const qsizetype line = lineOf(index);
    if (index < 0 || line == m_lines.size())
        return {};
    return {
        QPoint(gap / 2 + (index - m_lines[line].first) * (m_cell.width() + gap), m_lines[line].top),
        m_cell};
}

QRect GridLayout::headingOf(const Line &line) const
{
    return {gap + gap / 2, line.top - m_measures.headingHeight, m_measures.width - 3 * gap,
            m_measures.headingHeight};
}

QList<GridLayout::Line> GridLayout::linesBetween(int top, int bottom) const
{
    return m_lines.mid(lineAt(top), lineAt(bottom) - lineAt(top) + 1);
}

int GridLayout::indexAt(QPoint place) const
{
    const Line line = m_lines.value(lineAt(place.y()));
    const int column = place.x() / (m_cell.width() + gap);
    return column < line.count && cellAt(line.first + column).contains(place) ? line.first + column
                                                                              : -1;
}

int GridLayout::gapAt(QPoint place) const
{
    const qsizetype index = lineAt(place.y());
    const Line line = m_lines.value(std::min(index, m_lines.size() - 1));
    const int pitch = m_cell.width() + gap;
    return line.first + (index == m_lines.size()
                             ? line.count
                             : std::clamp((place.x() + pitch / 2) / pitch, 0, line.count));
}

int GridLayout::indexBelow(int index, int lines) const
{
    const qsizetype from = lineOf(index);
    if (from == m_lines.size())
        return index;
    const Line to = m_lines[std::clamp<qsizetype>(from + lines, 0, m_lines.size() - 1)];
    return to.first + std::min(index - m_lines[from].first, to.count - 1);
}

} // namespace recto::ui
