#include "tests/support/Books.h"
#include "tests/support/Scans.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/viewer/TileView.h"

#include <QLineEdit>
#include <QListView>
#include <QTreeView>

namespace recto::test {

class TextPanelTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    QListView *list() const { return child<QListView>(window(), "textLines"); }
    QString shownLines() const { return columnOf(*list()->model(), 0).join('|'); }

    QString storedLines(int page = 0)
    {
        waitUntilStored(window()->session());
        return linesIn(*m_desk, "log", page);
    }

    void recognise()
    {
        click(window(), "takeOcrOffer");
        click(window(), "recogniseNow");
        QTRY_VERIFY_WITH_TIMEOUT(!storedLines(0).isEmpty() && !storedLines(1).isEmpty(), 60'000);
        window()->pageArea().setCurrentIndex(2);
        QTRY_COMPARE(shownLines(), "The harbour was quiet|and the boats lay still");
        QTRY_VERIFY(child<ui::TileView>(window())->isSharp());
    }

    QString heldBackLines() const
    {
        return columnOf(*window()->findChild<QListView *>("heldBackLines")->model(), 0).join('|');
    }

    /// Of the item "log", as the Redact tool does.
    void redact(int page, const QRect &place) const
    {
        window()->session().edit(
            {"Redact", {window()->session().items().firstKey()}, [=](Item &item) {
                 redactPages(item, {item.pages[page].key}, place, Measured::InMaster);
             }});
    }

    QPoint inView(QPointF inMaster) const
    {
        return child<ui::TileView>(window())->camera().toView().map(inMaster).toPoint();
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScan(typesetPage({"The harbour was quiet", "and the boats lay still"}),
                 m_desk->path("log/1.png"));
        saveScan(typesetPage({"Seven barrels of herring"}), m_desk->path("log/2.png"));
        saveScans(*m_desk, "other", {"1.png"});
        m_desk->add(m_desk->path("log"), inFormat(MasterFormat::Jpeg));
        m_desk->add(m_desk->path("other"));
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->resize(1280, 720);
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(window()));
    }

    void cleanup() { m_window.reset(); }

    void theOfferLeadsToTextAndUndoTakesItBack()
    {
        recognise();
        QTRY_VERIFY(!window()->findChild<QWidget *>("ocrOffer")->isVisible());
        window()->session().undoStack().undo();
        QTRY_COMPARE(shownLines(), "");
        waitForText(window(), "textState", "This page has no text.");
        QVERIFY(child<QWidget>(window(), "ocrOffer"));
    }

