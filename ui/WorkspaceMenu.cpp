#include "ui/WorkspaceMenu.h"

#include "core/base/Json.h"
#include "core/base/Settings.h"
#include "ui/MainWindow.h"
#include "ui/common/Widgets.h"

#include <QApplication>
#include <QDir>

namespace recto::ui {
namespace {

const QString recentKey = "recentWorkspaces";

} // namespace

WorkspaceMenu::WorkspaceMenu(MainWindow &window)
    : QMenu(tr("&Workspace"), &window)
    , m_window(window)
{
    setObjectName("workspaces");
    connect(this, &QMenu::aboutToShow, this,
            [this] { m_window.session().attempt([this] { fill(); }); });
    window.session().attempt([&window] {
        QStringList recent =
            QStringList(window.session().folder()) + jsonStrings(settings::read(recentKey));
        recent.removeDuplicates();
        settings::write(recentKey, QJsonArray::fromStringList(recent.mid(0, 10)));
    });
}

void WorkspaceMenu::fill()
{
    clear();
    addAction(tr("&Open or Create…"), this, [this] {
        askForPaths(&m_window, tr("Choose the Workspace's Folder"), PathKind::Folder,
                    [this](const QStringList &paths) { openWorkspace(paths.first()); });
    });
    addSeparator();
    for (const QString &folder : jsonStrings(settings::read(recentKey))) {
        if (folder != m_window.session().folder() && Workspace::existsAt(folder))
            addAction(withoutMnemonics(QDir::toNativeSeparators(folder)), this,
                      [this, folder] { openWorkspace(folder); });
    }
}

void WorkspaceMenu::openWorkspace(const QString &folder)
{
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        if (auto *open = qobject_cast<MainWindow *>(widget);
            open && open->session().folder() == QDir(folder).absolutePath()) {
            open->show();
            open->activateWindow();
            return;
        }
    }
    m_window.session().attempt([&folder] {
        auto *window = new MainWindow(folder);
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->show();
    });
}

} // namespace recto::ui
