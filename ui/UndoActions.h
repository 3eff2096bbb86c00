#pragma once

class QMenu;

namespace recto::ui {

class MainWindow;

/// Adds Undo and Redo, and the two ways on after either is refused.
void addUndoActions(MainWindow &window, QMenu &menu);

} // namespace recto::ui
