#include "core/base/Settings.h"
#include "tests/support/HeldWorkers.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"
#include "ui/publish/SubmitDialog.h"
#include "ui/session/Session.h"

#include <QComboBox>
#include <QMessageBox>
#include <QTableView>
#include <QTreeView>

namespace recto::test {

/// From the window to what a visitor gets.
class PublishingTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    QStringList storedIds() { return idsIn(m_desk->workspace().items().first()); }
    QStringList results(int column) const
    {
        return columnOf(*window()->findChild<QTableView *>("results")->model(), column);
    }

    void chooseAccess(int index) const
    {
        auto *access = child<QComboBox>(window(), "access");
        access->setCurrentIndex(index);
        Q_EMIT access->activated(index);
    }

    void openSubmitDialog()
    {
        delete window()->findChild<ui::SubmitDialog *>();
        click(window(), "submitButton");
        if (!std::exchange(m_hasDestination, true)) {
            fillInDestination(window(), *m_dlcs, "the-secret");
            waitForText(window(), "status", "The connection works");
            click(window(), "save");
        }
        waitForText(window(), "headline", "Submit “a”");
    }

    void submitUntil(const QString &headline)
    {
        openSubmitDialog();
        click(window(), "go");
        waitForText(window(), "headline", headline);
    }

    void toggleSecondPage()
    {
        delete window()->findChild<ui::SubmitDialog *>();
        window()->pageArea().showPage(m_desk->workspace().items().first().pages[1].key);
        trigger(window(), "exclude");
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(settings::path());
        m_hasDestination = false;
        m_dlcs = std::make_unique<StandInDlcs>();
        m_desk = std::make_unique<Desk>();
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        m_window->inspector().setOpenSections(15);
        drop(*m_window, {savePlainPdf(m_desk->path("a.pdf"), 4)});
        waitUntil("conversion", [this] { return stateOfItem(window()) == "Ready"; });
    }

    void cleanup() { m_window.reset(); }

    void pagesGoAsTheyAreConvertedAndLateFindingsAreShown()
    {
        submitUntil("Published and checked: 4 files");
        delete child<ui::SubmitDialog>(window());
        PdfMaker pdf;
        for (int number = 1; number < 20; ++number)
            pdf.page({288, 360}, quartersContent({0, 0, 288, 300.0 + number}));
        pdf.page({288, 360}, {});
        HeldWorkers workers;
        drop(*m_window, {pdf.save(m_desk->path("long.pdf"))});
        waitUntil("the new item",
                  [this] { return stateOfItem(window(), 1).startsWith("Converting"); });
        click(window(), "submitButton");
        waitForText(window(), "details", "You need not wait");
        click(window(), "go");
        waitForText(window(), "headline", "Sending each page");
        workers.release();
        waitForText(window(), "headline", "Published and checked: 20 files");
        QCOMPARE(differenceBetween(*m_desk, *m_dlcs), "");
        QCOMPARE(m_dlcs->requests("PUT", "/images/long-").size(), 20);
        VERIFY_CONTAINS(columnOf(*child<QTreeView>(window(), "findings")->model(), 0).join(' ') +
                            columnOf(*child<QTreeView>(window(), "findings")->model(), 1).join(' '),
                        "blank");
    }

    void submitResumesConversion_data()
    {
        QTest::addColumn<QString>("button");
        QTest::newRow("paused") << "pause";
        QTest::newRow("cancelled") << "cancelConversion";
    }

    void submitResumesConversion()
    {
        QFETCH(QString, button);
        submitUntil("Published and checked: 4 files");
        delete child<ui::SubmitDialog>(window());
        PdfMaker pdf;
        for (int number = 1; number <= 20; ++number)
            pdf.page({144, 180}, quartersContent({0, 0, 144, 150.0 + number}));
        HeldWorkers workers;
        drop(*m_window, {pdf.save(m_desk->path("long.pdf"))});
        waitUntil("the new item",
                  [this] { return stateOfItem(window(), 1).startsWith("Converting"); });
        click(window(), button);
        click(window(), "submitButton");
        waitForText(window(), "details", "Submit resumes it");
        click(window(), "go");
        waitForText(window(), "details", " of 20");
        workers.release();
        waitForText(window(), "headline", "Published and checked: 20 files");
    }

    void aVisitorGetsWhatTheCuratorChose_data()
    {
        QTest::addColumn<QString>("version");
        for (const char *version : {"1.11", "1.13", "1.15"})
            QTest::newRow(version) << version;
    }

    void aVisitorGetsWhatTheCuratorChose()
    {
        QFETCH(QString, version);
        m_dlcs->set({{"version", version}});
        submitUntil("Published and checked: 4 files");
        QCOMPARE(visitorGets(*m_dlcs, "a-0002"), wholeImage);
        delete child<ui::SubmitDialog>(window());

        chooseAccess(1);
        type(window(), "id", "b{}");
        QTRY_COMPARE(stateOfItem(window()), "Not restricted yet");
        openSubmitDialog();
        QCOMPARE(results(1), QStringList(4, "To send") + QStringList(4, "To restrict"));
        submitUntil("Published and checked: 4 files");
        QCOMPARE(results(1), QStringList(4, "Published") + QStringList(4, "Restricted"));
        QCOMPARE(visitorGets(*m_dlcs, "a-0002"), nothingAtAll);
        QCOMPARE(visitorGets(*m_dlcs, "b2"), nothingAtAll);
        QTRY_COMPARE(stateOfItem(window()), "Published");

        chooseAccess(2);
        type(window(), "openSize", "150");
        submitUntil("Published and checked: 4 files");
        QCOMPARE(visitorGets(*m_dlcs, "b2"), "image 150, thumbnail 100");
        chooseAccess(0);
        submitUntil("Published and checked: 4 files");
        QCOMPARE(visitorGets(*m_dlcs, "b2"), wholeImage);
    }

