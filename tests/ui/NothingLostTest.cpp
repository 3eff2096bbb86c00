#include "core/base/Files.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/Section.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QStatusBar>
#include <QTableView>
#include <QTreeView>

#include <latch>

namespace recto::test {

/// Undo, refusals and relinking change nothing unseen, and drop nothing.
class NothingLostTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    ui::Session &session() const { return m_window->session(); }
    Item stored(ItemKey key) { return m_desk->workspace().item(key).value(); }
    QString news() const { return window()->statusBar()->currentMessage(); }
    QString problems() const
    {
        return columnOf(*window()->findChild<QTreeView *>("problems")->model(), 0).join('\n');
    }

    void waitForItems(int count) const
    {
        waitUntil("the items", [&] {
            return session().items().size() == count && !session().imports().isBusy();
        });
        waitUntilStored(session());
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_alpha = m_desk->add(savePlainPdf(m_desk->path("alpha.pdf"), 2));
        m_beta = m_desk->add(savePlainPdf(m_desk->path("beta.pdf"), 2));
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        for (auto *section : m_window->findChildren<ui::Section *>())
            section->setOpen(true);
        waitUntil("the pages", [this] { return window()->pageArea().model().rowCount() == 2; });
        window()->itemList().select(m_alpha.key);
    }

    void cleanup() { m_window.reset(); }

    void undoTakesBackTheAddingFirstAndShowsWhatItOpens()
    {
        auto *access = child<QComboBox>(window(), "access");
        access->setCurrentIndex(1);
        Q_EMIT access->activated(1);
        drop(*m_window, {savePlainPdf(m_desk->path("gamma.pdf"), 1),
                         savePlainPdf(m_desk->path("delta.pdf"), 1)});
        waitForItems(4);

        trigger(window(), "undo");
        waitForItems(2);
        QTRY_COMPARE(news(),
                     "Undid “Add Sources” on “gamma” and 1 more: removed from the workspace");
        QVERIFY(stored(m_alpha.key).delivery.isRestricted());

        window()->itemList().select(m_beta.key);
        type(window(), "itemSearch", "beta");
        window()->inspector().setOpenSections(0);
        trigger(window(), "undo");
        QTRY_COMPARE(news(), "Undid “Change Access” on “alpha”: access is now “Open to all”");
        QCOMPARE(window()->itemList().selection(), QList{m_alpha.key});
        QCOMPARE(child<QComboBox>(window(), "access")->currentIndex(), 0);

        trigger(window(), "redo");
        QTRY_VERIFY(news().endsWith("access is now “Restricted”"));
        trigger(window(), "redo");
        waitForItems(4);
    }

    void undoGoesToThePageThatItChanges()
    {
        window()->pageArea().showPage(m_alpha.pages[1].key);
        trigger(window(), "exclude");
        window()->itemList().select(m_beta.key);
        trigger(window(), "undo");
        QTRY_COMPARE(window()->itemList().selection(), QList{m_alpha.key});
        QTRY_COMPARE(child<QAbstractItemView>(window(), "pageGrid")->currentIndex().row(), 1);
    }

    void undoingADropOfWhatWasThereRemovesNothing()
    {
        drop(*m_window, {m_beta.source});
        trigger(window(), "undo");
        QTRY_VERIFY(news().startsWith("Undid “Add Sources”"));
        QCOMPARE(m_desk->workspace().items().size(), 2);
    }

    void aDropIsUndoneWhileItIsStillBeingRead()
    {
        for (const char *name : {"box/1.pdf", "box/2.pdf", "box/3.pdf"})
            savePlainPdf(m_desk->path(name), 1);
        const auto reached = std::make_shared<std::atomic<bool>>(false);
        const auto undone = std::make_shared<std::latch>(1);
        session().addSources({m_desk->path("box")}, {.adjust = [reached, undone](Item &) {
                                 *reached = true;
                                 undone->wait();
                             }});
        waitUntil("the reading", [&] { return reached->load(); });
        trigger(window(), "undo");
        waitUntilStored(session());
        undone->count_down();
        QTRY_VERIFY(news().startsWith("Undid “Add Sources”"));
        QCOMPARE(m_desk->workspace().items().size(), 2);
        trigger(window(), "redo");
        waitForItems(5);
    }

