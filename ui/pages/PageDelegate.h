#pragma once

#include <QAbstractItemDelegate>

namespace recto::ui {

class PageModel;
class Thumbnails;

/// Paints a page in the grid: its thumbnail, badge, id and label.
QAbstractItemDelegate *newPageDelegate(PageModel &pages, Thumbnails &thumbnails, QObject *parent);

} // namespace recto::ui
