#include "core/base/Files.h"
#include "core/publish/exports/Exports.h"
#include "core/workspace/Presets.h"
#include "tests/support/Books.h"
#include "tests/support/Scans.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QTreeView>

namespace recto::test {

/// Every action treats all the selected items, or is disabled.
class ActionsTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    ui::Session &session() const { return m_window->session(); }
    QTreeView *tree() const { return child<QTreeView>(window(), "items"); }

    static QString nameOf(const QAction *action)
    {
        return action->objectName().isEmpty() ? action->iconText() : action->objectName();
    }

    /// The names of rows, between spaces.
    void select(const QString &rows) const
    {
        const QAbstractItemModel *model = tree()->model();
        tree()->clearSelection();
        for (const QString &label : rows.split(' ', Qt::SkipEmptyParts))
            tree()->selectionModel()->select(model
                                                 ->match(model->index(0, 0), Qt::DisplayRole, label,
                                                         1, Qt::MatchExactly | Qt::MatchRecursive)
                                                 .value(0),
                                             QItemSelectionModel::Select);
        waitUntilStored(session());
    }

    /// Those of the Item and Page menus, and any other that an empty selection disables.
    QList<QAction *> actionsOnSelection() const
    {
        select({});
        QList<QAction *> actions = window()->findChildren<QAction *>();
        actions.removeIf(std::mem_fn(&QAction::isEnabled));
        for (const QAction *menu : window()->menuBar()->actions()) {
            if (menu->iconText() == "Item" || menu->iconText() == "Page")
                actions += menu->menu()->actions();
        }
        actions.removeIf([](const QAction *each) { return each->isSeparator() || each->menu(); });
        return actions;
    }

    /// Each item's pages, settings and collections, by its id.
    QMap<QString, QJsonArray> states()
    {
        waitUntilStored(session());
        QMap<QString, QJsonArray> states;
        const QList<Collection> collections = Collections(m_desk->workspace()).all();
        for (const Item &item : m_desk->workspace().items()) {
            states[item.id] = {labelsDownTo(item.collection, collections).join('/'),
                               item.naming.toJson()};
            for (const Page &page : item.pages)
                states[item.id].append(toJson(page.decisions()));
        }
        return states;
    }

    /// It changes the three, not the fourth, and is one step.
    void verifyEditsAll(const std::function<void()> &act)
    {
        const QMap<QString, QJsonArray> before = states();
        act();
        waitUntil("the step",
                  [this] { return session().undoStack().next(ui::Direction::Undo) != nullptr; });
        const QMap<QString, QJsonArray> after = states();
        QStringList changed = before.keys();
        changed.removeIf([&](const QString &id) { return before[id] == after[id]; });
        QCOMPARE(changed, QStringList({"deed", "letter", "map"}));
        session().undoStack().undo();
        QTRY_VERIFY(!session().undoStack().next(ui::Direction::Undo));
        QCOMPARE(states(), before);
    }

    void answerWith(const QString &text) const
    {
        child<QInputDialog>(window())->setTextValue(text);
        child<QInputDialog>(window())->accept();
    }

    void closeOutcome(const QString &part) const
    {
        waitForText(window(), "outcome", part);
        child<QDialog>(window())->close();
    }

    /// What to do after triggering each action that edits.
    QMap<QString, std::function<void()>> edits() const
    {
        return {{"prepareAutomatically", [this] { click(window(), "prepareNow"); }},
                {"recogniseText", [this] { click(window(), "recogniseNow"); }},
                {"moveToCollection", [this] { answerWith("Elsewhere"); }},
                {"reopenWarnings", [] {}},
                {"joinItems", [] {}},
                {"removeItem", [] {}}};
    }

    static void addSelections()
    {
        QTest::addColumn<QString>("rows");
        QTest::newRow("items") << "letter deed map";
        QTest::newRow("nested collections") << "Papers";
        QTest::newRow("a collection and an item") << "Box letter";
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_desk = std::make_unique<Desk>();
        int seed = 0;
        for (const auto &[name, path] : {std::pair("letter", "Papers"),
                                         {"deed", "Papers/Box"},
                                         {"map", "Papers/Box/Roll"},
                                         {"other", ""}}) {
            saveScan(onGround(printedPage(++seed, {450, 650}), {550, 750}, {50, 50}),
                     m_desk->path(name + QString("/1.jpg")));
            const Item item = m_desk->add(m_desk->path(name), inFormat(MasterFormat::Jpeg));
            const QString collection = Collections(m_desk->workspace()).ensurePath(path);
            m_desk->edit(item.key, [&collection](Item &each) {
                each.collection = collection;
                each.pages[0].acceptedWarnings = QStringList("small");
            });
        }
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        waitUntil("the pages", [this] { return window()->pageArea().model().rowCount() == 1; });
    }