    void aRefusedUndoKeepsTheRemovedItemForAnotherTry()
    {
        session().edit({"Edit", {m_alpha.key}, [](Item &item) { item.description.label = "Log"; }});
        trigger(window(), "removeItem");
        waitForItems(1);
        const Item again = m_desk->add(m_alpha.source);
        trigger(window(), "undo");
        QTRY_VERIFY(problems().contains("Cannot undo “Remove 1 Item”: “Log” has been added again"));

        m_desk->workspace().remove(again.key);
        trigger(window(), "retryStep");
        QTRY_VERIFY(news().endsWith("back in the workspace"));
        QCOMPARE(stored(m_alpha.key).label(), "Log");
        QVERIFY(stored(m_alpha.key).conversions == m_alpha.conversions);
        QVERIFY(QFile::exists(assetsOf(m_alpha).first().master.value().file));
    }

    void removingSaysWhereOnlyCopiesAreKept()
    {
        drop(*m_window, {saveZip(m_desk->path("map.zip"), {{"map.png", pngOfWidth(30)}})});
        waitForItems(3);
        session().remove({session().items().lastKey()});
        QTRY_VERIFY(
            problems().contains("They are kept in " + m_desk->workspaceFolder() + "/removed/"));
    }

    void refusedTextOutlastsSwitchingItems_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("id") << "a b{}";
        QTest::newRow("date") << "30 February 1914";
        QTest::newRow("roles") << "reading room";
    }

    void refusedTextOutlastsSwitchingItems()
    {
        QFETCH(QString, text);
        const QString field = QTest::currentDataTag();
        session().edit(
            {"Edit", {m_alpha.key}, [](Item &item) { item.delivery.maxUnauthorised = 0; }});
        type(window(), field, text);
        window()->itemList().select(m_beta.key);
        QTRY_VERIFY(problems().contains("“" + text + "” under "));
        child<QTreeView>(window(), "problems");
        QVERIFY(window()->findChild<QLineEdit *>(field)->text() != text);

        window()->itemList().select(m_alpha.key);
        QTRY_COMPARE(child<QLineEdit>(window(), field)->text(), text);
        QVERIFY(stored(m_alpha.key).delivery.isRestricted());
        QVERIFY(!window()->close());
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), text);
        answer(window(), "Cancel");
        click(window(), "discardText");
        QTRY_VERIFY(!problems().contains(text));
        QVERIFY(child<QLineEdit>(window(), field)->text() != text);
        QVERIFY(window()->close());
    }

    void textThatWaitsForReturnIsStoredOnSwitchingItems()
    {
        window()->pageArea().setCurrentIndex(1);
        auto *table = child<QTableView>(window(), "pageTable");
        for (const auto &[field, text] : {std::pair(Field::String1, "Cover"), {Field::Id, "a b"}}) {
            window()->itemList().select(m_alpha.key);
            table->edit(table->model()->index(0, ui::PageModel::columnOf(field)));
            QTest::keyClicks(child<QLineEdit>(table), text);
            window()->itemList().select(m_beta.key);
        }
        QTRY_VERIFY(problems().contains("“a b” under "));
        QCOMPARE(stored(m_alpha.key).pages[0].overrides, FieldTexts({{Field::String1, "Cover"}}));
        QCOMPARE(stored(m_beta.key).pages[0].overrides, FieldTexts());
    }

    void relinkingAsksBeforeItTakesAnotherDocument()
    {
        const QString other = savePlainPdf(m_desk->path("other.pdf"), 3);
        session().relink(m_alpha.key, other);
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "It has 3 pages, not 2");
        QCOMPARE(stored(m_alpha.key).source, m_alpha.source);
        answer(window(), "Take It");
        QTRY_COMPARE(stored(m_alpha.key).pages.size(), 3);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
    Item m_alpha;
    Item m_beta;
};

RECTO_SUITE(NothingLostTest)

} // namespace recto::test

#include "NothingLostTest.moc"
