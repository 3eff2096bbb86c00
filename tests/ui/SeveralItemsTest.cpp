#include "core/workspace/SavedRoles.h"
#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/Section.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageArea.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace recto::test {

/// With several items selected, a field says if they differ, and an edit changes that field alone.
class SeveralItemsTest : public QObject
{
    Q_OBJECT

    using Change = std::function<void(Item &)>;

    static constexpr auto differs = "Differs between the items";
    static constexpr auto staff = "https://r.example/staff";

    static void describeAlpha(Item &item)
    {
        item.description = {.label = "Alpha",
                            .summary = "Letters",
                            .metadata = {{"Shelf", "A"}, {"Topic", "Sea"}, {"Topic", "Salt"}},
                            .rights = "http://creativecommons.org/licenses/by/4.0/",
                            .requiredStatement = {"Credit", "Given by A"},
                            .provider = {"Archive A", "https://a.example", "https://a.example/l"},
                            .viewingDirection = "right-to-left",
                            .behavior = "paged",
                            .date = "1851",
                            .language = "en",
                            .translations = {{"de", {.label = "Erstes", .summary = "Briefe"}}}};
        item.delivery = {.roles = {staff, "https://r.example/a"},
                         .tags = {"both", "first"},
                         .maxUnauthorised = 300,
                         .channels = {Channel::Image, Channel::File},
                         .publishesPrepared = true};
        item.naming.seed = 5;
        item.naming.formats[Field::Id] = "a-{}";
        item.naming.formats[Field::String2] = "Box 1";
        item.encoding = {MasterFormat::Jpeg, 150, PageBox::Media};
    }

    static void describeBeta(Item &item)
    {
        item.description.metadata = {{"Topic", "Salt"}, {"Shelf", "B"}, {"Hand", "Italic"}};
        item.description.date = "1860";
        item.naming.formats[Field::String2] = "Box 9";
        item.delivery = {.roles = {"https://r.example/b"},
                         .tags = {"second", "both"},
                         .maxUnauthorised = 500,
                         .publishesSource = true};
    }

    ui::MainWindow *window() const { return m_window.get(); }
    ui::Session &session() const { return m_window->session(); }

    QList<Item> stored()
    {
        waitUntilStored(session());
        QList<Item> items = m_desk->workspace().items().first(2);
        std::ranges::for_each(items, &Item::dropResults);
        return items;
    }

    /// What it shows, with its hint in brackets while it is empty.
    QString shownIn(const QString &name) const
    {
        const auto *field = child<QWidget>(window(), name);
        const auto textOr = [](const QString &text, const QString &hint) {
            return text.isEmpty() ? '(' + hint + ')' : text;
        };
        if (const auto *tick = qobject_cast<const QCheckBox *>(field))
            return QStringList{"off", QString("(%1)").arg(differs), "on"}.at(tick->checkState());
        if (const auto *text = qobject_cast<const QPlainTextEdit *>(field))
            return textOr(text->toPlainText(), text->placeholderText());
        if (const auto *box = qobject_cast<const QComboBox *>(field); box && !box->isEditable())
            return textOr(box->currentText(), box->placeholderText());
        const auto *line = qobject_cast<const QLineEdit *>(field);
        line = line ? line : field->findChild<QLineEdit *>();
        return textOr(line->text(), line->placeholderText());
    }

    QString shownDetails() const
    {
        const QAbstractItemModel *cells = child<QTableWidget>(window(), "metadata")->model();
        QStringList rows;
        for (int row = 0; row + 1 < cells->rowCount(); ++row)
            rows.append(
                cells->index(row, 0).data().toString() + '=' +
                cells->index(row, 1).data().toString() +
                cells->index(row, 1).data(Qt::AccessibleDescriptionRole).toString().left(7));
        return rows.join(' ');
    }

    static void typeInCell(QTableWidget *table, int row, int column, const QString &text)
    {
        table->setCurrentCell(row, column);
        if (!(table->editTriggers() & QAbstractItemView::CurrentChanged))
            table->edit(table->currentIndex());
        auto *editor = child<QLineEdit>(table);
        editor->setText(text);
        QTest::keyClick(editor, Qt::Key_Return);
        waitUntil("the cell",
                  [&] { return !table->isPersistentEditorOpen(table->currentIndex()); });
    }

    /// Types, picks or ticks.
    void enter(const QString &name, const QString &input)
    {
        auto *field = child<QWidget>(window(), name);
        if (auto *tick = qobject_cast<QCheckBox *>(field)) {
            tick->click();
        } else if (auto *box = qobject_cast<QComboBox *>(field)) {
            box->setCurrentIndex(box->findText(input));
            Q_EMIT box->activated(box->currentIndex());
        } else {
            type(window(), name, input);
            if (!qobject_cast<QPlainTextEdit *>(field))
                QTest::keyClick(field, Qt::Key_Return);
        }
    }

