#include "tests/support/Home.h"

#include <QCoreApplication>
#include <QProcessEnvironment>

namespace recto::test {

Home::Home()
{
    for (const char *name :
         {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, m_folder.path().toLocal8Bit());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + m_folder.filePath("no-bus").toLocal8Bit());
    for (const QString &name : QProcessEnvironment::systemEnvironment().keys()) {
        if (name.startsWith("AWS_") || name.startsWith("RECTO_") || name == "LANGUAGE")
            qunsetenv(qPrintable(name));
    }
    qputenv("LC_ALL", "C.UTF-8");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setOrganizationName("Recto");
    QCoreApplication::setApplicationName("Recto");
}

} // namespace recto::test
