#pragma once

#include <QString>

namespace recto::ui {
class MainWindow;
}

namespace recto::test {

/// Waits for the row that holds this text in the list of problems, and presses its button.
void clickRemedyOf(ui::MainWindow &window, const QString &message);

} // namespace recto::test
