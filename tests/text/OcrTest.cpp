#include "core/base/Files.h"
#include "core/convert/Checks.h"
#include "core/convert/Converter.h"
#include "core/iiif/Alto.h"
#include "core/model/PageEdits.h"
#include "core/model/TextEdits.h"
#include "core/ocr/Fraktur.h"
#include "core/ocr/OcrModels.h"
#include "core/sources/Import.h"
#include "core/workspace/Trash.h"
#include "tests/support/Books.h"
#include "tests/support/Scans.h"
#include "tests/support/Suite.h"

#include <QPainter>

namespace recto::test {

class OcrTest : public QObject
{
    Q_OBJECT

    Item stored() { return m_desk->workspace().items().first(); }
    QString lines(int page = 0) { return linesIn(*m_desk, "log", page); }

    Item addUnconverted()
    {
        const auto read = [](Item &item) { chooseOcr(item, allPagesOf(item), {"eng"}); };
        return importPath(m_desk->workspace(), m_desk->path("log"), {.adjust = read})
            .outcomes.first()
            .item;
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables["XDG_DATA_HOME"] = m_desk->path("data");
        saveScan(typesetPage(m_first.split('|')), m_desk->path("log/1.png"));
        saveScan(typesetPage(m_second.split('|')), m_desk->path("log/2.png"));
    }

    void itIsOffUntilAskedFor()
    {
        m_desk->recto({"add", "log"});
        QCOMPARE(lines(), "");
        QVERIFY(lacksText(stored()));
        const QString master = assetsOf(stored()).first().master.value().file;
        const QDateTime made = QFileInfo(master).lastModified();

        QCOMPARE(m_desk->recto({"edit", "log", "--pages", "2", "--ocr", "eng"}).status, 0);
        QCOMPARE(QStringList({lines(0), lines(1)}), QStringList({"", m_second}));
        QVERIFY(!lacksText(stored()));
        m_desk->recto({"edit", "log", "--ocr", "eng"});
        QCOMPARE(lines(), m_first);
        QCOMPARE(QFileInfo(master).lastModified(), made);
        m_desk->recto({"edit", "log", "--ocr", "none"});
        QCOMPARE(matchesOf(*m_desk, "harbour"), QStringList());
    }

    void wordsLieOnThePreparedPixels()
    {
        saveScan(typesetPage(m_first.split('|')).transformed(QTransform().rotate(270)),
                 m_desk->path("log/1.png"));
        m_desk->recto({"add", "log", "--pages", "1", "--rotate", "90", "--crop", "50,150,900,400",
                       "--ocr", "eng"});
        QCOMPARE(lines(), m_first.section('|', 1));
        const Word word = m_desk->workspace().textOf(stored().pages[0].key)[0][0];
        QVERIFY((word.box.bottomLeft() - QPoint(30, 60)).manhattanLength() < 10);
        QVERIFY(word.confidence > 80);
    }

    void oddScansAreRead_data()
    {
        const QImage page = typesetPage(m_first.split('|'));
        QImage negative = page;
        negative.invertPixels();
        QImage shaded = page;
        QLinearGradient shadow(0, 0, 1000, 0);
        shadow.setStops({{0, QColor(0, 0, 0, 170)}, {1, Qt::transparent}});
        QPainter(&shaded).fillRect(shaded.rect(), shadow);
        QTest::addColumn<QImage>("scan");
        QTest::newRow("negative") << negative;
        QTest::newRow("shaded") << shaded;
        QTest::newRow("on a dark ground") << onGround(page, {1400, 1100}, {200, 200});
        QTest::newRow("large") << page.scaled(page.size() * 5, Qt::KeepAspectRatio,
                                              Qt::SmoothTransformation);
        QTest::newRow("small") << page.scaled(page.size() * 0.4, Qt::KeepAspectRatio,
                                              Qt::SmoothTransformation);
    }

    void oddScansAreRead()
    {
        QFETCH(QImage, scan);
        saveScan(scan, m_desk->path("log/1.png"));
        m_desk->recto({"add", "log", "--pages", "1", "--ocr", "eng", "--format", "jpeg"});
        QCOMPARE(lines(), m_first);
    }

    void severalLanguagesAtOnce()
    {
        const QString mixed = "Die Größe der Bücher über Gärten|Voilà une fenêtre très française";
        saveScan(typesetPage(mixed.split('|')), m_desk->path("log/1.png"));
        m_desk->recto({"add", "log", "--pages", "1", "--ocr", "deu+fra"});
        QCOMPARE(lines(), mixed);
    }

