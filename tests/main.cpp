#include "core/base/Platform.h"
#include "core/base/Translations.h"
#include "tests/support/Home.h"
#include "tests/support/Suite.h"

#include <QApplication>

int main(int argc, char **argv)
{
    const recto::test::Home home;
    const QApplication application(argc, argv);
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
    // moc can lose its way in a raw string, and the suite would then pass with no tests.
    if (suite->metaObject()->methodCount() == QObject::staticMetaObject.methodCount()) {
        qCritical() << "The suite has no test functions.";
        return 1;
    }
    return QTest::qExec(suite.get(), arguments);
}
