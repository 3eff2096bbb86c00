#include "core/base/Files.h"
#include "core/model/ContentsList.h"
#include "tests/support/Books.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"

#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTableWidget>
#include <QTreeView>

namespace recto::test {

class BookTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    QListView *grid() const { return child<QListView>(window(), "pageGrid"); }
    QRect cellOf(int row) const { return grid()->visualRect(grid()->model()->index(row, 0)); }
    QString shownLabels() const { return columnOf(window()->pageArea().model(), 0).join(' '); }

    Item stored(int index = 0)
    {
        waitUntilStored(window()->session());
        return m_desk->workspace().items().at(index);
    }

    void select(int first, int last) const
    {
        for (const int row : {first, last}) {
            grid()->scrollTo(grid()->model()->index(row, 0));
            QTest::mouseClick(grid()->viewport(), Qt::LeftButton,
                              row == first ? Qt::NoModifier : Qt::ShiftModifier,
                              cellOf(row).center());
        }
    }

    void addEntry(int first, int last, const QString &title)
    {
        select(first, last);
        trigger(window(), "addEntry");
        child<QInputDialog>(window())->setTextValue(title);
        child<QInputDialog>(window())->accept();
        waitUntilStored(window()->session());
    }

    void undo()
    {
        window()->session().undoStack().undo();
        waitUntilStored(window()->session());
        waitUntilStored(window()->session());
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScans(*m_desk, "ms",
                  {"f007r.png", "f007v.png", "f008r.png", "f008v.png", "f010r.png", "f010v.png"});
        m_desk->add(m_desk->path("ms"));
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(1280, 720);
        m_window->show();
        m_window->inspector().setOpenSections(2);
        m_window->pageArea().setCurrentIndex(0);
        waitUntil("the pages", [this] { return window()->pageArea().selectedPages().size() == 1; });
    }

    void cleanup() { m_window.reset(); }

    void labelsFollowLiveAndAreUndone()
    {
        const QString before = shownLabels();
        type(window(), "pageLabel", "9v");
        QCOMPARE(shownLabels(), "9v 10r 10v 11r 11v 12r");
        QCOMPARE(labelsIn(stored()), before);
        QTest::keyClick(child<QLineEdit>(window(), "pageLabel"), Qt::Key_Escape);
        QCOMPARE(shownLabels(), before);

        click(window(), "labelsFromNames");
        QCOMPARE(labelsIn(stored()), "7r 7v 8r 8v 10r 10v");
        select(1, 3);
        type(window(), "pageLabel", "ii\r");
        QCOMPARE(labelsIn(stored()), "7r ii iii iv 10r 10v");
        select(4, 4);
        QGuiApplication::clipboard()->setText("Flyleaf\r\nBack cover\r\n");
        QTest::keyClick(child<QLineEdit>(window(), "pageLabel"), Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(labelsIn(stored()), "7r ii iii iv Flyleaf Back cover");
        undo();
        undo();
        QCOMPARE(shownLabels(), "7r 7v 8r 8v 10r 10v");
    }

    void labelsThatChangePublishedIdsAskFirst()
    {
        m_desk->edit(stored().key, [](Item &item) { item.naming.formats[Field::Id] = "{label}"; });
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        window()->session().store({}, [](Workspace &) {});
        QTRY_COMPARE(stateOfItem(window()), "Published");
        type(window(), "pageLabel", "1\r");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(),
                        "6 published ids, such as f007r to 1");
        answer(window(), "Keep the Ids");
        QCOMPARE(labelsIn(stored()), "1 2 3 4 5 6");
        QCOMPARE(idsIn(stored()).first(), "f007r");
    }

