#include "ui/pages/PageGrid.h"

#include "ui/common/Icons.h"
#include "ui/pages/PageDelegate.h"
#include "ui/pages/PageModel.h"
#include "ui/session/Thumbnails.h"

#include <QDrag>
#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>

namespace recto::ui {

PageGrid::PageGrid(PageModel &pages, Thumbnails &thumbnails)
    : m_pages(pages)
{
    setObjectName("pageGrid");
    setAccessibleName(tr("Pages"));
    QListView::setModel(&pages);
    setItemDelegate(newPageDelegate(pages, thumbnails, this));
    setUniformItemSizes(true);
    setIconSize({usualSide, usualSide});
    setFrameShape(NoFrame);
    setSelectionMode(ExtendedSelection);
    setSelectionBehavior(SelectRows);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setDragDropMode(DragDrop);
    setEditTriggers(NoEditTriggers);
    setDropIndicatorShown(false);
    const auto layOut = [this] {
        PageGrid::updateGeometries();
        viewport()->update();
    };
    connect(&pages, &PageModel::modelReset, this, layOut);
    connect(&pages, &PageModel::headingsChanged, this, [this, layOut] {
        const bool wasInView = viewport()->rect().intersects(PageGrid::visualRect(currentIndex()));
        layOut();
        if (wasInView)
            PageGrid::scrollTo(currentIndex());
    });
    connect(&thumbnails, &Thumbnails::arrived, viewport(), qOverload<>(&QWidget::update));
}

void PageGrid::setThumbnailSide(int side)
{
    setIconSize({side, side});
    updateGeometries();
    scrollTo(currentIndex());
    viewport()->update();
}

void PageGrid::updateGeometries()
{
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    m_layout = {m_pages.rowCount(),
                m_pages.headings().keys(),
                {width() - verticalScrollBar()->sizeHint().width(),
                 itemDelegate()->sizeHint(option, {}), 2 * fontMetrics().height()}};
    verticalScrollBar()->setSingleStep(30);
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, std::max(0, m_layout.height() - viewport()->height()));
}

QRect PageGrid::visualRect(const QModelIndex &index) const
{
    return index.column() == 0 ? m_layout.cellAt(index.row()).translated(0, -verticalOffset())
                               : QRect();
}

QModelIndex PageGrid::indexAt(const QPoint &place) const
{
    return m_pages.index(m_layout.indexAt(inLayout(place)), 0);
}

void PageGrid::scrollTo(const QModelIndex &index, ScrollHint hint)
{
    const QRect cell = m_layout.cellAt(index.row());
    if (!cell.isValid())
        return;
    const GridLayout::Line line = m_layout.linesBetween(cell.top(), cell.top()).first();
    const int top = (line.hasHeading ? m_layout.headingOf(line) : cell).top() - GridLayout::gap / 2;
    const int lowest = std::min(top, cell.bottom() + GridLayout::gap - viewport()->height());
    verticalScrollBar()->setValue(
        hint == PositionAtTop ? top : std::clamp(verticalOffset(), lowest, top));
}

QModelIndex PageGrid::moveCursor(CursorAction action, Qt::KeyboardModifiers)
{
    const int row = std::max(0, currentIndex().row());
    const int lines = m_layout.linesIn(viewport()->height());
    const QHash<CursorAction, int> targets{{MoveLeft, row - 1},
                                           {MovePrevious, row - 1},
                                           {MoveRight, row + 1},
                                           {MoveNext, row + 1},
                                           {MoveUp, m_layout.indexBelow(row, -1)},
                                           {MoveDown, m_layout.indexBelow(row, 1)},
                                           {MovePageUp, m_layout.indexBelow(row, -lines)},
                                           {MovePageDown, m_layout.indexBelow(row, lines)},
                                           {MoveHome, 0},
                                           {MoveEnd, m_pages.rowCount() - 1}};
    const int target = currentIndex().isValid() ? targets[action] : 0;
    return m_pages.index(std::max(0, std::min(target, m_pages.rowCount() - 1)), 0);
}

/// Pages are a sequence, so all between two corners are selected, as in a text.
void PageGrid::setSelection(const QRect &rect, QItemSelectionModel::SelectionFlags command)
{
    const QPoint from = inLayout(rect.topLeft());
    const QPoint to = inLayout(rect.bottomRight());
    const auto [low, high] = std::minmax(from, to, [this](QPoint left, QPoint right) {
        return m_layout.gapAt(left) < m_layout.gapAt(right);
    });
    const int first = m_layout.indexAt(low) >= 0 ? m_layout.indexAt(low) : m_layout.gapAt(low);
    const int last =
        m_layout.indexAt(high) >= 0 ? m_layout.indexAt(high) : m_layout.gapAt(high) - 1;
    const bool areCells = m_layout.indexAt(low) >= 0 && m_layout.indexAt(high) >= 0;
    if (first <= last || areCells)
        selectionModel()->select(
            {m_pages.index(std::min(first, last), 0), m_pages.index(std::max(first, last), 0)},
            command);
}

