#include "core/base/Settings.h"
#include "core/model/Preparation.h"
#include "tests/support/Books.h"
#include "tests/support/MarkedScans.h"
#include "tests/support/Remedies.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/TaskDialog.h"
#include "ui/items/ItemList.h"
#include "ui/publish/SubmitDialog.h"

#include <QAction>
#include <QMessageBox>

namespace recto::test {

/// Hiding and withdrawing, in the window, what has been published.
class TakingBackTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    ItemKey keyOf(const QString &id) const { return m_desk->workspace().itemWithId(id).value(); }

    void choose(const QStringList &ids) const
    {
        QList<ItemKey> keys;
        for (const QString &id : ids)
            keys.append(keyOf(id));
        window()->itemList().selectItems(keys);
    }

    void waitForState(int row, const QString &state) const
    {
        waitUntil(state, [&] { return stateOfItem(window(), row) == state; });
    }

    void finishSubmitting() const
    {
        click(window(), "go");
        waitForText(window(), "headline", "Published");
        child<ui::SubmitDialog>(window())->reject();
    }

    void redact(const QString &id, const QString &page) const
    {
        window()->session().edit(
            {"Redact", {keyOf(id)}, [page](Item &item) {
                 redactPages(item, pagesAt(item, page), {210, 110, 80, 60}, Measured::InSource);
             }});
        waitUntilStored(window()->session());
    }

    bool isOnSite(const QString &id) const
    {
        return QFile::exists(m_desk->path("site/items/" + id + "/index.html"));
    }

    void waitUntilGone(int mark, const QString &folder) const
    {
        waitUntil("no mark", [&] {
            try {
                return m_finder.filesShowing({mark}, m_desk->path(folder)).isEmpty();
            } catch (const Error &) {
                return false; // A file went while it was read.
            }
        });
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(settings::path());
        m_desk = std::make_unique<Desk>();
        saveMarkedScan(m_desk->path("a/p0"), 0);
        saveMarkedScan(m_desk->path("b/p1"), 1);
        m_desk->recto({"add", "a", "b", "--format", "jpeg", "--id", "{file}"});
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        waitForState(1, "Needs attention");
        choose({"a", "b"});
        click(window(), "submitButton");
        click(window(), "kindSite");
        type(window(), "siteFolder", m_desk->path("site"));
        click(window(), "save");
        finishSubmitting();
        waitForState(1, "Published");
    }

    void cleanup() { m_window.reset(); }

    void aWithdrawnItemStaysSoUntilItIsChosen()
    {
        choose({"b"});
        trigger(window(), "withdraw");
        answer(window(), "Withdraw");
        waitForState(1, "Withdrawn");
        child<ui::TaskDialog>(window())->reject();

        choose({"a", "b"});
        click(window(), "submitButton");
        answer(window(), "Submit the Others");
        finishSubmitting();
        QVERIFY(!isOnSite("b"));
        QCOMPARE(stateOfItem(window(), 1), "Withdrawn");

        choose({"b"});
        click(window(), "submitButton");
        finishSubmitting();
        QVERIFY(isOnSite("b"));
        waitForState(1, "Published");
    }

    void anAbsorbedItemIsWithdrawnAsARemovedOne()
    {
        window()->session().join({keyOf("a"), keyOf("b")});
        waitUntilStored(window()->session());
        trigger(window(), "withdrawRemoved");
        answer(window(), "Withdraw");
        waitUntilGone(1, "site");
        QVERIFY(isOnSite("a") && !isOnSite("b"));
    }

    void theCopiesOfAPageThatMovedAreRemovedFromTheList()
    {
        window()->session().join({keyOf("a"), keyOf("b")});
        waitUntilStored(window()->session());
        redact("a", "2");
        choose({"a"});
        click(window(), "submitButton");
        click(window(), "go");
        waitForText(window(), "headline", "still shows");
        child<ui::SubmitDialog>(window())->reject();
        waitForState(0, "Hidden parts are online");
        clickRemedyOf(*window(), "still shows");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "items/b/index.html");
        answer(window(), "Remove");
        waitUntilGone(1, "site");
        QVERIFY(isOnSite("a"));
    }

    void anExportThatShowsTooMuchIsDeletedFromTheList()
    {
        m_desk->recto({"export", "--as", "workbench", "--to", "out"});
        redact("b", "1");
        clickRemedyOf(*window(), "in your export");
        answer(window(), "Delete");
        waitUntilGone(1, "out");
        QCOMPARE(m_finder.filesShowing({0}, m_desk->path("out")).size(), 1);
    }

    void aNewScanIsHeldBackUntilItsRedactionsAreConfirmed()
    {
        redact("b", "1");
        saveMarkedScan(m_desk->path("b/p1"), 2);
        drop(*window(), {m_desk->path("b")});
        waitForState(1, "Held back");
        // The first press shows the page.
        clickRemedyOf(*window(), "changed under its redactions");
        waitUntilStored(window()->session());
        QVERIFY(window()->findChild<QAction *>("redactTool")->isChecked());
        QVERIFY(m_desk->workspace().item(keyOf("b")).value().pages[0].needsRedactionCheck);
        clickRemedyOf(*window(), "changed under its redactions");
        waitForState(1, "Changed since");
        window()->session().undoStack().undo();
        waitForState(1, "Held back");
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
    mutable MarkFinder m_finder;
};

RECTO_SUITE(TakingBackTest)

} // namespace recto::test

#include "TakingBackTest.moc"
