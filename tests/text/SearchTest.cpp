#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/model/TextSearch.h"
#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QPainter>
#include <QPdfWriter>

namespace recto::test {

class SearchTest : public QObject
{
    Q_OBJECT

    static PageText pageOf(const QString &lines)
    {
        PageText text;
        for (const QString &line : lines.split('|'))
            text.append(wordsAlong(line, {0, 0, 1000, 10}));
        return text;
    }

    /// What a site's script finds, by the part of it that needs no browser.
    static QStringList snippetsOfSite(const PageText &text, const QString &phrase)
    {
        const QByteArray script = readFile(RECTO_TESTS_DIR "/../resources/site/reader.js");
        const qsizetype begin = script.indexOf("const withoutSpaces");
        const QByteArray call =
            "const given = " + compactJson({{"lines", toJson(text)}, {"phrase", phrase}}) +
            ";\nfor (const hit of hitsIn(searchable(given), fold(given.phrase)))"
            "console.log(`${hit.before}[${runningText(hit.words)}]${hit.after}`);";
        const Run run = runProgram(
            "node", {}, script.mid(begin, script.indexOf("class Reader") - begin) + call);
        return (run.out + run.err).split('\n', Qt::SkipEmptyParts);
    }

    /// An OCR layer as Tesseract writes it, in which each code is its character.
    void addLayer(const QList<std::pair<QByteArray, QString>> &runs)
    {
        PdfMaker pdf;
        const QByteArray map =
            pdf.stream({}, "1 begincodespacerange <0000> <ffff> endcodespacerange 1 beginbfrange "
                           "<0000> <ffff> <0000> endbfrange");
        const QByteArray font = pdf.object(
            "<</Type/Font/Subtype/Type0/BaseFont/Blank/Encoding/Identity-H/ToUnicode " + map +
            "/DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/Blank/DW "
            "1000/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>]>>");
        QByteArray content = "BT 3 Tr /Layer 10 Tf ";
        for (const auto &[matrix, text] : runs) {
            content += matrix + " Tm <";
            for (const QChar character : text)
                content += QByteArray::number(character.unicode(), 16).rightJustified(4, '0');
            content += "> Tj ";
        }
        pdf.page({300, 200}, content + "ET", "/Font <</Layer " + font + ">>");
        m_desk->recto({"add", pdf.save(m_desk->path("layer.pdf")), "--dpi", "144"});
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void serverAndSiteFindTheSame_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("phrase");
        QTest::addColumn<QStringList>("snippets");
        const auto row = [](const char *name, const QString &lines, const QString &phrase,
                            const QStringList &snippets) {
            QTest::newRow(name) << lines << phrase << snippets;
        };
        for (const char *hyphen : {"-", "¬", "⸗", "\u00ad", "="})
            row(hyphen, QString("die Zei%1|tung da").arg(hyphen), "Zeitung",
                {QString("die[Zei%1 tung]da").arg(hyphen)});
        row("a hyphen by itself", "Zei ⸗|tung", "zeitung", {"[Zei tung]"});
        row("a compound", "a well-|known man", "well-known", {"a[well- known]man"});
        row("no hyphen", "the well|known", "wellknown", {});
        row("no space within a word", "therein", "the rein", {});
        row("not from within a word", "register", "ister", {});
        row("a soft hyphen within", "reg\u00adister", "register", {"[reg\u00adister]"});
        row("sharp and long s", "Straße ſtraſſe STRAẞE", "strasse",
            {"[Straße]ſtraſſe STRAẞE", "Straße[ſtraſſe]STRAẞE", "Straße ſtraſſe[STRAẞE]"});
        row("ligatures", "ﬁne Cæsar œuvre", "fine caesar oeuvre", {"[ﬁne Cæsar œuvre]"});
        row("e above", "Ba\u0364r \ue42cl \ue644l \ue72bbel", "Bär äl öl übel",
            {"[Ba\u0364r \ue42cl \ue644l \ue72bbel]"});
        row("whole words around", "aa-|bb c d e f gg-|hh i j k l mm-|nn o", "gg",
            {"aa- bb c d e f[gg- hh]i j k l mm- nn"});
        row("vowel points", "בְּרֵאשִׁית בָּרָא", "בראשית", {"[בְּרֵאשִׁית]בָּרָא"});
        row("a final letter", "שלומות", "שלום", {"[שלומות]"});
        row("Arabic forms", "\ufedb\ufe98\ufe8e\ufe8f أَحْـمَد ١٩١٤", "كتاب احمد 1914",
            {"[\ufedb\ufe98\ufe8e\ufe8f أَحْـمَد ١٩١٤]"});
        row("Japanese", "東京 の 図書|館 で", "図書館", {"東京の[図書館]で"});
        row("Japanese with spaces typed", "コーヒー1杯", "コー ヒー 1 杯", {"[コーヒー1杯]"});
        row("voicing counts", "バス パス", "パス", {"バス[パス]"});
        row("Indic vowels count", "कला किला", "किला", {"कला[किला]"});
        row("beyond the basic plane", "𠮷 野 家", "𠮷野", {"[𠮷野]家"});
    }