QRegion PageGrid::visualRegionForSelection(const QItemSelection &) const
{
    return viewport()->rect();
}

QList<GridLayout::Line> PageGrid::linesInView() const
{
    return m_layout.linesBetween(verticalOffset(), verticalOffset() + viewport()->height());
}

QList<PageKey> PageGrid::pagesInView() const
{
    QList<PageKey> pages;
    for (const GridLayout::Line &line : linesInView()) {
        for (int row = line.first; row < std::min(line.first + line.count, m_pages.rowCount());
             ++row)
            pages.append(m_pages.pageAt(row).key);
    }
    return pages;
}

void PageGrid::paintHeading(QPainter &painter, const GridLayout::Line &line) const
{
    const QRect place = m_layout.headingOf(line).translated(0, -verticalOffset());
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    const QString title = metrics.elidedText(m_pages.headings().value(line.first).join("  ›  "),
                                             Qt::ElideMiddle, place.width());
    painter.save();
    painter.setFont(bold);
    painter.setPen(colourOf(Tone::Plain));
    painter.drawText(place, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextSingleLine, title);
    if (const int left = place.left() + metrics.horizontalAdvance(title) + GridLayout::gap;
        left < place.right())
        painter.fillRect(left, place.center().y() + 1, place.right() - left, 1,
                         QColor(128, 128, 128, 90));
    painter.restore();
}

void PageGrid::paintDropMark(QPainter &painter) const
{
    // The gap at the end of a line is also the one at the start of the next.
    const int gap = m_layout.gapAt(inLayout(m_dragPlace));
    const QRect next = visualRect(m_pages.index(gap, 0));
    const QRect previous = visualRect(m_pages.index(gap - 1, 0));
    const bool isBefore = next.isValid() && (gap == 0 || m_dragPlace.y() > previous.bottom());
    const QRect cell = isBefore ? next : previous;
    painter.fillRect(isBefore ? cell.left() - 4 : cell.right() + 3, cell.top(), 3, cell.height(),
                     palette().highlight());
}

void PageGrid::paintEvent(QPaintEvent *event)
{
    QPainter painter(viewport());
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    for (const GridLayout::Line &line : linesInView()) {
        if (line.hasHeading)
            paintHeading(painter, line);
        for (int row = line.first; row < std::min(line.first + line.count, m_pages.rowCount());
             ++row) {
            const QModelIndex index = m_pages.index(row, 0);
            option.rect = visualRect(index);
            option.state.setFlag(QStyle::State_Selected,
                                 selectionModel()->rowIntersectsSelection(row));
            option.state.setFlag(QStyle::State_HasFocus, hasFocus() && row == currentIndex().row());
            if (option.rect.intersects(event->rect()))
                itemDelegate()->paint(&painter, option, index);
        }
    }
    if (state() == DraggingState && m_pages.rowCount() > 0)
        paintDropMark(painter);
}

/// The viewer and the page commands go on showing the selected page, so a click beside keeps it.
void PageGrid::mousePressEvent(QMouseEvent *event)
{
    if (indexAt(event->position().toPoint()).isValid())
        QListView::mousePressEvent(event);
}

void PageGrid::mouseReleaseEvent(QMouseEvent *event)
{
    if (state() != NoState || indexAt(event->position().toPoint()).isValid())
        QListView::mouseReleaseEvent(event);
}

void PageGrid::startDrag(Qt::DropActions)
{
    auto *drag = new QDrag(this);
    drag->setMimeData(m_pages.mimeData(selectedIndexes()));
    drag->setPixmap(viewport()
                        ->grab(visualRect(m_pages.index(currentIndex().row(), 0)))
                        .scaledToHeight(96, Qt::SmoothTransformation));
    drag->exec(Qt::CopyAction);
}

void PageGrid::dragMoveEvent(QDragMoveEvent *event)
{
    QListView::dragMoveEvent(event); // It scrolls at the edges.
    event->setAccepted(event->mimeData()->hasFormat(m_pages.mimeTypes().first()));
    m_dragPlace = event->position().toPoint();
    viewport()->update();
}

void PageGrid::dropEvent(QDropEvent *event)
{
    m_pages.dropMimeData(event->mimeData(), Qt::CopyAction,
                         m_layout.gapAt(inLayout(event->position().toPoint())), 0, {});
    event->accept();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
}

} // namespace recto::ui
