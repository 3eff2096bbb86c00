#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"
#include "ui/publish/DestinationDialog.h"

#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>
#include <QTreeView>

namespace recto::test {

/// What a curator types goes where it was meant to, and costs nothing else.
class EditingTest : public QObject
{
    Q_OBJECT

    ui::MainWindow *window() const { return m_window.get(); }
    Item stored(int index) { return m_desk->workspace().items().at(index); }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (const QString name : {"alpha", "beta"}) {
            m_desk->add(savePlainPdf(m_desk->path(name + ".pdf"), 2), [&name](Item &item) {
                item.description.metadata = {{"Shelf", name}};
                item.delivery.tags = QStringList{name};
            });
        }
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        m_window->inspector().setOpenSections(15);
        m_window->pageArea().setCurrentIndex(1);
        waitUntil("the pages", [this] { return window()->pageArea().model().rowCount() == 2; });
    }

    void cleanup() { m_window.reset(); }

    void severalItemsGainADetailAndATagAndKeepTheirOwn()
    {
        child<QTreeView>(window(), "items")->selectAll();
        auto *details = child<QTableWidget>(window(), "metadata");
        details->setItem(1, 0, new QTableWidgetItem("Fonds"));
        details->setItem(1, 1, new QTableWidgetItem("Smith"));
        QTest::keyClicks(child<QLineEdit>(window(), "tags"), "maps, ");
        QTest::keyClick(child<QLineEdit>(window(), "tags"), Qt::Key_Return);
        waitUntilStored(window()->session());
        QVERIFY(stored(1).description.metadata ==
                Metadata({{"Shelf", "beta"}, {"Fonds", "Smith"}}));
        QCOMPARE(stored(1).delivery.tags, QStringList({"beta", "maps"}));
    }

    void anEditThatOneItemRefusesChangesNone()
    {
        child<QTreeView>(window(), "items")->selectAll();
        QGuiApplication::clipboard()->setText("ms-{}");
        child<QLineEdit>(window(), "id")->selectAll();
        child<QLineEdit>(window(), "id")->paste();
        waitForText(window(), "idRefusal", "Not saved");
        QCOMPARE(idsIn(stored(0)).first(), "alpha-0001");
        trigger(window(), "submit");
        VERIFY_CONTAINS(child<QMessageBox>(window())->text(), "would follow {name}-{:04d}");
    }

    void anErrorShowsAtItsFieldAndMovesNothing()
    {
        const auto placeOf = [this](const char *name) {
            auto *widget = child<QWidget>(window(), name);
            settleLayouts();
            return QRect(widget->mapTo(window()->inspector().widget(), QPoint()), widget->size());
        };
        const QRect below = placeOf("language");
        for (const auto &[field, text] : {std::pair("id", "{pgae}"), {"rights", "whatever"}}) {
            auto *line = child<QWidget>(window(), field)->findChild<QLineEdit *>();
            line = line ? line : child<QLineEdit>(window(), field);
            line->selectAll();
            QTest::keyClicks(line, text);
            QTest::keyClick(line, Qt::Key_Return);
            waitForText(window(), field + QString("Refusal"), "Not saved");
            QTRY_COMPARE(placeOf(field + QByteArray("Message")).topLeft(),
                         placeOf(field).bottomLeft() + QPoint(0, 2));
            QCOMPARE(placeOf("language"), below);
        }
    }