    void aClickOnTheImageFindsTheLineToCorrect()
    {
        recognise();
        QTest::mouseClick(child<ui::TileView>(window()), Qt::LeftButton, {}, inView({300, 195}));
        QCOMPARE(list()->currentIndex().row(), 1);
        QTest::keyClick(list(), Qt::Key_Return);
        auto *editor = child<QLineEdit>(list());
        QTest::keyClicks(editor, "and 10 cogs lay - so - still");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(storedLines(), "The harbour was quiet|and 10 cogs lay - so - still");
        QTRY_COMPARE(shownLines(), storedLines());
        QVERIFY(!list()->findChild<QLineEdit *>() ||
                !list()->findChild<QLineEdit *>()->isVisible());

        click(window(), "restoreLine");
        QTRY_COMPARE(shownLines(), "The harbour was quiet|and the boats lay still");
        window()->session().undoStack().undo();
        QTRY_VERIFY(shownLines().contains("cogs"));
        window()->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window()));
        list()->setFocus();
        QTest::keyClick(list(), Qt::Key_Delete);
        QTRY_COMPARE(storedLines(), "The harbour was quiet");
        QCOMPARE(m_desk->workspace().items().size(), 2);
    }

    void aTypedLineTakesItsPlaceAndIsNotLostByTurningThePage()
    {
        recognise();
        click(window(), "markPlace");
        auto *view = child<ui::TileView>(window());
        QTest::mousePress(view, Qt::LeftButton, {}, inView({80, 10}));
        QTest::mouseMove(view, inView({500, 60}));
        QTest::mouseRelease(view, Qt::LeftButton, {}, inView({500, 60}));
        type(window(), "newLine", "Monday");
        trigger(window(), "next");
        QTRY_COMPARE(shownLines(), "Seven barrels of herring");
        QCOMPARE(storedLines(), "Monday|The harbour was quiet|and the boats lay still");
    }

    void aTranscriptionOutlastsARedactionAndIsReleasedLineByLine()
    {
        window()->pageArea().textAction()->trigger();
        waitForText(window(), "textState", "This page has no text.");
        // Each is entered before the one before it has come back as stored.
        auto *newLine = child<QLineEdit>(window(), "newLine");
        for (const QString line : {"Dear Ahab", "we sail", "at dawn", "Yours"}) {
            newLine->setText(line);
            Q_EMIT newLine->returnPressed();
        }
        QTRY_COMPARE(shownLines(), "Dear Ahab|we sail|at dawn|Yours");

        redact(0, {75, 80, 90, 55});
        waitForText(window(), "heldBackReason", "a redaction may cover");
        QCOMPARE(heldBackLines(), "Dear Ahab|we sail|at dawn|Yours");
        QCOMPARE(storedLines(), "");
        auto *held = child<QListView>(window(), "heldBackLines");
        held->edit(held->model()->index(0, 0));
        QTest::keyClicks(child<QLineEdit>(held), "Dear Sir");
        QTest::keyClick(child<QLineEdit>(held), Qt::Key_Return);
        QTRY_COMPARE(heldBackLines(), "we sail|at dawn|Yours");
        QCOMPARE(storedLines(), "Dear Sir");

        held->setCurrentIndex(held->model()->index(1, 0));
        click(window(), "releaseLine");
        QTRY_COMPARE(heldBackLines(), "we sail|Yours");
        click(window(), "releaseAllLines");
        QTRY_COMPARE(shownLines(), "Dear Sir|we sail|at dawn|Yours");
        QVERIFY(!held->isVisible());
        window()->session().undoStack().undo();
        QTRY_COMPARE(heldBackLines(), "we sail|Yours");
        QCOMPARE(storedLines(), "Dear Sir|at dawn");
    }

    void whatIsWorkedOnStaysUntilTheSearchIsChanged_data()
    {
        QTest::addColumn<QString>("work");
        for (const char *work : {"redacting", "correcting", "removing the text", "leaving out"})
            QTest::newRow(work) << work;
    }

    void whatIsWorkedOnStaysUntilTheSearchIsChanged()
    {
        QFETCH(QString, work);
        recognise();
        type(window(), "itemSearch", "herring");
        auto *hits = child<QListView>(window(), "textHits");
        Q_EMIT hits->activated(hits->model()->index(0, 0));
        QTRY_COMPARE(shownLines(), "Seven barrels of herring");
        const QSet<PageKey> page = window()->pageArea().selectedPages();
        if (work == "redacting") {
            redact(1, {60, 70, 800, 80});
        } else if (work == "correcting") {
            list()->model()->setData(list()->model()->index(0, 0), "Seven barrels of cod");
        } else if (work == "leaving out") {
            trigger(window(), "exclude");
        } else {
            trigger(window(), "recogniseText");
            click(window(), "removeOcr");
        }
        QTRY_COMPARE_WITH_TIMEOUT(columnOf(*hits->model(), 0).value(0).section('\n', 1),
                                  "No longer found on this page.", 60'000);
        const QAbstractItemModel *items = child<QTreeView>(window(), "items")->model();
        QCOMPARE(columnOf(*items, 0), QStringList("log"));
        QCOMPARE(window()->pageArea().selectedPages(), page);
        Q_EMIT hits->activated(hits->model()->index(0, 0));
        QCOMPARE(window()->pageArea().selectedPages(), page);

        QTest::keyClick(child<QLineEdit>(window(), "itemSearch"), Qt::Key_Backspace);
        QTRY_COMPARE(columnOf(*items, 0), QStringList());
        QVERIFY(!hits->isVisible());
    }

    void askingAgainAfterCancelStartsAgain()
    {
        window()->session().setPaused(true);
        click(window(), "takeOcrOffer");
        click(window(), "recogniseNow");
        click(window(), "cancelConversion");
        waitForText(window(), "progressText", "Stopped");
        trigger(window(), "recogniseText");
        click(window(), "recogniseNow");
        QTRY_COMPARE_WITH_TIMEOUT(storedLines(1), "Seven barrels of herring", 60'000);
    }

    void itsShortcutOpensItFromAnyView()
    {
        child<QWidget>(window(), "ocrOffer");
        QTest::keyClick(window(), Qt::Key_6, Qt::ControlModifier);
        waitForText(window(), "textState", "This page has no text.");
        QTest::keyClick(window(), Qt::Key_6, Qt::ControlModifier);
        QVERIFY(!window()->findChild<QWidget *>("textPanel")->isVisible());
    }

    void theItemListSearchesAllText()
    {
        recognise();
        window()->itemList().select(m_desk->workspace().itemWithId("other").value());
        type(window(), "itemSearch", "HERRING");
        auto *hits = child<QListView>(window(), "textHits");
        QCOMPARE(columnOf(*hits->model(), 0), QStringList("log · 2\nSeven barrels of herring"));
        QCOMPARE(columnOf(*child<QTreeView>(window(), "items")->model(), 0), QStringList("log"));
        QTest::mouseClick(hits->viewport(), Qt::LeftButton, {},
                          hits->visualRect(hits->model()->index(0, 0)).center());
        QTRY_COMPARE(shownLines(), "Seven barrels of herring");
        QVERIFY(hits->isVisible());
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(TextPanelTest)

} // namespace recto::test

#include "TextPanelTest.moc"
