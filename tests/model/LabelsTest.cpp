#include "core/base/Files.h"
#include "core/model/LabelSeries.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "tests/support/Books.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class LabelsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFirstLabelIsCountedOnFrom_data()
    {
        QTest::addColumn<QString>("labels");
        for (const char *labels : {"1|2|3",
                                   "009|010|011",
                                   "iii|iv|v",
                                   "IV|V|VI",
                                   "xxxix|xl|xli",
                                   "1r|1v|2r",
                                   "9v|10r|10v",
                                   "ir|iv|iir",
                                   "Iv|IIr|IIv",
                                   "[1]|[2]|[3]",
                                   "[ii]|[iii]|[iv]",
                                   "[9v]|[10r]|[10v]",
                                   "a|b|c",
                                   "c|d|e",
                                   "Y|Z|AA",
                                   "fol. 1r|fol. 1v|fol. 2r",
                                   "1 verso|2 recto|2 verso",
                                   "Plate I|Plate II|Plate III",
                                   "A9|A10|A11",
                                   "12a|12b|12c",
                                   "1v–2r|2v–3r|3v–4r",
                                   "f. 9v-10r|f. 10v-11r|f. 11v-12r",
                                   "2/3|4/5|6/7",
                                   "3-1|3-2|3-3",
                                   "S. 7.|S. 8.|S. 9."})
            QTest::newRow(labels) << labels;
    }

    void aFirstLabelIsCountedOnFrom()
    {
        QFETCH(QString, labels);
        const LabelSeries series = LabelSeries::from(labels.section('|', 0, 0)).value();
        QCOMPARE(series.at(0) + '|' + series.at(1) + '|' + series.at(2), labels);
    }

    void wordsAreNotCounted()
    {
        for (const char *text :
             {"Front cover", "", "Spine", "Mix", "iiii iiiii", "12345678901", "[]", "Einband"})
            QVERIFY2(!LabelSeries::from(text), text);
    }

    void aRunRenumbersAndPassesOverInsertions()
    {
        Item item = plainItem(6);
        setExcluded(item, {PageKey(4)}, true);
        labelPagesFrom(item, pagesAt(item, "1-"), "1r");
        QCOMPARE(labelsIn(item), "1r 1v 2r 2v 3r");
        setExcluded(item, {PageKey(4)}, false);
        QCOMPARE(labelsIn(item), "1r 1v 2r 2v 3r 3v");
        setExcluded(item, {PageKey(1)}, true);
        QCOMPARE(labelsIn(item), "1r 1v 2r 2v 3r");

        labelPagesFrom(item, pagesAt(item, "1-"), "11");
        applyTypedLabel(item, pagesAt(item, "1"), "Cover");
        applyTypedLabel(item, pagesAt(item, "4"), "12a");
        QCOMPARE(labelsIn(item), "Cover 11 12 12a 13");
        setOwnLabel(item, pagesAt(item, "2"), "17[=11]", Counting::Counted);
        QCOMPARE(labelsIn(item), "Cover 17[=11] 12 12a 13");
        QCOMPARE(pagesCountedFrom(item, PageKey(4)), QSet({PageKey(4), PageKey(6)}));
    }

    void labellingSomePagesLeavesTheOthers()
    {
        Item item = plainItem(7);
        labelPagesFrom(item, pagesAt(item, "1-"), "1");
        labelPagesFrom(item, pagesAt(item, "1-2"), "i");
        labelPagesFrom(item, pagesAt(item, "5"), "[1]");
        QCOMPARE(labelsIn(item), "i ii 3 4 [1] 6 7");
        setOwnLabel(item, pagesAt(item, "3"), "");
        replaceLabels(item, {{PageKey(6), "x"}});
        QCOMPARE(labelsIn(item), "i ii s3 4 [1] x 7");
    }

    void countingOnwardsReplacesPastedNumbersButNotWords()
    {
        Item item = plainItem(4);
        replaceLabels(
            item,
            {{PageKey(1), "73v"}, {PageKey(2), "74r"}, {PageKey(3), "74v"}, {PageKey(4), "Cover"}});
        labelPagesFrom(item, pagesCountedFrom(item, PageKey(2)), "1r");
        QCOMPARE(labelsIn(item), "73v 1r 1v Cover");
    }

    void aMovedPageIsCountedWhereItLands()
    {
        Item item = plainItem(7);
        labelPagesFrom(item, pagesAt(item, "1-3"), "i");
        labelPagesFrom(item, pagesAt(item, "4-"), "1");
        movePagesBefore(item, {PageKey(2)}, PageKey(6));
        QCOMPARE(labelsIn(item), "i ii 1 2 3 4 5");
        movePagesBefore(item, pagesAt(item, "1-2"), PageKey(7));
        QCOMPARE(labelsIn(item), "1 2 3 4 i ii 5");
    }

    void fileNamesGiveTheirFolios()
    {
        QStringList labels;
        for (const char *stem : {"fol_080r", "MS12_0003_f001v", "W102_12bisR", "page-012", "p_iv",
                                 "0007", "map12", "scan_1rev"})
            labels.append(labelInFileName(stem));
        QCOMPARE(labels.join('|'), "80r|1v|12bisr|12|iv|||");
    }

    void labelsReachTheManifestAndOutlastRereading()
    {
        const Desk desk;
        saveScans(desk, "ms", {"fol_001r.png", "fol_002r.png", "fol_002v.png"});
        const Run added = desk.recto({"add", "ms", "--json", "--id", "ms-{label}"});
        QCOMPARE(
            column(desk.recto({"edit", "ms", "--labels-from-names", "--json"}).assets(), "label"),
            QStringList({"1r", "2r", "2v"}));
        const Run run = desk.recto({"edit", "ms", "--labels-from", "9v", "--json"});
        QCOMPARE(column(run.assets(), "id"), QStringList({"ms-9v", "ms-10r", "ms-10v"}));
        QCOMPARE(column(run.assets(), "file"), column(added.assets(), "file"));

        copyFile(desk.path("ms/fol_001r.png"), desk.path("ms/fol_001v.png"));
        copyFile(desk.path("ms/fol_001r.png"), desk.path("ms/fol_003r.png"));
        QCOMPARE(column(desk.recto({"add", "ms", "--json"}).assets(), "label"),
                 QStringList({"9v", "10r", "10v", "11r", "11v"}));
        QCOMPARE(manifestIn(desk, "ms")["items"][4]["label"]["none"][0], "11v");
        const Run wrong = desk.recto({"edit", "ms", "--labels-from", "Front cover"});
        QCOMPARE(wrong.status, 2);
        VERIFY_CONTAINS(wrong.err, "cannot be counted on from");
    }

    void publishedIdsThatWouldChangeAreNamedOrKept()
    {
        Desk desk;
        saveScans(desk, "ms", {"a.png", "b.png"});
        desk.recto({"add", "ms", "--id", "ms-{label}"});
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(desk, dlcs.destination())), "complete");
        VERIFY_CONTAINS(desk.recto({"edit", "ms", "--labels-from", "1r", "--dry-run"}).err,
                        "change 2 published ids, such as ms-a to ms-1r");
        const Run kept = desk.recto({"edit", "ms", "--labels-from", "1r", "--keep-ids", "--json"});
        QCOMPARE(column(kept.assets(), "id") + column(kept.assets(), "label"),
                 QStringList({"ms-a", "ms-b", "1r", "1v"}));
    }
};

RECTO_SUITE(LabelsTest)

} // namespace recto::test

#include "LabelsTest.moc"
