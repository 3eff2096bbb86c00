#pragma once

#include <QWidget>

namespace recto::ui {

class ItemList;
class PageModel;

/// A bar that says whose pages are in view while several items are selected.
QWidget *newSelectionBar(ItemList &list, const PageModel &pages);

} // namespace recto::ui