    void anExposedAssetComesFirstUntilALaterLookClearsIt()
    {
        m_dlcs->set({{"cachedOpen", QJsonArray{"a-0003"}}});
        chooseAccess(1);
        submitUntil("Exposed: anyone can fetch 1 restricted file (a-0003)");
        QCOMPARE(results(0).first() + ' ' + results(1).first(), "a-0003 Exposed");
        delete child<ui::SubmitDialog>(window());
        QTRY_COMPARE(stateOfItem(window()), "Exposed");
        const QAbstractItemModel *problems = window()->findChild<QTreeView *>("problems")->model();
        QTRY_VERIFY(columnOf(*problems, 0).value(0).startsWith("a-0003: Anyone can fetch"));

        m_dlcs->set({{"cachedOpen", QJsonArray()}});
        trigger(window(), "checkAccess");
        waitForText(window(), "outcome", "visitors get what you chose: 4 files");
        QTRY_COMPARE(stateOfItem(window()), "Published");
    }

    void anUnreachableHostAndAssetsThatAreGoneAreTold()
    {
        m_dlcs->set({{"imageBase", "http://127.0.0.1:" + QString::number(freePorts())}});
        submitUntil("Published: 4 files. Access was not checked");
        m_dlcs->set({{"reset", true}});
        openSubmitDialog();
        QTRY_COMPARE(stateOfItem(window()), "Gone from the DLCS");
    }

    void movesAreShownAndIdsAreKeptUnlessDeclined()
    {
        toggleSecondPage();
        submitUntil("Published and checked: 3 files");
        const QJsonValue thirdPage = m_dlcs->asset("a-0002")["sha256"];
        toggleSecondPage();
        waitForText(window(), "movedIds", "a-0002 shows page 3, and would show page 2");
        openSubmitDialog();
        const QAbstractItemModel *moves = child<QTableView>(window(), "moves")->model();
        QCOMPARE(columnOf(*moves, 0) + columnOf(*moves, 1) + columnOf(*moves, 2),
                 QStringList({"a-0002", "a-0003", "Page 3", "Page 4", "Page 2", "Page 3"}));
        QTRY_VERIFY(!moves->index(0, 1).data(Qt::DecorationRole).value<QImage>().isNull());
        submitUntil("Published and checked: 4 files");
        QCOMPARE(storedIds(), QStringList({"a-0001", "a-0001a", "a-0002", "a-0003"}));
        QCOMPARE(m_dlcs->asset("a-0002")["sha256"], thirdPage);

        trigger(window(), "undo");
        QTRY_COMPARE(storedIds().last(), "a-0004");
        click(window(), "keepPublishedIds");
        QTRY_COMPARE(storedIds().at(1), "a-0001a");
        trigger(window(), "undo");
        QTRY_COMPARE(storedIds().last(), "a-0004");
        openSubmitDialog();
        click(window(), "keepIds");
        waitForText(window(), "warnings", "would lead to another page");
        click(window(), "go");
        waitForText(window(), "headline", "Published and checked: 4 files");
        QCOMPARE(m_dlcs->asset("a-0003")["sha256"], thirdPage);
    }

    void aPageLeftOutAfterPublishingIsNamedUntilItIsWithdrawn()
    {
        submitUntil("Published and checked: 4 files");
        toggleSecondPage();
        openSubmitDialog();
        waitForText(window(), "warnings",
                    "Left out here, but still delivered until withdrawn: 1 page (a-0002)");
        QVERIFY(!child<QLabel>(window(), "warnings")->text().contains("a-0004"));
        submitUntil("Visitors can still reach 1 page that you left out (a-0002)");
        delete child<ui::SubmitDialog>(window());
        QTRY_COMPARE(stateOfItem(window()), "Left-out pages are online");

        trigger(window(), "withdrawLeftBehind");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "\na-0002\n");
        answer(window(), "Withdraw");
        waitForText(window(), "outcome", "Withdrawn: 1 file");
        child<QDialog>(window())->close();
        QTRY_COMPARE(stateOfItem(window()), "Published");
        QCOMPARE(m_dlcs->assets().keys(), QStringList({"a-0001", "a-0003", "a-0004"}));
    }

    void withdrawTakesTheChosenDestinationAndRemovingNamesTheOther()
    {
        submitUntil("Published and checked: 4 files");
        delete child<ui::SubmitDialog>(window());
        const StandInDlcs later;
        QCOMPARE(outcomeOf(submitAll(*m_desk, later.destination())), "complete");
        const ItemKey key = m_desk->workspace().items().first().key;
        window()->session().reassess({key});
        QTRY_COMPARE(window()->session().status(key).publication.everywhere.size(), 8);

        trigger(window(), "withdraw");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(),
                        later.destination().spaceUrl() + " stays too");
        answer(window(), "Withdraw");
        waitForText(window(), "outcome", "Withdrawn: 4 files");
        QCOMPARE(m_dlcs->assets().size(), 0);
        QCOMPARE(later.assets().size(), 4);
        window()->session().remove({key});
        QTRY_COMPARE(
            window()->session().messages().filter("still published at " + later.url()).size(), 1);
    }

private:
    std::unique_ptr<StandInDlcs> m_dlcs;
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
    bool m_hasDestination = false;
};

RECTO_SUITE(PublishingTest)

} // namespace recto::test

#include "PublishingTest.moc"
