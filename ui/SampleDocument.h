#pragma once

namespace recto::ui {

class Session;

/// Draws a short PDF of the project's own into the workspace, and adds it.
void addSampleTo(Session &session);

} // namespace recto::ui