    void cleanupTestCase() { m_window.reset(); }

    void eachTreatsThemAllOrIsDisabled_data() { addSelections(); }

    void eachTreatsThemAllOrIsDisabled()
    {
        QFETCH(QString, rows);
        // These make no step, and have tests of their own; or they concern no item.
        QStringList untried{"submit", "refresh", "verify", "newCollection", "withdrawRemoved"};
        if (rows == "Papers")
            untried += {"renameCollection", "copyLink"};
        for (const ExportKind &kind : exportKinds())
            untried.append(kind.name);
        QMap<QString, std::function<void()>> left = edits();
        for (QAction *action : actionsOnSelection()) {
            select(rows);
            const QString name = nameOf(action);
            if (!action->isEnabled() || untried.contains(name) || name == "undo" || name == "redo")
                continue;
            QVERIFY2(edits().contains(name), qPrintable(name + " is enabled, and needs a check"));
            if (!left.contains(name))
                continue;
            verifyEditsAll([&] {
                action->trigger();
                left.take(name)();
            });
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(name));
        }
        QCOMPARE(left.keys(), QStringList());
    }

    void aPresetGoesToAllAndIsSavedOnlyIfTheyAgree()
    {
        Preset preset = Preset::of("Late", session().items().first());
        preset.naming.seed = 70;
        savePreset(preset);
        auto *presets = window()->findChild<QMenu *>("presets");
        const auto entry = [presets](const QString &text) {
            Q_EMIT presets->aboutToShow();
            const QList<QAction *> entries = presets->actions();
            return *std::ranges::find_if(entries, [&text](const QAction *each) {
                return each->iconText().startsWith(text);
            });
        };
        select("Papers");
        verifyEditsAll([&] { entry("Late")->trigger(); });
        select("map");
        entry("Late")->trigger();
        select("Papers");
        QVERIFY(!entry("Save")->isEnabled());
        session().undoStack().undo();
        QTRY_VERIFY(entry("Save")->isEnabled());
        forgetPreset("Late");
    }

    void movingKeepsTheCollectionsShape()
    {
        select("Box letter");
        verifyEditsAll([this] {
            trigger(window(), "moveToCollection");
            answerWith("Crate");
            QTRY_COMPARE(states()["map"].first().toString(), "Crate/Box/Roll");
        });
    }

    void pageActionsComeBackWithOneItem()
    {
        select("Box");
        waitForText(window(), "itemInView", "“deed”, one of 2 selected items");
        QVERIFY(!child<QAction>(window(), "rotateRight")->isEnabled());
        click(window(), "selectOnlyThis");
        QTRY_VERIFY(child<QAction>(window(), "rotateRight")->isEnabled());
    }

    void exportingTakesThemAll()
    {
        select("Papers");
        QDir().mkpath(m_desk->path("out"));
        window()->findChildren<QAction *>("pdf").first()->trigger();
        QDialog *chooser = child<QFileDialog>(window());
        child<QLineEdit>(chooser, "fileNameEdit")->setText(m_desk->path("out"));
        chooser->accept();
        closeOutcome("Written to");
        QCOMPARE(filesUnder(m_desk->path("out")),
                 QStringList({"deed.pdf", "letter.pdf", "map.pdf"}));
    }

    void checkingAndReadingAgainTakeThemAll()
    {
        select("Papers");
        const QList<ItemKey> selected = window()->itemList().selection();
        for (const Item &item : session().items()) {
            writeFile(assetsOf(item).first().master.value().file, "damaged");
            saveScans(*m_desk, item.id, {"2.png"});
        }
        trigger(window(), "verify");
        closeOutcome("3 master");
        trigger(window(), "refresh");
        QTRY_VERIFY(!session().imports().isBusy());
        const QMap<QString, QJsonArray> now = states();
        for (const QString id : {"letter", "deed", "map"})
            QCOMPARE(now[id].size(), now["other"].size() + 1);
        QCOMPARE(window()->itemList().selection(), selected);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(ActionsTest)

} // namespace recto::test

#include "ActionsTest.moc"
