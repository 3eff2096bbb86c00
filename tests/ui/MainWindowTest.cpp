#include "ui/MainWindow.h"

#include "core/base/Files.h"
#include "core/base/Log.h"
#include "core/base/Settings.h"
#include "core/publish/SavedDestinations.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/HeldWorkers.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/FormatEdit.h"
#include "ui/panels/Inspector.h"
#include "ui/publish/DestinationDialog.h"
#include "ui/publish/SubmitDialog.h"
#include "ui/viewer/RemoteViewer.h"
#include "ui/viewer/TileView.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTableView>
#include <QTreeView>

#include <latch>

namespace recto::test {

class MainWindowTest : public QObject
{
    Q_OBJECT

    void openWindow()
    {
        m_window.reset();
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        for (const auto *view : m_window->findChildren<QAbstractItemView *>()) {
            if (!view->objectName().isEmpty())
                new QAbstractItemModelTester(view->model(), view->model());
        }
        m_window->show();
        waitUntil("the workspace", [this] { return m_window->session().isLoaded(); });
    }

    ui::MainWindow *window() const { return m_window.get(); }
    QStringList shownIds() const
    {
        return columnOf(m_window->pageArea().model(), ui::PageModel::columnOf(Field::Id));
    }
    QStringList storedIds() { return idsIn(m_desk->workspace().items().value(0)); }
    QString stateOfFirstItem() const { return stateOfItem(window()); }

    void dropAndConvert(int pages)
    {
        drop(*m_window, {savePlainPdf(m_desk->path("diary.pdf"), pages)});
        waitUntil("conversion", [this] { return stateOfFirstItem() == "Ready"; });
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(settings::path());
        m_desk = std::make_unique<Desk>();
        openWindow();
    }

    void cleanup() { m_window.reset(); }