    void serverAndSiteFindTheSame()
    {
        QFETCH(QString, lines);
        QFETCH(QString, phrase);
        QFETCH(QStringList, snippets);
        QStringList found;
        for (const TextHit &hit : SearchableText(pageOf(lines)).find(foldedForSearch(phrase)))
            found.append(hit.before + '[' + runningTextOf(hit.words) + ']' + hit.after);
        QCOMPARE(found, snippets);
        QCOMPARE(snippetsOfSite(pageOf(lines), phrase), snippets);
    }

    void mirroredOcrGivesWholeWordsWithTheirBoxes()
    {
        addLayer({{"-1 0 0 1 280 150", "הספר נכתב "},
                  {"1 0 0 1 140 150", "1492"},
                  {"-1 0 0 1 130 150", "(בעיר)"},
                  {"1 0 0 1 20 100", "see the word "},
                  {"-1 0 0 1 190 100", "كتاب"},
                  {"1 0 0 1 200 100", "here"}});
        QCOMPARE(linesIn(*m_desk, "layer"), "הספר נכתב 1492 (בעיר)|see the word كتاب here");
        const QJsonValue box =
            m_desk->recto({"search", "נכתב", "--json"}).json().value("hits")[0]["words"][0]["box"];
        QCOMPARE(QList({box[0].toInt(), box[2].toInt()}), QList({380, 80}));
    }

    void mirroredNumbersAndMarksStayInTheirWords()
    {
        const QString line = "בָּרָא בשנת 1492, 3.5 שָׁם";
        addLayer({{"-1 0 0 1 290 150", line}, {"1 0 0 1 100 100", "1948-ב"}});
        QCOMPARE(linesIn(*m_desk, "layer"), line + "|ב-1948");
    }

    void marksThatAreNamedWithTheirGlyphFollowIt()
    {
        addLayer({{"1 0 0 1 100 150", "םשָׁ ארָבָּ"}});
        QCOMPARE(linesIn(*m_desk, "layer"), "בָּרָא שָׁם");
    }

    void presentationFormsBecomeLetters()
    {
        addLayer({{"1 0 0 1 100 150", "\ufee1\ufefc\ufeb3 \ufe8f\ufe8e\ufe98\ufedb"}});
        QCOMPARE(linesIn(*m_desk, "layer"), "كتاب سلام");
    }

    void typesetTextIsFound_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("phrase");
        QTest::newRow("Hebrew") << "הספר הזה נכתב בעיר ירושלים בשנת 1492 על ידי Moses ben Jacob"
                                << "ירושלים בשנת 1492 על ידי moses ben";
        QTest::newRow("with points") << "בְּרֵאשִׁית בָּרָא אֱלֹהִים אֵת הַשָּׁמַיִם"
                                     << "בראשית ברא אלהים את השמים";
        QTest::newRow("Arabic") << "هذا كتاب من مدينة السلام سنة 1914"
                                << "كتاب من مدينة السلام سنة 1914";
    }

    void typesetTextIsFound()
    {
        QFETCH(QString, line);
        QFETCH(QString, phrase);
        {
            QPdfWriter writer(m_desk->path("set.pdf"));
            QPainter painter(&writer);
            painter.setFont(QFont("DejaVu Sans", 12));
            QTextOption option;
            option.setTextDirection(Qt::RightToLeft);
            painter.drawText(QRect(0, 0, writer.width(), 1000), line, option);
        }
        m_desk->recto({"add", "set.pdf", "--dpi", "150"});
        QVERIFY2(matchesOf(*m_desk, phrase).size() == 1, qPrintable(linesIn(*m_desk, "set")));
    }

    void verticalTextIsReadInColumns_data()
    {
        QTest::addColumn<bool>("isTurned");
        QTest::newRow("as turned lines") << true;
        QTest::newRow("character by character") << false;
    }

    void verticalTextIsReadInColumns()
    {
        QFETCH(bool, isTurned);
        const QStringList columns{"東京の図書", "館で古い地", "図を見た"};
        QList<std::pair<QByteArray, QString>> runs;
        for (int column = 0; column < columns.size(); ++column) {
            const QByteArray x = QByteArray::number(200 - 16 * column) + ' ';
            for (int row = 0; row < (isTurned ? 1 : columns[column].size()); ++row)
                runs.append(
                    {(isTurned ? "0 -1 1 0 " : "1 0 0 1 ") + x + QByteArray::number(180 - 10 * row),
                     isTurned ? columns[column] : columns[column].mid(row, 1)});
        }
        addLayer(runs);
        QCOMPARE(linesIn(*m_desk, "layer").remove(' '), columns.join('|'));
        QCOMPARE(matchesOf(*m_desk, "図書館で古い地図").size(), 1);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(SearchTest)

} // namespace recto::test

#include "SearchTest.moc"
