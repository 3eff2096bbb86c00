#pragma once

#include "core/model/Page.h"

#include <QWidget>

namespace recto::ui {

class PageGrid;
class PageModel;
class Session;

/// Turn and Leave Out, on the page of the grid that the pointer is over.
class HoverButtons : public QWidget
{
    Q_OBJECT

public:
    HoverButtons(Session &session, PageModel &pages, PageGrid &grid);

protected:
    bool eventFilter(QObject *viewport, QEvent *event) override;

private:
    PageModel &m_pages;
    PageGrid &m_grid;
    PageKey m_page{};
};

} // namespace recto::ui
