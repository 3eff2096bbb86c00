#include "tests/support/Books.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "tests/support/Workbooks.h"
#include "ui/MainWindow.h"
#include "ui/items/ItemList.h"
#include "ui/items/ProblemList.h"

#include <QComboBox>
#include <QInputDialog>
#include <QMimeData>
#include <QTabWidget>
#include <QTreeView>

namespace recto::test {

/// An archive's boxes and folders in the window.
class CollectionsTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    QTreeView *tree() const { return child<QTreeView>(window(), "items"); }

    /// As in "Papers(Box 1(Folder 1))".
    QString outline(const QModelIndex &parent = {}) const
    {
        QStringList rows;
        const QAbstractItemModel *model = tree()->model();
        for (int row = 0; row < model->rowCount(parent); ++row) {
            const QModelIndex index = model->index(row, 0, parent);
            rows.append(index.data().toString() +
                        (model->hasChildren(index) ? '(' + outline(index) + ')' : QString()));
        }
        return rows.join(", ");
    }

    QModelIndex rowCalled(const QString &label) const
    {
        const QAbstractItemModel *model = tree()->model();
        return model
            ->match(model->index(0, 0), Qt::DisplayRole, label, 1,
                    Qt::MatchExactly | Qt::MatchRecursive)
            .value(0);
    }

    QString stateOf(const QString &label) const
    {
        return rowCalled(label).data(Qt::AccessibleDescriptionRole).toString();
    }

    void drag(const QString &label, const QString &onto) const
    {
        const std::unique_ptr<QMimeData> rows(tree()->model()->mimeData({rowCalled(label)}));
        tree()->model()->dropMimeData(rows.get(), Qt::MoveAction, -1, -1, rowCalled(onto));
        waitUntilStored(window()->session());
    }

    void answerTo(const QString &action, const QString &text) const
    {
        trigger(window(), action);
        auto *dialog = child<QInputDialog>(window());
        dialog->setTextValue(text);
        dialog->accept();
    }

