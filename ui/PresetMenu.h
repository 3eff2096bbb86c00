#pragma once

#include <QMenu>

namespace recto::ui {

class MainWindow;

/// Saves an item's template, quality and access under a name, and applies them to others.
class PresetMenu : public QMenu
{
    Q_OBJECT

public:
    explicit PresetMenu(MainWindow &window);

private:
    void fill();

    MainWindow &m_window;
};

} // namespace recto::ui
