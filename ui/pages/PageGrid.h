#pragma once

#include "core/model/Item.h"

#include <QListView>

namespace recto::ui {

class PageModel;
class Thumbnails;

/// An item's pages as thumbnails with their ids, which can be dragged into another order.
class PageGrid : public QListView
{
    Q_OBJECT

public:
    PageGrid(PageModel &pages, Thumbnails &thumbnails);

    QList<PageKey> pagesInView() const;

protected:
    void dragMoveEvent(QDragMoveEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    /// The row before which pages dropped here would go.
    int gapAt(QPoint place) const;

    PageModel &m_pages;
    QPoint m_dragPlace;
};

} // namespace recto::ui