    void entriesAreHeadingsAndLeadToTheirPages()
    {
        const int plainTop = cellOf(0).top();
        QCOMPARE(cellOf(1).top(), plainTop);
        addEntry(1, 4, "Psalms");
        addEntry(3, 3, "Second");
        QCOMPARE(contentsAsList(stored()), "2-5 Psalms\n    4 Second\n");
        QCOMPARE(cellOf(1).left(), cellOf(0).left());
        QCOMPARE(cellOf(5).left(), cellOf(0).left()); // It is beyond the entry.
        QVERIFY(cellOf(1).top() - cellOf(0).bottom() > window()->fontMetrics().height());
        QTest::keyClick(grid(), Qt::Key_Up);
        QCOMPARE(grid()->currentIndex().row(), 1);

        auto *tree = child<QTreeView>(window(), "contents");
        window()->pageArea().setCurrentIndex(2);
        QTest::mouseClick(
            tree->viewport(), Qt::LeftButton, {},
            tree->visualRect(tree->model()->index(0, 0, tree->model()->index(0, 0))).center());
        QCOMPARE(window()->pageArea().firstSelectedRow(), 3);
        QTest::keyClick(tree, Qt::Key_Up);
        QCOMPARE(window()->pageArea().firstSelectedRow(), 1);
        QTest::keyClick(tree, Qt::Key_Down);
        tree->model()->setData(tree->currentIndex(), "Renamed");
        waitUntilStored(window()->session());
        trigger(window(), "unnestEntry");
        QCOMPARE(contentsAsList(stored()), "2-5 Psalms\n4 Renamed\n");

        trigger(window(), "contentsAsList");
        child<QPlainTextEdit>(window(), "contentsList")->setPlainText("1 One\n9 Nine");
        waitForText(child<QDialog>(window()), "status", "Line 2");
        child<QPlainTextEdit>(window(), "contentsList")->setPlainText("1 One\n\tf010r Ten");
        click(window(), "takeContents");
        QCOMPARE(contentsAsList(stored()), "1 One\n    5 Ten\n");
        undo();
        QCOMPARE(columnOf(*tree->model(), 0), QStringList({"Psalms", "Renamed"}));
    }

    void splittingAndJoiningAreUndone()
    {
        const Item whole = stored();
        select(4, 4);
        trigger(window(), "splitItem");
        QCOMPARE(stored(1).pages.size(), 2);
        QTRY_COMPARE(window()->pageArea().model().rowCount(), 4);
        window()->itemList().selectItems({stored(1).key, whole.key});
        trigger(window(), "joinItems");
        QCOMPARE(labelsIn(stored()), labelsIn(whole));
        undo();
        QCOMPARE(window()->session().items().size(), 2);
        undo();
        QCOMPARE(window()->session().items().size(), 1);
        QVERIFY(stored().pages == whole.pages);
        QCOMPARE(stored().conversions, whole.conversions);
    }

    void aDateALanguageAndATranslationAreTyped()
    {
        type(window(), "date", "04/08/1914");
        waitForText(window(), "dateNote", "two ways");
        type(window(), "date", "c. 1300");
        waitForText(window(), "dateNote", "1300-01-01");
        type(window(), "language", "Latin\r");
        click(window(), "editTranslations");
        child<QTableWidget>(window(), "translations")->item(0, 1)->setText("Psalter");
        child<QComboBox>(window(), "translationLanguage")->setEditText("pt-br");
        child<QTableWidget>(window(), "translations")->item(0, 1)->setText("Saltério");
        click(window(), "takeTranslations");
        QCOMPARE(stored().description,
                 Description({.date = "c. 1300",
                              .language = "la",
                              .translations = {{"de", {"Psalter"}}, {"pt-BR", {"Saltério"}}}}));
        undo();
        QVERIFY(stored().description.translations.isEmpty());
    }

    void theTableDialogGivesColumnsTheirUses()
    {
        writeFile(m_desk->path("t.csv"), "id,image,made,price\na,ms/f007r.png,1850,Dear\n");
        drop(*m_window, {m_desk->path("t.csv")});
        child<QComboBox>(window(), "use made")->setCurrentText("Date");
        child<QComboBox>(window(), "use price")->setCurrentIndex(int(ColumnUse::Private));
        click(window(), "addRecords");
        QTRY_COMPARE(window()->session().items().size(), 2);
        QCOMPARE(stored(1).description.date, "1850");
        QCOMPARE(stored(1).description.metadata, Metadata({{"id", "a"}, {"made", "1850"}}));
    }

    void aRecordThatReachesOutsideAsksFirst()
    {
        writeFile(m_desk->path("box/mets.xml"),
                  "<mets><fileSec><fileGrp><file ID='f'><FLocat "
                  "href='../ms/f007r.png'/></file></fileGrp></fileSec><structMap><div><div><fptr "
                  "FILEID='f'/></div></div></structMap></mets>");
        drop(*m_window, {m_desk->path("box")});
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "outside its own folder");
        QCOMPARE(window()->session().items().size(), 1);
        answer(window(), "Allow");
        QTRY_COMPARE(window()->session().items().size(), 2);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(BookTest)

} // namespace recto::test

#include "BookTest.moc"