    void undoAfterBreakingTheIdBringsBackTheLastGoodOne()
    {
        QVERIFY(QTest::qWaitForWindowActive(window()));
        type(window(), "id", "ms-{}");
        waitUntilStored(window()->session());
        auto *id = child<QLineEdit>(window(), "id");
        id->setFocus();
        QTest::keyClicks(id, "{");
        QTest::keyClick(id, Qt::Key_Tab);
        waitUntilStored(window()->session());
        QTest::keyClick(window()->focusWidget(), Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(id->text(), "ms-{}");
        QCOMPARE(idsIn(stored(0)).first(), "ms-1");
        trigger(window(), "undo");
        QTRY_COMPARE(id->text(), "{name}-{:04d}");
    }

    void anExampleOffersItsPattern_data()
    {
        QTest::addColumn<QStringList>("ids");
        QTest::newRow("MS12_0041") << QStringList{"MS12_0041", "MS12_0042"};
        QTest::newRow("box2-9.a") << QStringList{"box2-9.a", "box2-10.a"};
        QTest::newRow("p1") << QStringList{"p1", "p2"};
        QTest::newRow("MS12") << QStringList{"MS12-0001", "MS12-0002"};
        QTest::newRow("psalter_") << QStringList{"psalter_0001", "psalter_0002"};
    }

    void anExampleOffersItsPattern()
    {
        QFETCH(QStringList, ids);
        type(window(), "id", QTest::currentDataTag());
        QTRY_COMPARE(child<QPushButton>(window(), "idOffer")->text(),
                     "Use " + ids.join(" … ") + " (Enter)");
        click(window(), "idOffer");
        QTRY_COMPARE(idsIn(stored(0)), ids);
        QTRY_VERIFY(!window()->findChild<QWidget *>("idMessage")->isVisible());
    }

    void typingInACellSurvivesNewsOfTheItem()
    {
        auto *table = child<QTableView>(window(), "pageTable");
        table->edit(table->model()->index(0, ui::PageModel::columnOf(Field::String1)));
        auto *editor = child<QLineEdit>(table);
        QTest::keyClicks(editor, "Cover");
        Q_EMIT window()->session().statusChanged(stored(0).key);
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(stored(0).pages[0].overrides.value(Field::String1), "Cover");
    }

    void neitherAnImportNorTheSearchTakesAwayTheItemBeingEdited()
    {
        type(window(), "itemSearch", "alpha");
        drop(*m_window, {savePlainPdf(m_desk->path("gamma.pdf"), 1)});
        window()->session().edit(
            {"Edit", {stored(0).key}, [](Item &item) { item.description.label = "A"; }});
        QTRY_COMPARE(window()->session().items().size(), 3);
        waitUntilStored(window()->session());
        QCOMPARE(window()->itemList().selection(), QList{stored(0).key});

        type(window(), "label", "Harbour");
        waitUntilStored(window()->session());
        type(window(), "itemSearch", "Harbour");
        window()->itemList().select(stored(0).key);
        type(window(), "label", "Port");
        waitUntilStored(window()->session());
        QCOMPARE(window()->itemList().selection(), QList{stored(0).key});
    }

    void scrollingPastTheCounterLeavesIt()
    {
        auto *seed = child<QSpinBox>(window(), "seed");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(seed, &wheel);
        QCOMPARE(seed->value(), 1);
    }

    void aCollectionIsRenamedAndHasItsOwnLink()
    {
        window()->session().moveToCollection(window()->session().items().keys(), "Maps");
        waitUntilStored(window()->session());
        auto *items = child<QTreeView>(window(), "items");
        items->setCurrentIndex(items->model()->index(0, 0));
        trigger(window(), "copyLink");
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "/iiif/collection/Maps");
        trigger(window(), "renameCollection");
        child<QInputDialog>(window())->setTextValue("Plans");
        child<QInputDialog>(window())->accept();
        QTRY_COMPARE(columnOf(*items->model(), 0), QStringList{"Plans"});
        window()->session().undoStack().undo();
        QTRY_COMPARE(columnOf(*items->model(), 0), QStringList{"Maps"});
    }

    void aDestinationsMadeUpNameFollowsItsSpace()
    {
        auto *dialog = new ui::DestinationDialog({.name = "a.example, space 1 (Diaries)",
                                                  .api = "https://a.example",
                                                  .customer = 2,
                                                  .space = 1},
                                                 {}, window());
        dialog->findChild<QComboBox *>("space")->setEditText("2");
        QCOMPARE(dialog->destination().name, "a.example, space 2");
    }

    void everyRowOfARouteHasRoom()
    {
        auto *dialog = new ui::DestinationDialog({.route = Route::Folder}, {}, window());
        dialog->show();
        child<QComboBox>(dialog, "route")->setCurrentIndex(int(Route::S3));
        QCoreApplication::processEvents();
        const QWidget *rows = child<QComboBox>(dialog, "route")->parentWidget();
        QList<QWidget *> shown = rows->findChildren<QWidget *>(Qt::FindDirectChildrenOnly);
        shown.removeIf([](const QWidget *each) { return !each->isVisible(); });
        QCOMPARE(shown.size(), 19);
        for (const QWidget *each : std::as_const(shown))
            QTRY_VERIFY(each->height() >= each->fontMetrics().height());
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
};

RECTO_SUITE(EditingTest)

} // namespace recto::test

#include "EditingTest.moc"
