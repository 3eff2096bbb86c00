#include "tests/support/Books.h"
#include "tests/support/Remedies.h"
#include "tests/support/Scans.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ProblemList.h"
#include "ui/pages/PageArea.h"
#include "ui/prepare/PrepareCanvas.h"

#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>
#include <QTreeView>

namespace recto::test {

class PrepareTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    ui::PrepareCanvas *canvas() const { return child<ui::PrepareCanvas>(window()); }

    Item stored()
    {
        waitUntilStored(window()->session());
        return m_desk->workspace().items().first();
    }

    /// In the source's pixels.
    void drag(QPointF from, QPointF to)
    {
        const auto inView = [this](QPointF place) {
            return canvas()->toView().map(place).toPoint();
        };
        QTest::mousePress(canvas(), Qt::LeftButton, {}, inView(from));
        QTest::mouseMove(canvas(), inView((from + to) / 2));
        QTest::mouseRelease(canvas(), Qt::LeftButton, {}, inView(to));
        waitUntilStored(window()->session());
    }

    static bool isAbout(const QRect &rect, const QRect &expected)
    {
        return (rect.topLeft() - expected.topLeft()).manhattanLength() +
                   (rect.bottomRight() - expected.bottomRight()).manhattanLength() <
               16;
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (int page = 1; page <= 3; ++page)
            saveScan(onGround(printedPage(page), scanSize, {100, 100}, page == 2 ? 2 : 0),
                     m_desk->path(QString("book/%1.jpg").arg(page)));
        m_desk->add(m_desk->path("book"), inFormat(MasterFormat::Jpeg));
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(1280, 720);
        m_window->show();
        m_window->pageArea().setCurrentIndex(3);
        waitUntil("the source", [this] { return canvas()->showsSource(); });
    }

    void cleanup() { m_window.reset(); }

    void aCropIsDraggedAppliedToOthersAndUndone()
    {
        drag({200, 200}, {900, 1200});
        drag({900, 700}, {800, 700});
        QVERIFY(isAbout(stored().pages[0].keptRect(scanSize), {200, 200, 600, 1000}));
        const QRect dragged = stored().pages[0].keptRect(scanSize);
        QTest::keyClick(canvas(), Qt::Key_Right);
        QTest::keyClick(canvas(), Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(stored().pages[0].keptRect(scanSize), dragged.adjusted(4, 0, 4, 4));

        trigger(window(), "applyTo2");
        QVERIFY(stored().pages[2].crop == stored().pages[0].crop && !stored().pages[1].crop);
        window()->session().undoStack().undo();
        window()->session().undoStack().undo();
        QTRY_COMPARE(canvas()->draft().kept(), dragged);
        QVERIFY(!stored().pages[2].crop);
        QTRY_COMPARE(assetsOf(stored()).first().master.value_or(Master()).size, dragged.size());
    }

    void everyToolIsInReachInASmallWindow()
    {
        window()->resize(1024, 640);
        settleLayouts();
        auto *redact = child<QAction>(window(), "redactTool");
        QTRY_VERIFY(child<QToolBar>(canvas()->parent())->widgetForAction(redact)->isVisible());
    }

    void aLineStraightensAndAClickSplits()
    {
        trigger(window(), "straightenTool");
        drag({100, 500}, {1000, 547});
        QVERIFY(std::abs(stored().pages[0].slant + 3) < 0.25);
        trigger(window(), "splitTool");
        drag({440, 700}, {440, 700});
        QCOMPARE(labelsIn(stored()), "1a 1b 2 3");
        QVERIFY(std::abs(splitLineOf(stored().pages[1]).value() - 0.4) < 0.005);
        const PageKey second = stored().pages[1].key;
        window()->session().undoStack().undo();
        QTRY_COMPARE(labelsIn(stored()), "1 2 3");
        window()->session().undoStack().redo();
        QTRY_COMPARE(stored().pages[1].key, second);
        trigger(window(), "resetPreparation");
        QVERIFY(stored().pages.size() == 3 && stored().pages[0].isIdentity());
    }

    void unsplittingTheSecondHalfShowsTheOpening()
    {
        trigger(window(), "nextTool");
        trigger(window(), "splitTool");
        drag({440, 700}, {440, 700});
        QCOMPARE(labelsIn(stored()), "1 2a 2b 3");
        trigger(window(), "nextTool");
        child<QPushButton>(window(), "removeEdit")->click();
        QCOMPARE(labelsIn(stored()), "1 2 3");
        QTRY_COMPARE(window()->pageArea().selectedPages(), QSet{stored().pages[1].key});
    }

    void redactingAPublishedPageOffersToRemoveItsCopies()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        trigger(window(), "redactTool");
        drag({300, 300}, {600, 360});
        QTest::keyClick(canvas(), Qt::Key_N);
        QCOMPARE(stored().pages[0].redactions.size(), 2);
        QTest::keyClick(canvas(), Qt::Key_Delete);
        QCOMPARE(stored().pages[0].redactions.size(), 1);
        QVERIFY(isAbout(stored().pages[0].redactions[0].rect, {300, 300, 300, 60}));
        QTRY_VERIFY(window()->problemList().isVisible());
        clickRemedyOf(*window(), "still shows");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "/book-0001");
        answer(window(), "Cancel");
    }

    void anAutomaticRunIsOneStepAndKeepsCorrections()
    {
        drag({200, 200}, {900, 1200});
        const PageDecisions byHand = stored().pages[0].decisions();
        click(window(), "automatic");
        click(window(), "prepareNow");
        QTRY_VERIFY_WITH_TIMEOUT(stored().pages[2].crop, 30'000);
        QCOMPARE(stored().pages[0].crop, byHand.crop);
        QVERIFY(std::abs(stored().pages[1].slant + 2) < 0.1);
        window()->session().undoStack().undo();
        QTRY_VERIFY(stored().pages[1].isIdentity() && stored().pages[2].isIdentity());
        QCOMPARE(stored().pages[0].crop, byHand.crop);
    }

    void anIdleWindowFindsASlantAndOneClickMendsIt()
    {
        clickRemedyOf(*window(), "slant by 2.0°");
        QVERIFY(std::abs(stored().pages[1].slant + 2) < 0.1);
    }

private:
    static constexpr QSize scanSize{1100, 1500};
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(PrepareTest)

} // namespace recto::test

#include "PrepareTest.moc"
