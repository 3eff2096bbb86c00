#pragma once

#include <QList>

class QMenu;
class QWidget;

namespace recto::ui {

class MainWindow;

/// What lies around the pages.
struct Surroundings {
    QWidget *items = nullptr;
    QWidget *settings = nullptr;
    QList<QWidget *> bars;
};

/// Going to a page, hiding the panels, and the full screen.
void addReadingActions(MainWindow &window, QMenu &menu, const Surroundings &around);

} // namespace recto::ui
