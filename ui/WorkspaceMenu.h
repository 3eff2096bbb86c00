#pragma once

#include <QMenu>

namespace recto::ui {

class MainWindow;

/// Opens other workspaces, each in a window of its own, and remembers the recent ones.
class WorkspaceMenu : public QMenu
{
    Q_OBJECT

public:
    explicit WorkspaceMenu(MainWindow &window);

private:
    void fill();
    void openWorkspace(const QString &folder);

    MainWindow &m_window;
};

} // namespace recto::ui