    void suppliedTextWinsUnlessItIsToBeRedone()
    {
        writeFile(m_desk->path("log/1.txt"), "As the clerk wrote it");
        m_desk->recto({"add", "log", "--ocr", "eng"});
        QCOMPARE(QStringList({lines(0), lines(1)}),
                 QStringList({"As the clerk wrote it", m_second}));
        QVERIFY(!stored().resultOf(stored().pages[0], ocrStage));
        m_desk->recto({"edit", "log", "--ocr", "eng", "--redo-ocr"});
        QCOMPARE(lines(), m_first);
        m_desk->recto({"edit", "log", "--ocr", "eng"});
        QCOMPARE(lines(), "As the clerk wrote it");
    }

    void everyMasterComesFirstAndItCanBeStoppedAndResumed()
    {
        for (int page = 3; page <= 4; ++page)
            QFile::copy(m_desk->path("log/1.png"), m_desk->path(QString("log/%1.png").arg(page)));
        const ItemKey key = addUnconverted().key;
        Converter converter(m_desk->workspaceFolder(), 1);
        QString order;
        connect(&converter, &Converter::pageFinished, this,
                [&order](ItemKey, PageKey, const Conversion &, const StageResults &stages) {
                    order += stages.contains(ocrStage.name) ? 'T' : 'M';
                });
        connect(&converter, &Converter::progressChanged, this, [&](const ConversionProgress &now) {
            if (now.recognised == 1 && now.toRecognise == 4 && !now.isPaused)
                converter.setPaused(true);
        });
        converter.schedule(key);
        QTRY_COMPARE_WITH_TIMEOUT(order, "MMMMTT", 60'000); // The page under way finishes.
        QVERIFY(converter.progress().isRecognising());
        QCOMPARE(converter.progress().ofPresentWork().done, 2);
        converter.cancel();
        QCOMPARE(stored().waitingCount(), 2);
        converter.schedule(key);
        QTRY_COMPARE_WITH_TIMEOUT(order, "MMMMTTTT", 60'000);
        QCOMPARE(lines(3), m_first);
    }

    void aBadPageCostsOnlyItself()
    {
        writeFile(m_desk->path("log/1.png"), readFile(m_desk->path("log/1.png")).left(300));
        saveScan(typesetPage({}).copy(0, 0, 3, 3), m_desk->path("log/3.png"));
        QCOMPARE(m_desk->recto({"add", "log", "--ocr", "eng"}).status, 1);
        QCOMPARE(QStringList({lines(1), lines(2)}), QStringList({m_second, ""}));
        QCOMPARE(stored().waitingCount(), 0);
    }

    void withoutItsSourceTheMasterIsRead()
    {
        m_desk->recto({"add", "log"});
        QVERIFY(QDir(m_desk->path("log")).removeRecursively());
        m_desk->recto({"edit", "log", "--ocr", "eng"});
        QCOMPARE(lines(), m_first);
    }

    void theTextOutlastsANewFormatAndTheTrash()
    {
        m_desk->recto({"add", "log", "--ocr", "eng"});
        const Item reformatted =
            m_desk->workspace().edit(stored().key, inFormat(MasterFormat::Jpeg));
        QVERIFY(reformatted.dueStagesOf(reformatted.pages[0]).isEmpty());
        m_desk->recto({"edit", "log"});
        restoreFromTrash(
            m_desk->workspace(),
            moveToTrash(m_desk->workspace(), stored().key, m_desk->workspaceFolder()).value());
        QCOMPARE(stored().waitingCount(), 0);
        QCOMPARE(lines(), m_first);
    }

    void aRedactedWordIsNotRecognised()
    {
        m_desk->recto({"add", "log", "--ocr", "eng"});
        const QRect box = m_desk->workspace().textOf(stored().pages[0].key)[0][1].box;
        m_desk->recto(
            {"edit", "log", "--pages", "1", "--redact",
             QString("%1,%2,%3,%4").arg(box.x()).arg(box.y()).arg(box.width()).arg(box.height())});
        QCOMPARE(matchesOf(*m_desk, "harbour"), QStringList());
        QCOMPARE(matchesOf(*m_desk, "lighthouse"), QStringList("lighthouse"));
    }

    void poorRecognitionIsACheck()
    {
        saveScan(typesetPage({"Ἐν ἀρχῇ ἦν ὁ λόγος καὶ ὁ λόγος", "ἦν πρὸς τὸν θεόν καὶ θεὸς ἦν",
                              "ζωὴ ἦν τὸ φῶς τῶν ἀνθρώπων"}),
                 m_desk->path("log/2.png"));
        m_desk->recto({"add", "log", "--ocr", "eng"});
        QList<Finding> findings = checkPages(stored());
        findings.removeIf([](const Finding &each) { return each.kindName() != "poor-text"; });
        QCOMPARE(pagesOf(findings), QList{stored().pages[1].key});
    }

    void aMissingModelNamesItsPackage()
    {
        const Run run = m_desk->recto({"add", "log", "--ocr", "eng+kat_old"});
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, "tesseract-ocr-kat-old");
        VERIFY_CONTAINS(m_desk->recto({"add", "log", "--ocr", "../eng"}).err,
                        "no name of an OCR model");
        const QStringList listed = m_desk->recto({"models"}).out.split('\n');
        for (const char *model :
             {"eng\tEnglish", "deu\tGerman", "fra\tFrench", "lat\tLatin", "frk\tFraktur"})
            QVERIFY2(listed.contains(model), model);
    }

    void aModelOfOnesOwnIsUsedBesideTheSystems()
    {
        const QByteArray model = readFile(ocrModelsNamed("eng").first().file);
        writeFile(m_desk->path("our hand.traineddata"), model);
        writeFile(m_desk->path("cut.traineddata"), model.left(100'000));
        writeFile(m_desk->path("deu.traineddata"), model);
        VERIFY_CONTAINS(m_desk->recto({"models", "--add", "cut.traineddata"}).err, "is damaged");
        VERIFY_CONTAINS(m_desk->recto({"models", "--add", "deu.traineddata"}).err,
                        "Another model is called");
        QCOMPARE(m_desk->recto({"models", "--add", "our hand.traineddata"}).out,
                 "our_hand\tour_hand\n");
        m_desk->recto({"add", "log", "--pages", "1", "--ocr", "our_hand+lat"});
        QCOMPARE(lines(), m_first);

        QVERIFY(QFile::remove(m_desk->path("data/recto/ocr-models/our_hand.traineddata")));
        const Run run = m_desk->recto({"edit", "log", "--put-back", "all", "--json"});
        VERIFY_CONTAINS(run.err, "There is no OCR model “our_hand”");
        QCOMPARE(run.assets().at(1)["width"], 1000);
    }

    void theFrakturModelsHabitsAreMended()
    {
        PageText text;
        for (const char *line :
             {"ſ<ön ni<ht do< ſec<s Glü> 3 < 4 ent»", "gegen wer?", "Du jeßt, Maße"})
            text.append(wordsAlong(line, {0, 0, 900, 9}));
        mendFraktur(text, [](const QString &word) {
            return QStringList{"jetzt", "Maße", "Matze"}.contains(word);
        });
        QCOMPARE(plainTextOf(text),
                 "ſchön nicht doch ſechs Glück 3 < 4 ent-\ngegen wer?\nDu jetzt, Maße\n");
    }

    void altoHasConfidencesAndBrokenWords()
    {
        const QString alto = iiif::altoOf({{{"regis⸗", {0, 0, 9, 9}, 93}},
                                           {{"ter,", {0, 10, 9, 9}, 5}, {"Nord-", {10, 10, 9, 9}}},
                                           {{"Amerika", {0, 20, 9, 9}}, {"-", {10, 20, 9, 9}}},
                                           {{"so", {0, 30, 9, 9}}}},
                                          {40, 40});
        VERIFY_CONTAINS(
            alto, R"(CONTENT="regis" SUBS_TYPE="HypPart1" SUBS_CONTENT="register" WC="0.93"/>)");
        VERIFY_CONTAINS(alto, R"(<HYP CONTENT="⸗"/>)");
        VERIFY_CONTAINS(
            alto, R"(CONTENT="ter," SUBS_TYPE="HypPart2" SUBS_CONTENT="register" WC="0.05"/>)");
        VERIFY_CONTAINS(alto,
                        R"(CONTENT="Amerika" SUBS_TYPE="HypPart2" SUBS_CONTENT="Nord-Amerika"/>)");
        QCOMPARE(alto.count("<HYP"), 2);
    }

private:
    const QString m_first = "The harbour was quiet that morning|and the boats lay still at "
                            "anchor|below the lighthouse on the cliff";
    const QString m_second = "Seven barrels of herring were sold|before the market bell had rung";
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(OcrTest)

} // namespace recto::test

#include "OcrTest.moc"