    static constexpr auto asDropped = "Papers(Box 1(Folder 1, Folder 3), Box 2(Folder 4))";

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (const char *folder : {"Box 1/Folder 1", "Box 1/Folder 3", "Box 2/Folder 4"})
            saveScans(*m_desk, QString("Papers/") + folder, {"1.png", "2.png"});
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(1024, 640);
        m_window->show();
        drop(*m_window, {m_desk->path("Papers")});
        waitUntil("conversion", [this] { return stateOf("Papers") == "3 to look at"; });
        QCOMPARE(outline(), asDropped);
    }

    void cleanup() { m_window.reset(); }

    void searchFindsABoxWithAllThatIsInIt()
    {
        type(window(), "itemSearch", "box 2");
        QTRY_COMPARE(outline(), "Papers(Box 2(Folder 4))");
        QVERIFY(tree()->isExpanded(rowCalled("Box 2")));
    }

    void aCollectionIsMadeFilledRenamedAndUndone()
    {
        tree()->setCurrentIndex(rowCalled("Papers"));
        answerTo("newCollection", "Loose");
        QTRY_COMPARE(outline(), "Papers(Box 1(Folder 1, Folder 3), Box 2(Folder 4), Loose)");
        drag("Folder 3", "Loose");
        drag("Box 2", "Loose");
        tree()->setCurrentIndex(rowCalled("Loose"));
        answerTo("renameCollection", "Crate");
        QTRY_COMPARE(outline(), "Papers(Box 1(Folder 1), Crate(Folder 3, Box 2(Folder 4)))");
        QTRY_COMPARE(stateOf("Crate"), "2 to look at");
        VERIFY_CONTAINS(m_desk->recto({"collections"}).out, "Papers/Crate/Box 2");
        for (int step = 0; step < 4; ++step) {
            window()->session().undoStack().undo();
            waitUntilStored(window()->session());
        }
        QTRY_COMPARE(outline(), asDropped);
    }

    void undoPutsACollectionBackInItsPlace()
    {
        drag("Box 1", "Box 2");
        QTRY_VERIFY(outline() != asDropped);
        window()->session().undoStack().undo();
        QTRY_COMPARE(outline(), asDropped);
    }

    void whatIsRenamedOrMendedStaysInAFilteredList()
    {
        child<QComboBox>(window(), "stateFilter")->setCurrentText("Needing attention");
        type(window(), "itemSearch", "box 2");
        QTRY_COMPARE(outline(), "Papers(Box 2(Folder 4))");
        tree()->setCurrentIndex(rowCalled("Box 2"));
        answerTo("renameCollection", "Crate");
        QTRY_COMPARE(outline(), "Papers(Crate(Folder 4))");
        click(window(), "onlyProblems");
        m_desk->recto({"edit", "Folder-4", "--accept", "all"});
        QTRY_COMPARE(stateOf("Crate"), "1 ready");
        QCOMPARE(outline(), "Papers(Crate(Folder 4))");
        const QAbstractItemModel *pages = child<QAbstractItemView>(window(), "pageGrid")->model();
        QCOMPARE(pages->rowCount(), 2);
        click(window(), "onlyProblems");
        click(window(), "onlyProblems");
        QCOMPARE(pages->rowCount(), 0);
    }

    void theItemInViewComesBackAfterASearch()
    {
        tree()->setCurrentIndex(rowCalled("Folder 3"));
        type(window(), "itemSearch", "nowhere");
        QTRY_COMPARE(outline(), "");
        type(window(), "itemSearch", "\b");
        QTRY_COMPARE(tree()->currentIndex().data(), "Folder 3");
    }

    void aCollectionDoesNotPassForOpenWhenPartOfItIsRestricted()
    {
        m_desk->recto({"edit", "Folder-3", "--max-unauthorised", "0"});
        QTRY_VERIFY(window()->session().items().values().at(1).delivery.isRestricted());
        tree()->setCurrentIndex(rowCalled("Box 1"));
        QCOMPARE(child<QComboBox>(window(), "access")->currentIndex(), -1);
        QVERIFY(!child<QWidget>(window(), "label")->isEnabled());
    }

    void aCollectionCannotGoIntoItself()
    {
        drag("Papers", "Box 1");
        QCOMPARE(outline(), asDropped);
        QTRY_VERIFY(columnOf(*window()->problemList().view()->model(), 0)
                        .contains("A collection cannot be within itself."));
    }

    void theKeyboardMovesAnItemIntoANewPath()
    {
        tree()->setCurrentIndex(rowCalled("Folder 1"));
        answerTo("moveToCollection", "Maps/Europe");
        QTRY_COMPARE(outline(), "Papers(Box 1(Folder 3), Box 2(Folder 4)), Maps(Europe(Folder 1))");
    }

    void acceptedWarningsMakeItemsReady()
    {
        tree()->setCurrentIndex(rowCalled("Folder 3"));
        child<QTabWidget>(window(), "settingsTabs")->setCurrentIndex(1);
        waitForText(window(), "pageWarning", "");
        click(window(), "acceptWarning");
        window()->problemList().show();
        auto *problems = child<QTreeView>(window(), "problems");
        const auto acceptFirstRow = [problems] {
            const QModelIndex cell = problems->model()->index(0, ui::ProblemModel::acceptColumn);
            QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                              problems->visualRect(cell).center());
        };
        QTRY_VERIFY(columnOf(*problems->model(), 1).join(' ').contains("5 pages"));
        acceptFirstRow();
        QTRY_COMPARE(stateOf("Papers"), "3 ready");
        QCOMPARE(m_desk->recto({"check"}).status, 0);
        window()->session().undoStack().undo();
        QTRY_COMPARE(stateOf("Papers"), "3 to look at");
    }

    void theListIsFilteredByState()
    {
        m_desk->recto({"edit", "Folder-3", "--accept", "all"});
        QTRY_COMPARE(stateOf("Folder 3"), "Ready");
        tree()->setCurrentIndex(rowCalled("Folder 3"));
        child<QComboBox>(window(), "stateFilter")->setCurrentText("Ready to submit");
        QTRY_COMPARE(outline(), "Papers(Box 1(Folder 3))");
    }

    void aWorkbooksSheetIsChosen()
    {
        drop(*m_window,
             {saveWorkbook(m_desk->path("Papers/Box 1/Folder 1/list.xlsx"),
                           {{"Maps", {"id,title,image", "1,Coast,1.png", "2,Town,2.png"}},
                            {"Deeds", {"id,title,image", "1,Lease,1.png"}}})});
        QTest::keyClick(child<QComboBox>(window(), "sheet"), Qt::Key_Down);
        click(window(), "addRecords");
        QTRY_VERIFY(rowCalled("Lease").isValid());
        QVERIFY(!rowCalled("Coast").isValid());
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(CollectionsTest)

} // namespace recto::test

#include "CollectionsTest.moc"
