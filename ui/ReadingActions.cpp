#include "ui/ReadingActions.h"

#include "core/base/Tr.h"
#include "core/model/PageFinding.h"
#include "ui/MainWindow.h"
#include "ui/common/Widgets.h"
#include "ui/pages/PageArea.h"

#include <QMenu>
#include <QStatusBar>

namespace recto::ui {
namespace {

void askForPage(MainWindow &window)
{
    askForText(&window, Tr::tr("Go to Page"), Tr::tr("Its label, such as 12v, or its number:"),
               [&window](const QString &text) {
                   if (const std::optional<PageKey> page =
                           pageCalled(window.pageArea().model().item(), text))
                       window.pageArea().goToPages({*page});
                   else
                       window.statusBar()->showMessage(Tr::tr("There is no page “%1”.").arg(text),
                                                       10'000);
               });
}

QAction *addToggle(QMenu &menu, const char *name, const QString &text, const QKeySequence &shortcut,
                   bool isOn)
{
    QAction *action = menu.addAction(text, shortcut);
    action->setObjectName(name);
    action->setCheckable(true);
    action->setChecked(isOn);
    return action;
}

} // namespace

void addReadingActions(MainWindow &window, QMenu &menu, const Surroundings &around)
{
    menu.addAction(Tr::tr("&Go to Page…"), Qt::CTRL | Qt::Key_G, &window,
                   [&window] { askForPage(window); })
        ->setObjectName("goToPage");
    menu.addActions(window.pageArea().viewerActions());
    const QAction *items =
        addToggle(menu, "showItems", Tr::tr("&Items and Contents"), Qt::Key_F8, true);
    const QAction *settings =
        addToggle(menu, "showSettings", Tr::tr("The Item's &Settings"), Qt::Key_F9, true);
    QAction *full = addToggle(menu, "fullScreen", Tr::tr("&Full Screen"), Qt::Key_F11, false);
    const auto showParts = [=] {
        around.items->setVisible(items->isChecked() && !full->isChecked());
        around.settings->setVisible(settings->isChecked() && !full->isChecked());
        for (QWidget *bar : around.bars)
            bar->setVisible(!full->isChecked());
    };
    for (const QAction *action : std::initializer_list<const QAction *>{items, settings, full})
        QObject::connect(action, &QAction::toggled, &window, showParts);

    QAction *leave = window.addAction({}, Qt::Key_Escape, full, &QAction::toggle);
    leave->setEnabled(false);
    QObject::connect(full, &QAction::toggled, &window, [&window, leave](bool isFull) {
        leave->setEnabled(isFull);
        window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, isFull));
        if (isFull)
            window.pageArea().showViewer();
    });
}

} // namespace recto::ui
