#pragma once

class QWidget;

namespace recto::ui {

/// A text field takes the keys of Undo and Redo even when it has no typing to undo or redo. This
/// has the fields within `parent` leave them to the window then.
void shareUndoKeys(QWidget *parent);

} // namespace recto::ui
