#pragma once

class QMenu;

namespace recto::ui {

class ItemList;
class Session;

/// Making and renaming collections, and moving what is selected into one.
void addCollectionActions(QMenu &menu, Session &session, ItemList &list);

} // namespace recto::ui
