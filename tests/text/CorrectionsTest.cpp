#include "core/base/Files.h"
#include "core/iiif/Alto.h"
#include "core/publish/Publication.h"
#include "tests/support/Books.h"
#include "tests/support/Scans.h"
#include "tests/support/Suite.h"

namespace recto::test {

class CorrectionsTest : public QObject
{
    Q_OBJECT

    Run edit(const QStringList &options) const
    {
        return m_desk->recto(QStringList{"edit", "log"} + options);
    }
    QString lines(int page = 0) { return linesIn(*m_desk, "log", page); }
    QString heldBack() const { return m_desk->recto({"text", "log", "--held-back"}).out; }
    PageText text()
    {
        return m_desk->workspace().textOf(m_desk->workspace().items().first().pages[0].key);
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScan(typesetPage(
                     {"The harbour was quiet", "and the boats lay still", "below the lighthouse"}),
                 m_desk->path("log/1.png"));
        m_desk->recto({"add", "log", "--ocr", "eng", "--format", "jpeg"});
    }

    void aCorrectedLineKeepsItsOtherWordsBoxes()
    {
        const TextLine before = text()[1];
        QCOMPARE(edit({"--correct-line", "2=and the fishing smacks lay still"}).status, 0);
        const TextLine after = text()[1];
        QCOMPARE(after[1].box, before[1].box);
        QCOMPARE(after[2].box | after[3].box, before[2].box);
        QCOMPARE(after[4], (Word{"lay", before[3].box}));
        QCOMPARE(matchesOf(*m_desk, "smacks"), QStringList("smacks"));
        QCOMPARE(matchesOf(*m_desk, "boats"), QStringList());
        VERIFY_CONTAINS(m_desk->recto({"text", "log"}).out,
                        "1\t2\tand the fishing smacks lay still\n");
        edit({"--correct-line", "2=and the ships lay still", "--correct-line", "1="});
        QCOMPARE(lines(), "and the ships lay still|below the lighthouse");
        edit({"--discard-corrections"});
        QCOMPARE(text()[1], before);
    }

    void itSurvives_data()
    {
        QTest::addColumn<QString>("edits");
        QTest::newRow("a format") << "--format jp2";
        QTest::newRow("a crop") << "--crop 40,50,800,400";
        QTest::newRow("a slant") << "--straighten 2";
        QTest::newRow("other models") << "--ocr lat+eng";
        QTest::newRow("turning round") << "--rotate 90;--crop 100,40,550,900;--rotate 270";
        QTest::newRow("a split and its undoing") << "--split 0.3;--split none";
        QTest::newRow("a redaction elsewhere") << "--redact 800,600,100,50";
        QTest::newRow("a redaction that grazes it") << "--redact 200,215,30,20";
    }

    void itSurvives()
    {
        QFETCH(QString, edits);
        edit({"--correct-line", "2=and the ships lay still"});
        for (const QString &options : edits.split(';'))
            QCOMPARE(edit(options.split(' ')).status, 0);
        m_desk->recto({"add", "log"});
        QCOMPARE(lines(), "The harbour was quiet|and the ships lay still|below the lighthouse");
    }

    void itTurnsWithThePageAndIsCutWithIt()
    {
        edit({"--correct-line", "2=and the ships lay still", "--ocr", "none"});
        const QRect box = text()[0][2].box;
        edit({"--rotate", "90"});
        QCOMPARE(text()[0][2].box,
                 QRect(700 - box.y() - box.height(), box.x(), box.height(), box.width()));
        edit({"--crop", QString("0,0,700,%1").arg(box.x())});
        QCOMPARE(lines(), "and the");
    }

    void aLaterRedactionHoldsItBack()
    {
        edit({"--correct-line", "2=Captain Ahab and the boats lay still"});
        edit({"--redact", "75,170,90,55"});
        QCOMPARE(matchesOf(*m_desk, "Ahab"), QStringList());
        VERIFY_CONTAINS(m_desk->recto({"check"}).out, "It read: Captain Ahab and");
        edit({"--correct-line", "2=the ships lay still"});
        QCOMPARE(lines().section('|', 1, 1), "the ships lay still");
        QVERIFY(!m_desk->recto({"check"}).out.contains("held back"));
    }

    void retypingOneLineOfATranscriptionKeepsTheOthers()
    {
        edit({"--ocr", "none"});
        edit({"--add-line", "end=Dear Ahab", "--add-line", "end=we sail", "--add-line",
              "end=at dawn", "--add-line", "end=Yours"});
        edit({"--redact", "75,80,90,55"});
        QCOMPARE(lines(), "");
        edit({"--add-line", "end=P.S.", "--add-line", "end=at dawn"});
        edit({"--correct-line", "2=Postscript"});
        QCOMPARE(lines(), "at dawn|Postscript");
        QCOMPARE(heldBack(), "1\t1\tDear Ahab\n1\t2\twe sail\n1\t3\tYours\n");
        QCOMPARE(matchesOf(*m_desk, "Ahab"), QStringList());

        VERIFY_CONTAINS(edit({"--release-line", "4"}).err, "no held-back line 4");
        QCOMPARE(edit({"--release-line", "first"}).status, 2);
        edit({"--release-line", "1=Dear Sir", "--release-line", "3="});
        QCOMPARE(heldBack(), "1\t1\twe sail\n");
        edit({"--release-line", "all"});
        QCOMPARE(lines(), "Dear Sir|we sail|at dawn|Postscript");
        edit({"--redact", "300,80,90,55"});
        QCOMPARE(lines(), "");
    }

