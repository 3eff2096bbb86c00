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
    void dropEvent(QDropEvent *event) override;

private:
    PageModel &m_pages;
};

} // namespace recto::ui
