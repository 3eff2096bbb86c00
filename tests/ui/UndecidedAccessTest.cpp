#include "core/base/Files.h"
#include "tests/support/Books.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"

#include <QComboBox>
#include <QLabel>

namespace recto::test {

class UndecidedAccessTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theAccessPanelDecidesAndUndoHoldsBackAgain()
    {
        Desk desk;
        saveScans(desk, ".", {"1.png"});
        writeFile(desk.path("t.csv"), "title,image,access\nCase notes,1.png,Closed until 2040\n");
        desk.add(desk.path("t.csv"));
        const auto stored = [&desk] {
            return desk.workspace().items().first().delivery.accessInWords();
        };
        ui::MainWindow window(desk.workspaceFolder());
        window.show();
        for (const auto &[choice, words] : {std::pair(1, "Restricted"), {0, "Open to all"}}) {
            waitForText(&window, "undecidedAccess", "“Closed until 2040”");
            QTRY_COMPARE(stateOfItem(&window), "Held back");
            auto *access = child<QComboBox>(&window, "access");
            QCOMPARE(access->currentIndex(), -1);
            access->setCurrentIndex(choice);
            Q_EMIT access->activated(choice);
            waitUntilStored(window.session());
            QCOMPARE(stored(), words);
            QTRY_VERIFY(window.findChild<QLabel *>("undecidedAccess")->text().isEmpty());
            desk.add(desk.path("t.csv"));
            QCOMPARE(stored(), words);
            trigger(&window, "undo");
            QTRY_COMPARE(stored(), "Held back");
        }
    }
};

RECTO_SUITE(UndecidedAccessTest)

} // namespace recto::test

#include "UndecidedAccessTest.moc"
