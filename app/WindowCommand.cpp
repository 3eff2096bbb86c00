#include "app/CommandLine.h"
#include "app/Commands.h"
#include "core/base/Log.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/base/Translations.h"
#include "ui/MainWindow.h"
#include "ui/common/Appearance.h"
#include "ui/common/FocusRing.h"

#include <QApplication>
#include <QMessageBox>

namespace recto::app {

ExitStatus runWindow(const QStringList &arguments)
{
    CommandLine line({}, "[SOURCE...]", Tr::tr("Opens the window, adding these sources."));
    line.parse(arguments);
    if (!qobject_cast<QApplication *>(QCoreApplication::instance()))
        throw UsageError(Tr::tr("There is no display to open the window on. `recto --help` lists "
                                "the commands that need none."));

    QApplication::setDesktopFileName("org.recto.Recto");
    hideCommandHints();
    ui::installStyle();
    ui::installFocusRing();
    startLog();
    platform::quitOnInterrupt();
    try {
        ui::MainWindow window(line.workspaceFolder());
        window.show();
        window.add(line.operands());
        QApplication::exec();
    } catch (const Error &error) {
        QMessageBox box(QMessageBox::Critical, "Recto", error.message());
        box.setTextFormat(Qt::PlainText);
        box.exec();
        throw;
    }
    return ExitStatus::Done;
}

} // namespace recto::app
