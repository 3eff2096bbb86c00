#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/convert/Converter.h"
#include "core/publish/Publication.h"
#include "core/sources/Import.h"
#include "tests/support/Images.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <csignal>

namespace recto::test {

/// Each of a page's results goes stale, and is made, by itself.
class StagesTest : public QObject
{
    Q_OBJECT

    /// In the red quarter of a page of 80 × 40.
    void supply(const QByteArray &word) const
    {
        writeFile(m_desk->path("book/1/HOCR.html"),
                  "<html><div class='ocr_page' title='bbox 0 0 80 40'><span class='ocrx_word' "
                  "title='bbox 4 6 30 16'>" +
                      word + "</span></div></html>");
    }

    Item add() { return m_desk->add(m_desk->path("book")); }
    Word wordOf(const Item &item)
    {
        return m_desk->workspace().textOf(item.pages[0].key).value(0).value(0);
    }

    /// A master that is made again has the same name and bytes.
    static quint64 masterFileOf(const Item &item)
    {
        return platform::identityOf(assetsOf(item).first().master.value().file);
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        save(quarters({80, 40}), m_desk->path("book/1/OBJ.png"));
        supply("Fern");
    }

    void pixelsAndWordsTurnAlike_data()
    {
        QTest::addColumn<int>("degrees");
        QTest::addColumn<QRect>("box");
        QTest::newRow("90") << 90 << QRect(24, 4, 10, 26);
        QTest::newRow("180") << 180 << QRect(50, 24, 26, 10);
        QTest::newRow("270") << 270 << QRect(6, 50, 10, 26);
    }

    void pixelsAndWordsTurnAlike()
    {
        QFETCH(int, degrees);
        QFETCH(QRect, box);
        const Item item =
            m_desk->edit(add().key, [degrees](Item &each) { each.pages[0].rotation = degrees; });
        QCOMPARE(wordOf(item).box, box);
        QCOMPARE(cornersOf(pixelsOfFile(assetsOf(item).first().master.value().file).copy(box)),
                 "RRRR");

        const quint64 master = masterFileOf(item);
        supply("Moss");
        const Item again = add();
        QVERIFY(wordOf(again) == Word({"Moss", box}));
        QCOMPARE(masterFileOf(again), master);
    }

    void aNewFormatKeepsTheText()
    {
        const Item item = add();
        QFile::remove(item.pages[0].sidecars.first()); // So that it cannot be read again.
        const Item waiting = m_desk->workspace().edit(item.key, inFormat(MasterFormat::Jpeg));
        QCOMPARE(wordOf(waiting).text, "Fern");
        const Item converted = m_desk->edit(item.key, [](Item &) {});
        QCOMPARE(assetsOf(converted).first().master.value().mediaType, "image/jpeg");
        QCOMPARE(wordOf(converted).text, "Fern");
    }

    void staleTextIsNeitherFoundNorGiven()
    {
        const Item item = add();
        supply("Moss");
        QCOMPARE(importPath(m_desk->workspace(), m_desk->path("book"), {})
                     .outcomes[0]
                     .item.waitingCount(),
                 1);
        QCOMPARE(m_desk->workspace().pagesWithText(item.key).size(), 0);
        QCOMPARE(wordOf(item).text, "");
    }

    void badTextIsAWarningThatGoodTextClears()
    {
        supply("<Fern");
        const Run run = m_desk->recto({"add", "book", "--json"});
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.assets().at(0)["warnings"][0].toString(), "cannot be searched");
        VERIFY_CONTAINS(m_desk->recto({"check"}).out, "cannot be searched");
        supply("Fern");
        QCOMPARE(m_desk->recto({"add", "book", "--json"}).assets().at(0)["warnings"], QJsonArray());
    }

    void aCrashOverTheTextLeavesTheMasterAndIsRetried()
    {
        const quint64 master = masterFileOf(add());
        supply("Moss");
        const ItemKey key =
            importPath(m_desk->workspace(), m_desk->path("book"), {}).outcomes[0].item.key;
        Converter converter(m_desk->workspaceFolder(), 1);
        converter.schedule(key);
        ::kill(pid_t(childrenOf(QCoreApplication::applicationPid()).first()), SIGKILL);
        QTRY_VERIFY(converter.progress().isIdle());
        const Item item = m_desk->workspace().item(key).value();
        QCOMPARE(masterFileOf(item), master);
        VERIFY_CONTAINS(item.warningsOf(item.pages[0]).join(' '), "crashed");
        QCOMPARE(wordOf(add()).text, "Moss");
    }

    void changedTextMakesAnItemChangedSince()
    {
        const StandInDlcs dlcs;
        dlcs.set({{"version", "1.13"}});
        const auto stateOf = [this](const Item &item) {
            return Publication::of(item, Journal(m_desk->workspace()).entriesOf(item.key)).state;
        };
        const Item item = add();
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination(Route::Folder))), "complete");
        QCOMPARE(stateOf(item), Publication::State::Published);
        supply("Moss");
        const Item changed = add();
        QCOMPARE(stateOf(changed), Publication::State::ChangedSince);

        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination(Route::Folder))), "complete");
        QCOMPARE(stateOf(changed), Publication::State::Published);
        QCOMPARE(dlcs.asset("book-0001")["ingests"], 1);
        VERIFY_CONTAINS(get(dlcs.publicUrl() + "/adjuncts/2/1/book-0001/alto.xml").body, "Moss");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(StagesTest)

} // namespace recto::test

#include "StagesTest.moc"
