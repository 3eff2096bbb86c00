#pragma once

namespace recto::ui {

/// Outlines whatever has the focus while the keyboard is in use. Qt shows nothing of it on a list,
/// a picture or a tab.
void installFocusRing();

} // namespace recto::ui
