#pragma once

#include <QListView>

namespace recto::ui {

class PageModel;
class Thumbnails;

/// An item's pages in one small row, in its reading direction.
class Filmstrip : public QListView
{
    Q_OBJECT

public:
    Filmstrip(PageModel &model, Thumbnails &thumbnails);

protected:
    void showEvent(QShowEvent *event) override;
};

} // namespace recto::ui
