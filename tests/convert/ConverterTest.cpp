#include "core/convert/Converter.h"

#include "core/base/Files.h"
#include "core/convert/Checks.h"
#include "core/sources/Import.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

#include <csignal>

namespace recto::test {

class ConverterTest : public QObject
{
    Q_OBJECT

    static Item planned(Desk &desk, int pages)
    {
        return importPath(desk.workspace(), savePlainPdf(desk.path("a.pdf"), pages), {})
            .outcomes[0]
            .item;
    }

    static QList<qint64> workers() { return childrenOf(QCoreApplication::applicationPid()); }

    static QStringList kindsOf(const QList<Finding> &findings, const Item &item)
    {
        QStringList kinds;
        for (const Finding &finding : findings) {
            const auto page =
                std::find_if(item.pages.begin(), item.pages.end(),
                             [&](const Page &each) { return each.key == finding.page; });
            kinds.append(finding.kindName() + ' ' +
                         (page == item.pages.end() ? "item" : page->label));
        }
        kinds.sort();
        return kinds;
    }

private Q_SLOTS:
    void aFailingWorkerCostsOnePage_data()
    {
        QTest::addColumn<int>("signal");
        QTest::addColumn<QString>("reason");
        QTest::newRow("crash") << SIGKILL << "crashed on page 1 of";
        QTest::newRow("hang") << SIGSTOP << "did not finish in 4 s on page 1 of";
    }

    void aFailingWorkerCostsOnePage()
    {
        QFETCH(int, signal);
        QFETCH(QString, reason);
        Desk desk;
        const Item item = planned(desk, 3);
        Converter converter(desk.workspaceFolder(), 1, {.timePerPage = std::chrono::seconds(4)});
        converter.schedule(item.key);
        QCOMPARE(workers().size(), 1);
        ::kill(pid_t(workers().first()), signal);
        QTRY_VERIFY_WITH_TIMEOUT(converter.progress().isIdle(), 60'000);
        const QList<Asset> assets = assetsOf(desk.workspace().item(item.key).value());
        VERIFY_CONTAINS(assets[0].error, reason);
        QVERIFY(assets[1].master && assets[2].master);
    }

    void aWorkerPastItsMemoryIsEnded()
    {
        Desk desk;
        PdfMaker pdf;
        pdf.page({3000, 3000}, quartersContent({0, 0, 3000, 3000}));
        pdf.page({72, 72}, {});
        const Item item =
            importPath(desk.workspace(), pdf.save(desk.path("a.pdf")), {}).outcomes[0].item;
        Converter converter(desk.workspaceFolder(), 1, {.memoryBytes = 90 << 20});
        converter.schedule(item.key);
        QTRY_VERIFY_WITH_TIMEOUT(converter.progress().isIdle(), 60'000);
        VERIFY_CONTAINS(assetsOf(desk.workspace().item(item.key).value())[0].error,
                        "more than 90 MB of memory");
    }

    void wantedPagesGoFirstAndPauseHolds()
    {
        Desk desk;
        const Item item = planned(desk, 5);
        Converter converter(desk.workspaceFolder(), 1);
        QList<PageKey> order;
        connect(&converter, &Converter::pageFinished, this,
                [&order](ItemKey, PageKey page) { order.append(page); });
        converter.setPaused(true);
        converter.schedule(item.key);
        QCOMPARE(workers().size(), 0);
        converter.prioritise({item.pages[4].key, item.pages[2].key});
        converter.setPaused(false);
        QTRY_COMPARE_WITH_TIMEOUT(order.size(), 5, 60'000);
        QCOMPARE(order.mid(0, 3), QList({item.pages[4].key, item.pages[2].key, item.pages[0].key}));
    }

    void cancelEndsTheWorkersAndKeepsWhatIsDone()
    {
        Desk desk;
        const Item item = planned(desk, 200);
        Converter converter(desk.workspaceFolder(), 2);
        QSignalSpy finished(&converter, &Converter::pageFinished);
        converter.schedule(item.key);
        QCOMPARE(workers().size(), 2);
        QVERIFY(finished.wait(60'000));
        converter.cancel();
        QCOMPARE(workers().size(), 0);
        QVERIFY(converter.progress().isIdle());
        QCOMPARE(desk.workspace().item(item.key).value().waitingCount(), 200 - finished.size());
    }

    void aSourceThatChangedAfterPlanningIsNotMisread()
    {
        Desk desk;
        const Item item = planned(desk, 2);
        savePlainPdf(desk.path("a.pdf"), 3);
        VERIFY_CONTAINS(assetsOf(desk.edit(item.key, [](Item &) {}))[0].error,
                        "has changed since it was added");
    }

    void checksFindEachKindOfDoubtfulPage()
    {
        Desk desk;
        const auto page = [&desk](const QString &name, const VImage &image) {
            save(image, desk.path("book/" + name + ".jpg"));
        };
        page("p1", photograph({1000, 400}, 1));
        page("p2", photograph({1000, 400}, 2));
        page("p3", photograph({300, 120}, 3));
        page("p4", photograph({1000, 400}, 1));
        page("p5",
             VImage::gaussnoise(1000, 400, VImage::option()->set("mean", 230.0)->set("sigma", 4.0))
                 .cast(VIPS_FORMAT_UCHAR));
        page("p7", photograph({400, 1000}, 7));
        Item item = desk.add(desk.path("book"));
        QCOMPARE(kindsOf(checkPages(item), item),
                 QStringList(
                     {"blank p5", "duplicate p4", "gap p7", "low-resolution p3", "odd-size p3"}));
        item.pages[2].excluded = item.pages[3].excluded = item.pages[4].excluded = true;
        QCOMPARE(kindsOf(checkPages(item), item), QStringList{"gap p7"});
    }

    void aMovedSourceIsNoticedAndRelinkedWithoutConverting()
    {
        Desk desk;
        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 2));
        QCOMPARE(kindsOf(checkSources(item), item), QStringList());
        QVERIFY(QFile::rename(desk.path("a.pdf"), desk.path("moved.pdf")));
        QCOMPARE(kindsOf(checkSources(item), item), QStringList{"source-missing item"});
        VERIFY_CONTAINS(
            reread(desk.workspace(), item.key, savePlainPdf(desk.path("wrong.pdf"), 1), {}).error,
            "does not hold the pages");

        const Item relinked = reread(desk.workspace(), item.key, desk.path("moved.pdf"), {}).item;
        QCOMPARE(idsIn(relinked), idsIn(item));
        QCOMPARE(relinked.waitingCount(), 0);
        savePlainPdf(desk.path("moved.pdf"), 3);
        QCOMPARE(kindsOf(checkSources(relinked), relinked), QStringList{"source-changed item"});
    }

    void tooLittleRoomIsForeseen()
    {
        const Desk desk;
        QCOMPARE(checkRoom({1, 1}, desk.path({})).size(), 0);
        VERIFY_CONTAINS(checkRoom({1, qint64(1) << 55}, desk.path({})).value(0).message,
                        "The remaining pages need about");
    }
};

RECTO_SUITE(ConverterTest)

} // namespace recto::test

#include "ConverterTest.moc"
