#pragma once

#include "core/model/Item.h"
#include "ui/pages/GridLayout.h"

#include <QListView>

namespace recto::ui {

class PageModel;
class Thumbnails;

/// An item's pages as thumbnails under the headings of its contents. They can be dragged into
/// another order. QListView cannot lay out headings, but screen readers know it.
class PageGrid : public QListView
{
    Q_OBJECT

public:
    PageGrid(PageModel &pages, Thumbnails &thumbnails);

    static constexpr int usualSide = 144;

    void setThumbnailSide(int side);
    QList<PageKey> pagesInView() const;

    QRect visualRect(const QModelIndex &index) const override;
    QModelIndex indexAt(const QPoint &place) const override;
    void scrollTo(const QModelIndex &index, ScrollHint hint = EnsureVisible) override;

protected:
    void updateGeometries() override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void setSelection(const QRect &rect, QItemSelectionModel::SelectionFlags command) override;
    QRegion visualRegionForSelection(const QItemSelection &selection) const override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void startDrag(Qt::DropActions actions) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QPoint inLayout(QPoint place) const { return place + QPoint(0, verticalOffset()); }
    QList<GridLayout::Line> linesInView() const;
    void paintHeading(QPainter &painter, const GridLayout::Line &line) const;
    void paintDropMark(QPainter &painter) const;

    PageModel &m_pages;
    GridLayout m_layout;
    QPoint m_dragPlace;
};

} // namespace recto::ui
