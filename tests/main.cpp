#include "core/base/Platform.h"
#include "core/base/Translations.h"
#include "tests/support/Suite.h"

#include <QApplication>
#include <QProcessEnvironment>
#include <QTemporaryDir>

int main(int argc, char **argv)
{
    // No test may read or change the settings, data or secrets of whoever runs it.
    const QTemporaryDir home;
    for (const char *name :
         {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toLocal8Bit());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath("no-bus").toLocal8Bit());
    for (const QString &name : QProcessEnvironment::systemEnvironment().keys()) {
        if (name.startsWith("AWS_") || name.startsWith("RECTO_"))
            qunsetenv(qPrintable(name));
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Recto");
    QApplication::setApplicationName("Recto");
    recto::installTranslations();
    recto::platform::ignoreWriteSignals();

    QStringList arguments = QApplication::arguments();
    const auto &suites = recto::test::suites();
    if (arguments.size() < 2 || !suites.contains(arguments[1])) {
        qInfo().noquote() << "Usage: recto_tests SUITE [FUNCTION...]\nSuites:"
                          << suites.keys().join(' ');
        return 2;
    }
    const std::unique_ptr<QObject> suite = suites[arguments.takeAt(1)]();
    return QTest::qExec(suite.get(), arguments);
}