    /// That, and nothing else, has happened to both, and one Undo takes it back.
    void verifyOnly(const Change &change)
    {
        QList<Item> expected = m_before;
        std::ranges::for_each(expected, change);
        QVERIFY(expected != m_before);
        const QList<Item> now = stored();
        for (int index = 0; index < 2; ++index) {
            QCOMPARE(now[index].description.toJson(), expected[index].description.toJson());
            QCOMPARE(now[index].delivery.toJson(), expected[index].delivery.toJson());
            QCOMPARE(now[index].naming.toJson(), expected[index].naming.toJson());
            QCOMPARE(now[index].encoding.toJson(), expected[index].encoding.toJson());
        }
        session().undoStack().undo();
        QTRY_VERIFY(stored() == m_before);
        QTRY_VERIFY(!session().undoStack().next(ui::Direction::Undo));
    }

private Q_SLOTS:
    void initTestCase()
    {
        SavedRoles::save("Staff", staff);
        m_desk = std::make_unique<Desk>();
        m_desk->add(savePlainPdf(m_desk->path("alpha.pdf"), 1), describeAlpha);
        m_desk->add(savePlainPdf(m_desk->path("beta.pdf"), 1), describeBeta);
        saveScans(*m_desk, "small", {"1.png", "2.png", "3.png"});
        m_desk->add(m_desk->path("small"));
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(window()));
        for (auto *section : m_window->findChildren<ui::Section *>())
            section->setOpen(true);
        m_before = stored();
        session().setPaused(true);
    }

    void cleanupTestCase()
    {
        m_window.reset();
        SavedRoles::forget("Staff");
    }

    void init() { window()->itemList().selectItems({m_before[0].key, m_before[1].key}); }

    void aFieldSaysThatItDiffersAndIsStoredAlone_data()
    {
        QTest::addColumn<QString>("input");
        QTest::addColumn<Change>("change");
        const auto row = [](const char *field, const QString &input, const Change &change) {
            QTest::newRow(field) << input << change;
        };
        row("rights", "Not stated", [](Item &item) { item.description.rights.clear(); });
        row("summary", "Deeds", [](Item &item) { item.description.summary = "Deeds"; });
        row("date", "1851", [](Item &item) { item.description.date = "1851"; });
        row("language", "Deutsch", [](Item &item) { item.description.language = "de"; });
        row("statement", "Lent",
            [](Item &item) { item.description.requiredStatement.value = "Lent"; });
        row("statementLabel", "By",
            [](Item &item) { item.description.requiredStatement.label = "By"; });
        row("provider", "Museum", [](Item &item) { item.description.provider.name = "Museum"; });
        row("homepage", "https://m.example",
            [](Item &item) { item.description.provider.homepage = "https://m.example"; });
        row("logo", "https://m.example",
            [](Item &item) { item.description.provider.logo = "https://m.example"; });
        row("direction", "Left to right",
            [](Item &item) { item.description.viewingDirection.clear(); });
        row("behavior", "A scroll", [](Item &item) { item.description.behavior = "continuous"; });
        row("id", "{name}_{}", [](Item &item) { item.naming.formats[Field::Id] = "{name}_{}"; });
        row("string2", "Box 2", [](Item &item) { item.naming.formats[Field::String2] = "Box 2"; });
        row("seed", "5", [](Item &item) { item.naming.seed = 5; });
        row("format", "JPEG", [](Item &item) { item.encoding.format = MasterFormat::Jpeg; });
        row("dpi", "200 dpi", [](Item &item) { item.encoding.dpi = 200; });
        row("uncropped", {}, [](Item &item) { item.encoding.box = PageBox::Media; });
        row("openSize", "300", [](Item &item) { item.delivery.maxUnauthorised = 300; });
        row("roles", "https://r.example/c",
            [](Item &item) { item.delivery.roles.append("https://r.example/c"); });
        row("role Staff", {}, [](Item &item) {
            item.delivery.roles.append(staff);
            item.delivery.roles.removeDuplicates();
        });
        row("thumbs", {}, [](Item &item) {
            if (!item.delivery.channels.isEmpty())
                item.delivery.channels = {Channel::Image, Channel::Thumbs, Channel::File};
        });
        row("publishesPrepared", {}, [](Item &item) {
            item.delivery.publishesPrepared = true;
            item.delivery.publishesSource = false;
        });
        row("publishesSource", {}, [](Item &item) {
            item.delivery.publishesPrepared = false;
            item.delivery.publishesSource = true;
        });
    }

    void aFieldSaysThatItDiffersAndIsStoredAlone()
    {
        QFETCH(QString, input);
        QFETCH(Change, change);
        const QString field = QTest::currentDataTag();
        QTRY_COMPARE(shownIn(field), QString("(%1)").arg(differs));
        enter(field, input);
        QTRY_VERIFY2(shownIn(field).startsWith(input.isEmpty() ? "on" : input),
                     qPrintable(shownIn(field)));
        verifyOnly(change);
        QTRY_COMPARE(shownIn(field), QString("(%1)").arg(differs));
    }

    void whatTheyShareIsShownAndOneAloneShowsItsOwn()
    {
        QCOMPARE(shownIn("label"), QString("(%1)").arg(differs));
        QCOMPARE(shownIn("string1"), "{name}");
        QCOMPARE(shownIn("iiif-img"), "on");
        QCOMPARE(shownIn("access"), "Restricted, open up to a size");
        window()->itemList().select(m_before[1].key);
        QCOMPARE(shownIn("label"), "(beta)");
        QCOMPARE(shownIn("homepage"), "(https://)");
        QCOMPARE(shownIn("openSize"), "500 px");
        QCOMPARE(shownIn("seed"), "1");
        QCOMPARE(shownIn("role Staff"), "off");
    }

    void typingAndTakingItBackLeavesEachItsOwn()
    {
        for (const QString field : {"date", "summary", "string2", "id", "rights", "language"}) {
            auto *widget = child<QWidget>(window(), field);
            widget->setFocus();
            QTest::keyClicks(widget, "1");
            waitUntilStored(session());
            QTest::keyClick(widget, Qt::Key_Backspace);
            QTest::keyClick(widget, Qt::Key_Tab);
            QVERIFY2(stored() == m_before, qPrintable(field));
            QTRY_COMPARE(shownIn(field), QString("(%1)").arg(differs));
        }
    }

    void restrictingThemLeavesEachItsRoles()
    {
        enter("access", "Restricted");
        verifyOnly([](Item &item) { item.delivery.maxUnauthorised = 0; });
    }

    void aTagOfAllIsReplacedAndTheOthersAreNamed()
    {
        QCOMPARE(shownIn("tags"), "both");
        waitForText(window(), "otherTags", "Only some of the items have: first, second");
        enter("tags", "maps");
        verifyOnly([](Item &item) {
            item.delivery.tags.removeAll("both");
            item.delivery.tags.append("maps");
        });
    }

    void detailsChangeRowByRow()
    {
        auto *table = child<QTableWidget>(window(), "metadata");
        const auto expect = [this](const Metadata &first, const Metadata &second) {
            verifyOnly([&](Item &item) {
                item.description.metadata = item.key == m_before[0].key ? first : second;
            });
            // Rows keep their places for as long as they say the same.
            window()->itemList().select(m_before[0].key);
            init();
        };
        QCOMPARE(shownDetails(), "Shelf=Differs Topic=Differs Topic=Salt Hand=Differs");
        typeInCell(table, 0, 1, "");
        QVERIFY(stored() == m_before);
        typeInCell(table, 1, 1, "Ships");
        expect({{"Shelf", "A"}, {"Topic", "Ships"}, {"Topic", "Salt"}},
               {{"Topic", "Salt"}, {"Shelf", "B"}, {"Hand", "Italic"}, {"Topic", "Ships"}});
        typeInCell(table, 0, 0, "Place");
        expect({{"Place", "A"}, {"Topic", "Sea"}, {"Topic", "Salt"}},
               {{"Topic", "Salt"}, {"Place", "B"}, {"Hand", "Italic"}});
        typeInCell(table, 2, 1, "Tar");
        expect({{"Shelf", "A"}, {"Topic", "Sea"}, {"Topic", "Tar"}},
               {{"Topic", "Tar"}, {"Shelf", "B"}, {"Hand", "Italic"}});
        typeInCell(table, 3, 0, "");
        expect(m_before[0].description.metadata, {{"Topic", "Salt"}, {"Shelf", "B"}});
    }

    void onlyWhatTheyShareIsTranslated()
    {
        QCOMPARE(child<QPushButton>(window(), "editTranslations")->text(),
                 "Translations (differ)…");
        click(window(), "editTranslations");
        auto *table = child<QTableWidget>(window(), "translations");
        QVERIFY(!(table->item(0, 1)->flags() & Qt::ItemIsEditable));
        typeInCell(table, int(columnOf(*table->model(), 0).indexOf("Topic")), 1, "Thema");
        click(window(), "takeTranslations");
        verifyOnly([](Item &item) {
            item.description.translations["de"].details["Topic"].label = "Thema";
        });
    }

    void aChangeOfAnotherOfThemShows()
    {
        session().edit(
            {"Edit", {m_before[1].key}, [](Item &item) { item.description.date = "1851"; }});
        QTRY_COMPARE(shownIn("date"), "1851");
        verifyOnly([](Item &item) { item.description.date = "1851"; });
    }

    void severalPagesSayWhatDiffersAndAreAcceptedTogether()
    {
        const Item small = session().items().last();
        window()->goTo(small.key, {small.pages[0].key, small.pages[2].key});
        child<QTabWidget>(window(), "settingsTabs")->setCurrentIndex(1);
        child<QLabel>(window(), "pageFact");
        QCOMPARE(window()->findChild<QLabel *>("pageFact")->text(), "Differs between the pages");
        click(window(), "acceptWarning");
        QTRY_COMPARE(pagesOf(session().status(small.key).findings), QList{small.pages[1].key});
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
    QList<Item> m_before;
};

RECTO_SUITE(SeveralItemsTest)

} // namespace recto::test

#include "SeveralItemsTest.moc"
