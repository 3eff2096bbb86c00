#pragma once

namespace recto::ui {

/// Gives Qt's own dialogs the program's icons in place of the style's.
void installStyle();

/// Qt 6.4 follows a dark desktop only with some themes, so darkness can also be asked for.
void setDark(bool isDark);

} // namespace recto::ui
