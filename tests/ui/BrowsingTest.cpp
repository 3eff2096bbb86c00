#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/FocusRing.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"
#include "ui/viewer/TileView.h"

#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPointer>
#include <QSlider>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTreeView>

namespace recto::test {

class BrowsingTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }

    Item stored()
    {
        waitUntilStored(window()->session());
        return m_desk->workspace().items().first();
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScans(*m_desk, "book", {"1.png", "2.png", "3.png", "4.png"});
        m_desk->edit(m_desk->add(m_desk->path("book")).key, [](Item &item) {
            setExcluded(item, pagesAt(item, "2"), true);
            labelPagesFrom(item, pagesAt(item, "1-"), "1r");
        });
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(1024, 640);
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(window()));
        waitUntil("the pages", [this] { return window()->pageArea().selectedPages().size() == 1; });
    }

    void cleanup() { m_window.reset(); }

    void arrowsTurnAFittedPageInTheItemsDirection()
    {
        window()->pageArea().showViewer();
        auto *view = child<ui::TileView>(window());
        waitForText(window(), "viewerPosition", "1 / 3");
        QTest::keyClick(view, Qt::Key_Right);
        waitForText(window(), "viewerPosition", "– / 3");
        window()->session().edit({"Edit", {stored().key}, [](Item &item) {
                                      item.description.viewingDirection = "right-to-left";
                                  }});
        waitUntilStored(window()->session());
        QTest::keyClick(view, Qt::Key_Left);
        waitForText(window(), "viewerPosition", "2 / 3");
        QVERIFY(child<QLineEdit>(window(), "textSearch")->visibleRegion().boundingRect().width() >=
                120);
    }

    void twoPagesFaceEachOtherInTheItemsDirection()
    {
        trigger(window(), "two-pages");
        auto *view = child<ui::TileView>(window());
        QTRY_VERIFY(view->isSharp());
        QVERIFY(view->camera().beside.isNull());
        window()->pageArea().showPages({stored().pages[2].key});
        QTRY_COMPARE(view->camera().beside.left(), 44); // 2r, to the right of 1v.
        window()->session().edit({"Edit", {stored().key}, [](Item &item) {
                                      item.description.viewingDirection = "right-to-left";
                                  }});
        QTRY_COMPARE(view->camera().beside.left(), -46);
        QTRY_VERIFY(view->isSharp());
    }

    void theFilmstripTurnsToAPage()
    {
        window()->pageArea().showViewer();
        auto *strip = child<QListView>(window(), "filmstrip");
        QTest::mouseClick(strip->viewport(), Qt::LeftButton, {},
                          strip->visualRect(strip->model()->index(3, 0)).center());
        waitForText(window(), "viewerPosition", "3 / 3");
    }

    void hitsAreListedAndLeadToTheirPages()
    {
        drop(*m_window, {savePlainPdf(m_desk->path("a.pdf"), 3)});
        waitUntil("conversion", [this] { return stateOfItem(window(), 1) == "Ready"; });
        window()->pageArea().showViewer();
        type(window(), "textSearch", "page\r");
        auto *hits = child<QListView>(window(), "viewerHits");
        QCOMPARE(columnOf(*hits->model(), 0),
                 QStringList({"1 · Page 1", "2 · Page 2", "3 · Page 3"}));
        hits->setCurrentIndex(hits->model()->index(2, 0));
        waitForText(window(), "viewerPosition", "3 / 3");
    }

    void thePageTabTellsOfTheSelectedPage()
    {
        child<QTabWidget>(window(), "settingsTabs")->setCurrentIndex(1);
        window()->pageArea().showPages({stored().pages[2].key});
        const auto facts = [this] {
            QStringList texts;
            for (const QLabel *label : window()->findChildren<QLabel *>("pageFact"))
                texts.append(label->text());
            return texts.join('|');
        };
        QTRY_VERIFY2(facts().startsWith("1v|book-0002|" + m_desk->path("book/3.png") + "|44 × "),
                     qPrintable(facts()));
    }

    void theFocusIsOutlinedUntilTheMouseIsUsed()
    {
        ui::installFocusRing();
        auto *grid = child<QListView>(window(), "pageGrid");
        grid->setFocus();
        QTest::keyClick(grid, Qt::Key_Right);
        const QPointer ring = child<QWidget>(grid, "focusRing");
        QCOMPARE(ring->geometry(), grid->rect());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton);
        QVERIFY(!ring || !ring->isVisible());
    }

    void undoInAFieldDoesNotReachBackPastLaterSteps()
    {
        type(window(), "label", "Psalter");
        child<QListView>(window(), "pageGrid")->setFocus();
        trigger(window(), "rotateRight");
        QCOMPARE(stored().pages[0].rotation, 90);
        auto *title = child<QLineEdit>(window(), "label");
        title->setFocus();
        QTest::keyClick(title, Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(stored().pages[0].rotation, 0);
        QCOMPARE(stored().description.label, "Psalter");
    }

    void aPageIsFoundByItsLabelOrNumber()
    {
        for (const auto &[typed, index] : {std::pair("2R", 3), {"2", 2}, {"9v", 2}}) {
            trigger(window(), "goToPage");
            auto *dialog = child<QInputDialog>(window());
            dialog->setTextValue(typed);
            dialog->accept();
            QCOMPARE(window()->pageArea().selectedPages(), QSet{stored().pages[index].key});
        }
    }

    void fullScreenHidesThePanelsAndBringsBackThoseThatWereShown()
    {
        const QWidget *items = child<QTreeView>(window(), "items");
        trigger(window(), "showSettings");
        trigger(window(), "fullScreen");
        QVERIFY(window()->isFullScreen() && !items->isVisible());
        QTest::keyClick(child<ui::TileView>(window()), Qt::Key_Escape);
        QVERIFY(!window()->isFullScreen() && items->isVisible() &&
                !window()->inspector().isVisible());
    }

    void theGridGrowsAndItsButtonsActOnThePageUnderThePointer()
    {
        auto *grid = child<QListView>(window(), "pageGrid");
        const auto cell = [grid] { return grid->visualRect(grid->model()->index(2, 0)); };
        const int usual = cell().height();
        child<QSlider>(window(), "thumbnailSize")->setValue(4);
        QCOMPARE(cell().height(), usual - 48);
        QMouseEvent over(QEvent::MouseMove, cell().center(), cell().center(), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(grid->viewport(), &over);
        click(grid, "hover-rotate-right");
        QCOMPARE(QList({stored().pages[0].rotation, stored().pages[2].rotation}), QList({0, 90}));
        click(grid, "hover-excluded");
        QVERIFY(stored().pages[2].excluded);
    }

    void identicalWarningsAreOneRowThatLeadsToAllTheirPages()
    {
        for (const QString name : {"1", "3", "4"})
            QVERIFY(QFile::remove(m_desk->path("book/" + name + ".png")) &&
                    QFile::copy(m_desk->path("book/2.png"), m_desk->path("book/" + name + ".png")));
        window()->session().refresh(stored().key);
        auto *problems = window()->findChild<QTreeView *>("problems");
        QTRY_COMPARE_WITH_TIMEOUT(columnOf(*problems->model(), 1),
                                  QStringList({"book, 3 pages", "book, 2 pages"}), 30'000);
        Q_EMIT problems->activated(problems->model()->index(1, 0));
        QCOMPARE(window()->pageArea().selectedPages(),
                 QSet({stored().pages[2].key, stored().pages[3].key}));
    }

    void helpOpensAtTheViewInHandAndListsTheShortcuts()
    {
        window()->pageArea().setCurrentIndex(3);
        trigger(window(), "manual");
        auto *text = child<QTextBrowser>(window(), "manualText");
        QVERIFY(text->toPlainText().startsWith("Preparing"));
        Q_EMIT text->anchorClicked(QUrl("sources.md#checks"));
        QCOMPARE(text->cursorForPosition({30, 8}).block().text(), "Checks");
        text->window()->hide();
        trigger(window(), "shortcuts");
        QVERIFY(QTest::qWaitForWindowActive(text->window()));
        VERIFY_CONTAINS(text->toPlainText(), "Ctrl+G\nGo to Page");
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(BrowsingTest)

} // namespace recto::test

#include "BrowsingTest.moc"