    void fromADropToTheDlcs()
    {
        const StandInDlcs dlcs;
        startLog();
        child<QWidget>(window(), "dropTarget");
        dropAndConvert(3);
        const QAbstractItemView *grid = child<QAbstractItemView>(window(), "pageGrid");
        const auto upperLeftOfFirstPage = [grid] {
            const QRect cell = grid->visualRect(grid->model()->index(0, 0));
            return grid->viewport()->grab().toImage().pixel(cell.center().x() - 20,
                                                            cell.top() + 30);
        };
        QTRY_VERIFY(isNear(upperLeftOfFirstPage(), 0xff0000));

        type(window(), "id", "ms-{0:D2}");
        QCOMPARE(shownIds(), QStringList({"ms-01", "ms-02", "ms-03"}));
        window()->pageArea().setCurrentIndex(2);
        auto *view = child<ui::TileView>(window());
        QTRY_VERIFY_WITH_TIMEOUT(storedIds() == shownIds() && view->isSharp(), 30'000);
        QCOMPARE(
            cornersOf(view->grab(view->camera().toView().mapRect(QRect(0, 0, 600, 750))).toImage()),
            "RGBY");

        click(window(), "submitButton");
        fillInDestination(window(), dlcs, "wrong");
        waitForText(window(), "status", "refused the key");
        fillInDestination(window(), dlcs, "the-secret");
        waitForText(window(), "status", "The connection works");
        click(window(), "save");
        waitForText(window(), "details", "To send: 3 files");
        QCOMPARE(dlcs.assets().size(), 0);
        click(window(), "go");
        waitForText(window(), "headline", "Published and checked: 3 files");
        QCOMPARE(columnOf(*window()->findChild<QTableView *>("results")->model(), 1),
                 QStringList(3, "Published"));
        QCOMPARE(dlcs.assets().keys(), shownIds());
        QCOMPARE(differenceBetween(*m_desk, dlcs), "");
        QTRY_COMPARE(stateOfFirstItem(), "Published");
        VERIFY_CONTAINS(readFile(logPath()), "Published and checked");
        QVERIFY(!(readFile(logPath()) + readFile(settings::path())).contains("the-secret"));
    }

    void failedAssetsAreRetriedViewedAndWithdrawn()
    {
        const StandInDlcs dlcs;
        dlcs.set({{"failIngest", QJsonArray{"diary-0002"}}});
        dropAndConvert(2);
        click(window(), "submitButton");
        fillInDestination(window(), dlcs, "the-secret");
        waitForText(window(), "status", "The connection works");
        click(window(), "save");
        click(window(), "go");
        waitForText(window(), "headline", "1 of 2 failed");
        dlcs.set({{"failIngest", QJsonArray()}, {"forgetRequests", true}});
        click(window(), "go");
        click(window(), "viewPublished");
        QCOMPARE(dlcs.requests("PUT").size(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(child<ui::TileView>(child<ui::RemoteViewer>(window()))->isSharp(),
                                 30'000);
        delete child<ui::SubmitDialog>(window());

        type(window(), "seed", "2");
        waitForText(window(), "leftBehind", "still has 1 page");
        QTRY_COMPARE(stateOfFirstItem(), "Changed since");
        trigger(window(), "withdrawLeftBehind");
        answer(window(), "Withdraw");
        waitForText(window(), "outcome", "Withdrawn: 1 file");
        QCOMPARE(dlcs.assets().keys(), QStringList{"diary-0002"});
    }

    void aMistakeIsMarkedWhereItStandsAndNotSaved()
    {
        dropAndConvert(2);
        auto *id = child<ui::FormatEdit>(window(), "id");
        id->setFocus();
        QTest::keyClicks(id, "{pgae}");
        QCOMPARE(id->mistake(), Span({13, 6}));
        waitForText(window(), "idRefusal", "no field “pgae”");
        type(window(), "id", "a b{}");
        QTRY_COMPARE(id->mistake(), Span({1, 1}));
        QCOMPARE(storedIds().first(), "diary-0001");

        id->actions().first()->trigger();
        child<QMenu>(id)->actions().last()->trigger();
        QTRY_COMPARE(storedIds(), QStringList({"diary-1", "diary-2"}));
        QTRY_VERIFY(!id->mistake());
    }

    void everyEditAndRemovalCanBeUndone()
    {
        dropAndConvert(3);
        ui::UndoStack &undo = window()->session().undoStack();
        const Item original = m_desk->workspace().items().first();
        type(window(), "id", "p{page}-{}");
        window()->pageArea().showPage(original.pages[2].key);
        trigger(window(), "moveEarlier");
        QTRY_COMPARE(shownIds(), QStringList({"p1-1", "p3-2", "p2-3"}));
        trigger(window(), "exclude");
        QTRY_COMPARE(shownIds(), QStringList({"p1-1", "", "p2-2"}));
        trigger(window(), "removeItem");
        child<QWidget>(window(), "dropTarget");
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters").size(), 0);

        QCOMPARE(undo.count(), 5);
        for (int step = 0; step < 4; ++step)
            undo.undo();
        QTRY_COMPARE(shownIds(), idsIn(original));
        QTRY_COMPARE(child<QLineEdit>(window(), "id")->text(), "{name}-{:04d}");
        QVERIFY(m_desk->workspace().items().first().conversions == original.conversions);
        undo.redo();
        QTRY_COMPARE(storedIds().first(), "p1-1");
    }

    void aColumnIsPastedAndEverythingIsThereAfterReopening()
    {
        dropAndConvert(3);
        window()->findChild<ui::Inspector *>()->setOpenSections(15);
        type(window(), "label", "<b>Log</b> & notes");
        window()->pageArea().setCurrentIndex(1);
        auto *table = child<QTableView>(window(), "pageTable");
        table->setCurrentIndex(table->model()->index(1, ui::PageModel::columnOf(Field::String1)));
        QGuiApplication::clipboard()->setText("007\r\nPlate ii\r\n");
        table->actions().at(1)->trigger();
        trigger(window(), "rotateRight");
        m_window->close();

        openWindow();
        QTRY_COMPARE(
            columnOf(window()->pageArea().model(), ui::PageModel::columnOf(Field::String1)),
            QStringList({"diary", "007", "Plate ii"}));
        QCOMPARE(child<QLineEdit>(window(), "label")->text(), "<b>Log</b> & notes");
        QTRY_COMPARE_WITH_TIMEOUT(stateOfFirstItem(), "Ready", 30'000);
        QCOMPARE(window()->pageArea().model().masterAt(1)->size, QSize(750, 600));
    }

    void severalItemsAreEditedAtOnceAndPresetsReachTheCommands()
    {
        drop(*m_window,
             {savePlainPdf(m_desk->path("a.pdf"), 1), savePlainPdf(m_desk->path("b.pdf"), 1)});
        auto *items = child<QTreeView>(window(), "items");
        QTRY_COMPARE(window()->itemList().selection(), QList{ItemKey(2)});
        items->selectAll();
        type(window(), "string1", "Box 7");
        QTRY_COMPARE(assetsOf(m_desk->workspace().items().first()).first().fields[Field::String1],
                     "Box 7");
        QTRY_COMPARE(window()->session().items().last().naming.formats[Field::String1], "Box 7");

        auto *presets = window()->findChild<QMenu *>("presets");
        Q_EMIT presets->aboutToShow();
        presets->actions().at(1)->trigger();
        child<QInputDialog>(window())->setTextValue("Boxes");
        child<QInputDialog>(window())->accept();
        QCOMPARE(m_desk
                     ->recto({"add", savePlainPdf(m_desk->path("c.pdf"), 1), "--preset", "Boxes",
                              "--json"})
                     .assets()
                     .at(0)["string1"],
                 "Box 7");
        QTRY_COMPARE(items->model()->rowCount(), 3);
        type(window(), "itemSearch", "C");
        QCOMPARE(columnOf(*items->model(), 0).last(), "c");
        type(window(), "itemSearch", "nothing like it");
        QTRY_COMPARE(items->model()->rowCount(), 0);
    }

    void problemsCollectInOneListThatLeadsToThePage()
    {
        save(photograph({1000, 99}), m_desk->path("scans/1.png"));
        writeFile(m_desk->path("scans/2.png"), "not a picture");
        drop(*m_window, {m_desk->path("scans"), m_desk->path("absent.pdf")});
        auto *problems = child<QTreeView>(window(), "problems");
        QTRY_COMPARE_WITH_TIMEOUT(columnOf(*problems->model(), 1),
                                  QStringList({"", "scans, page 2"}), 30'000);
        VERIFY_CONTAINS(columnOf(*problems->model(), 0).first(), "absent.pdf");
        Q_EMIT problems->activated(problems->model()->index(1, 0));
        QCOMPARE(child<QAbstractItemView>(window(), "pageGrid")->currentIndex().row(), 1);
        click(window(), "onlyProblems");
        QCOMPARE(shownIds(), QStringList{"scans-0002"});
    }

    void verifiedFilesAreCounted()
    {
        const QString pdf = savePlainPdf(m_desk->path("diary.pdf"), 1);
        writeFile(m_desk->path("sums.txt"), sha256OfFile(pdf).toUtf8() + "  diary.pdf\n");
        drop(*m_window, {pdf});
        QTRY_COMPARE_WITH_TIMEOUT(columnOf(*child<QTreeView>(window(), "problems")->model(), 0)
                                      .value(0)
                                      .section(" in ", 1),
                                  "sums.txt. Verified: 1. Failed: 0.", 30'000);
    }

    void aPasswordIsAskedForAndFilesComeFromTheMenuToo()
    {
        encryptPdf(savePlainPdf(m_desk->path("locked.pdf"), 1), "open");
        trigger(window(), "addFiles");
        QDialog *chooser = child<QFileDialog>(window());
        child<QLineEdit>(chooser, "fileNameEdit")->setText(m_desk->path("locked.pdf"));
        chooser->accept();
        auto *prompt = child<QInputDialog>(window());
        QCOMPARE(prompt->textEchoMode(), QLineEdit::Password);
        prompt->setTextValue("open");
        prompt->accept();
        QTRY_COMPARE_WITH_TIMEOUT(stateOfFirstItem(), "Ready", 30'000);

        openWindow();
        QTRY_VERIFY(child<QAction>(window(), "rotateRight")->isEnabled());
        trigger(window(), "rotateRight");
        child<QInputDialog>(window())->setTextValue("open");
        child<QInputDialog>(window())->accept();
        QTRY_VERIFY_WITH_TIMEOUT(window()->pageArea().model().masterAt(0), 30'000);
        QCOMPARE(window()->pageArea().model().masterAt(0)->size, QSize(750, 600));
    }

    void cancelStopsQuittingWarnsAndTheNextStartResumes()
    {
        HeldWorkers workers;
        drop(*m_window, {savePlainPdf(m_desk->path("long.pdf"), 40)});
        waitForText(window(), "progressText", "Converting");
        click(window(), "cancelConversion");
        waitForText(window(), "progressText", "Stopped");
        type(window(), "string1", "Box 7");
        QTRY_COMPARE(window()->session().items().first().naming.formats[Field::String1], "Box 7");
        QVERIFY(window()->session().progress().isIdle());
        click(window(), "pause");
        waitForText(window(), "progressText", "Converting");
        click(window(), "pause");
        waitForText(window(), "progressText", "Paused");
        workers.release();
        QVERIFY(!window()->close());
        answer(window(), "Quit");
        QTRY_VERIFY(!window()->isVisible());
        QVERIFY(m_desk->workspace().items().first().waitingCount() > 0);
        openWindow();
        QTRY_COMPARE_WITH_TIMEOUT(stateOfFirstItem(), "Ready", 120'000);
    }

    void pauseHoldsTheReadingOfManySources()
    {
        constexpr int count = 40;
        for (int index = 0; index < count; ++index)
            savePlainPdf(m_desk->path(QString("box/%1.pdf").arg(index)), 1);
        const auto pauseClicked = std::make_shared<std::latch>(1);
        ImportOptions options;
        options.adjust = [pauseClicked](Item &) { pauseClicked->wait(); };
        window()->session().addSources({m_desk->path("box")}, options);
        const bool wasConverting = window()->session().isConverting({});
        click(window(), "pause");
        pauseClicked->count_down();
        QVERIFY(wasConverting);
        QVERIFY(!window()->session().isConverting({}));
        waitForText(window(), "progressText", "Paused");
        waitUntil("the reading to halt", [&] { return window()->session().imports().hasHalted(); });
        QVERIFY(m_desk->workspace().items().size() <= 1);
        click(window(), "pause");
        QTRY_COMPARE_WITH_TIMEOUT(window()->session().items().size(), count, 60'000);
    }

    void cancellingTheReadingKeepsWhatWasReadAndConvertsNothing()
    {
        savePlainPdf(m_desk->path("box/1.pdf"), 3);
        savePlainPdf(m_desk->path("box/2.pdf"), 3);
        const auto firstReached = std::make_shared<std::latch>(1);
        const auto cancelClicked = std::make_shared<std::latch>(1);
        ImportOptions options;
        options.adjust = [firstReached, cancelClicked](Item &) {
            firstReached->count_down();
            cancelClicked->wait();
        };
        window()->session().addSources({m_desk->path("box")}, options);
        waitUntil("the first item", [&] { return firstReached->try_wait(); });
        click(window(), "cancelConversion");
        cancelClicked->count_down();
        waitForText(window(), "progressText", "Stopped, with 3 pages");
        QVERIFY(!window()->session().imports().isBusy());
        bool isStored = false;
        window()->session().whenStored(this, [&isStored] { isStored = true; });
        waitUntil("all that was asked of the workspace", [&] { return isStored; });
        QCOMPARE(m_desk->workspace().items().size(), 1);
        QCOMPARE(m_desk->workspace().items().first().waitingCount(), 3);
        QVERIFY(window()->session().progress().isIdle());
    }

    void aTableIsPreviewedAndItsRowsAreGroupedInATree()
    {
        save(quarters({40, 40}), m_desk->path("maps/a.png"));
        save(quarters({50, 40}), m_desk->path("elsewhere/b.png"));
        writeFile(m_desk->path("maps/list.csv"),
                  "ID;Title;File\r\n007;Harbour;a.png\r\n8;Fort;..\\elsewhere\\b.png\r\n");
        drop(*m_window, {m_desk->path("maps/list.csv")});
        QTRY_COMPARE(columnOf(*child<QTableView>(window(), "preview")->model(), 0),
                     QStringList({"007", "8"}));
        click(window(), "addRecords");
        const QAbstractItemModel *items = child<QTreeView>(window(), "items")->model();
        QTRY_COMPARE(window()->session().items().size(), 1);
        VERIFY_CONTAINS(window()->session().messages().join(' '), "outside the table's folder");

        window()->session().moveToCollection(window()->session().items().keys(), "Maps/Europe");
        QTRY_COMPARE(columnOf(*items, 0).value(0), "Maps");
        QCOMPARE(items->index(0, 0, items->index(0, 0, items->index(0, 0))).data(), "Harbour");
    }

    void darkColoursReachTheNotesAndAreRemembered()
    {
        dropAndConvert(1);
        const auto *note = child<QLabel>(window(), "idResult");
        const auto lightness = [note] { return note->palette().windowText().color().lightness(); };
        trigger(window(), "dark");
        QTRY_VERIFY(lightness() > 128);
        QVERIFY(settings::read("dark").toBool());
        trigger(window(), "dark");
        QTRY_VERIFY(lightness() < 128);
    }

    void theSampleConvertsCleanlyAndItsLinkIsPrivate()
    {
        trigger(window(), "addSample");
        QTRY_COMPARE_WITH_TIMEOUT(stateOfFirstItem(), "Ready", 60'000);
        trigger(window(), "copyLink");
        const QString link = QGuiApplication::clipboard()->text();
        QCOMPARE(get(link).json().value("items").toArray().size(), 6);
        QCOMPARE(QUrl(link).path().section('/', 1, 1).size(), 32);
        QCOMPARE(get(window()->session().server().origin() + "/iiif/item/ferns").status, 404);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(MainWindowTest)

} // namespace recto::test

#include "MainWindowTest.moc"