    void retypingALineWithinAHeldBackParagraphKeepsIt()
    {
        edit({"--add-line", "60,70,700,260=A whole paragraph about Ahab"});
        edit({"--redact", "650,150,80,80"});
        edit({"--correct-line", "2=and the ships lay still"});
        QCOMPARE(heldBack(), "1\t1\tA whole paragraph about Ahab\n");
    }

    void retypingACutLineKeepsTheWordsThatAreCutAway()
    {
        edit({"--correct-line", "2=and the ships lay still", "--ocr", "none"});
        const TextLine whole = text()[0];
        edit({"--crop", QString("%1,0,%2,700")
                            .arg(whole[1].box.x() - 2)
                            .arg(whole[3].box.x() - whole[1].box.x())});
        QCOMPARE(lines(), "the ships");
        edit({"--correct-line", "1=our ships"});
        QCOMPARE(lines(), "our ships");
        edit({"--crop", "none"});
        QCOMPARE(lines(), "and our ships lay still");
    }

    void rejoiningKeepsALineThatWasTypedTwice()
    {
        edit({"--ocr", "none", "--add-line", "end=salt"});
        edit({"--split", "0.5"});
        edit({"--pages", "2", "--add-line", "end=ditto", "--add-line", "end=ditto"});
        edit({"--split", "none"});
        QCOMPARE(lines(), "salt|ditto|ditto");
    }

    void typedTextComesBackWithItsFile()
    {
        edit({"--ocr", "none", "--add-line", "end=Dear Ahab"});
        edit({"--redact", "75,80,90,55"});
        edit({"--add-line", "end=Postscript"});
        saveScans(*m_desk, "log", {"2.png"});
        m_desk->recto({"add", "log"});
        const auto takeAwayAndPutBack = [this] {
            QVERIFY(QFile::rename(m_desk->path("log/1.png"), m_desk->path("away.png")));
            m_desk->recto({"add", "log"});
            QCOMPARE(lines(), "");
            QVERIFY(QFile::rename(m_desk->path("away.png"), m_desk->path("log/1.png")));
            m_desk->recto({"add", "log"});
        };
        takeAwayAndPutBack();
        QCOMPARE(lines(), "Postscript");
        QCOMPARE(heldBack(), "1\t1\tDear Ahab\n");
        edit({"--pages", "1", "--release-line", "1=Dear Sir"});
        takeAwayAndPutBack();
        QCOMPARE(lines(), "Dear Sir|Postscript");
        QCOMPARE(heldBack(), "");
    }

    void aCorrectionWhoseLineIsGoneIsHeldBack()
    {
        writeFile(m_desk->path("log/1.txt"), "sugar\nsalt\n");
        m_desk->recto({"add", "log"});
        edit({"--correct-line", "2=sea salt"});
        writeFile(m_desk->path("log/1.txt"), "sugar\npepper\n");
        m_desk->recto({"add", "log"});
        QCOMPARE(lines(), "sugar|pepper");
        QCOMPARE(heldBack(), "1\t1\tsea salt\n");
        edit({"--release-line", "1"});
        QCOMPARE(lines(), "sugar|pepper|sea salt");
    }

    void typedLinesFindTheirPlaceInTheOrder()
    {
        edit({"--add-line", "80,130,400,30=between them", "--add-line", "end=Finis", "--add-line",
              "80,10,300,40=Title"});
        QCOMPARE(lines(), "Title|The harbour was quiet|between them|and the boats lay still|below "
                          "the lighthouse|Finis");
        edit({"--correct-line", "6=The end", "--ocr", "none"});
        QCOMPARE(lines(), "Title|between them|The end");
        VERIFY_CONTAINS(edit({"--add-line", "2000,0,9,9=Off"}).err, "outside the page");
        VERIFY_CONTAINS(edit({"--correct-line", "4=Off"}).err, "the page has 3 lines");
        edit({"--redact", "900,600,9,9"});
        QCOMPARE(lines(), "Title|between them");
    }

    void plainTextIsCorrectedLineByLine()
    {
        writeFile(m_desk->path("log/1.txt"), "ditto\nsalt\nditto\n");
        m_desk->recto({"add", "log"});
        edit({"--correct-line", "3=pepper"});
        edit({"--correct-line", "1=sugar"});
        QCOMPARE(lines(), "sugar|salt|pepper");
    }

    void itReachesThePublishedBook()
    {
        const auto state = [this] {
            return Publication::in(m_desk->workspace(), m_desk->workspace().items().first()).state;
        };
        m_desk->recto({"submit", "--site", "site"});
        edit({"--correct-line", "2=and the <ships> lay still"});
        QCOMPARE(state(), Publication::State::ChangedSince);
        m_desk->recto({"submit", "--site", "site"});
        QCOMPARE(state(), Publication::State::Published);
        QStringList withShips;
        for (const QString &file : filesUnder(m_desk->path("site"))) {
            if (readFile(m_desk->path("site/" + file))
                    .contains(file.endsWith("xml") ? "&lt;ships&gt;" : "<ships>"))
                withShips.append(QFileInfo(file).suffix());
        }
        withShips.sort();
        QCOMPARE(withShips, QStringList({"js", "xml"}));
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(CorrectionsTest)

} // namespace recto::test

#include "CorrectionsTest.moc"
