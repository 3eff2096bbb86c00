#include "core/decode/SuppliedText.h"

#include "core/base/Files.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class SuppliedTextTest : public QObject
{
    Q_OBJECT

    static QByteArray altoOf(const QByteArray &head, const QByteArray &page,
                             const QByteArray &blocks)
    {
        return "<alto>" + head + "<Layout><Page " + page + ">" + blocks + "</Page></Layout></alto>";
    }

    /// As in "word@x,y,w,h~confidence".
    static QString describe(const PageText &text)
    {
        QStringList lines;
        for (const TextLine &line : text) {
            QStringList words;
            for (const auto &[word, box, confidence] : line)
                words.append(QString("%1@%2,%3,%4,%5")
                                 .arg(word)
                                 .arg(box.x())
                                 .arg(box.y())
                                 .arg(box.width())
                                 .arg(box.height()) +
                             (confidence < 0 ? QString() : '~' + QString::number(confidence)));
            lines.append(words.join(' '));
        }
        return lines.join('|');
    }

    QString read(const QString &name, const QString &content,
                 LineSharing sharing = LineSharing::ByLength) const
    {
        writeFile(m_desk->path(name), content.toUtf8(), Durability::Eventual);
        return describe(readSuppliedText(m_desk->path(name), {{400, 200}, sharing}).words);
    }

    QString readPage(const QString &regions) const
    {
        return read("p.xml", "<PcGts><Page>" + regions + "</Page></PcGts>");
    }

    QString readAlto(const QString &blocks, LineSharing sharing = LineSharing::ByLength) const
    {
        return read("p.xml", altoOf("", "", blocks.toUtf8()), sharing);
    }

    QString linesOfAlto(const QString &blocks) const
    {
        return readAlto(blocks).remove("@0,0,10,9");
    }

    static QString equiv(const QString &text)
    {
        return "<TextEquiv><Unicode>" + text + "</Unicode></TextEquiv>";
    }

    static QString string(const QString &text, int x, const QString &more = {})
    {
        return QString("<String CONTENT='%1' HPOS='%2' VPOS='0' WIDTH='10' HEIGHT='9' %3/>")
            .arg(text, QString::number(x), more);
    }

    static QString block(const QString &strings, const QString &attributes = {})
    {
        return "<TextBlock " + attributes + "><TextLine>" + strings + "</TextLine></TextBlock>";
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void itIsScaledAndOrdered_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("words");
        const QByteArray quay = "<TextLine><String CONTENT='quay' HPOS='254' VPOS='254' "
                                "WIDTH='127' HEIGHT='25.4' WC='0.42'/></TextLine>";
        const QByteArray tenths =
            "<Description><MeasurementUnit>mm10</MeasurementUnit></Description>";
        QTest::newRow("ALTO in tenths of millimetres")
            << "p.xml" << altoOf(tenths, "WIDTH='1016' HEIGHT='508'", quay)
            << "quay@100,100,50,10~42";
        QTest::newRow("ALTO without a page size")
            << "p.xml"
            << altoOf(tenths, "",
                      "<PrintSpace HPOS='200' VPOS='200' WIDTH='300' HEIGHT='100'>" + quay +
                          "</PrintSpace>")
            << "quay@100,100,50,10~42";
        QTest::newRow("ALTO's order and hyphens")
            << "p.xml"
            << altoOf(
                   "<ReadingOrder><OrderedGroup><ElementRef REF='b'/><ElementRef "
                   "REF='a'/></OrderedGroup></ReadingOrder>",
                   "",
                   "<TextBlock ID='a'><TextLine HPOS='0' VPOS='20' WIDTH='90' HEIGHT='9'><String "
                   "CONTENT='bour'/><String CONTENT='dues'/></TextLine></TextBlock>"
                   "<TextBlock ID='b'><TextLine><String CONTENT='har' SUBS_TYPE='HypPart1' "
                   "HPOS='1' VPOS='2' WIDTH='3' HEIGHT='4'/></TextLine></TextBlock>")
            << "har-@1,2,3,4|bour@0,20,40,9 dues@50,20,40,9";
        QTest::newRow("hOCR that is no XML")
            << "p.hocr"
            << QByteArray("<!DOCTYPE html><html><head><meta charset=iso-8859-1></head><body><div "
                          "class=ocr_page title='image \"p\"; bbox 0 0 800 400'>"
                          "<span class='ocr_header'><span class='ocrx_word x' title='bbox 2 4 22 "
                          "14; x_wconf 91'><b>C</b>af\xe9</span></span><br>"
                          "<span class='ocr_caption'><span class=ocrx_word title='bbox 2 20 22 "
                          "30'>&eacute;t&eacute;</span></span>"
                          "<span class=ocr_line title='bbox 0 40 100 50'>no "
                          "<i>id</i></span></div></body></html>")
            << "Café@1,2,10,5~91|été@1,10,10,5|no@0,20,20,5 id@30,20,20,5";
        QTest::newRow("hOCR with spaces in its words")
            << "p.html"
            << QByteArray("<html><p><span class='ocrx_word' title='bbox 0 0 50 9'>St Io</span>"
                          "<span class='ocrx_word' title='bbox 60 0 70 9'><b "
                          "class='ocrx_cinfo'>o</b>\n<b class='ocrx_cinfo'>n</b></span></p></html>")
            << "St@0,0,20,9 Io@30,0,20,9 on@60,0,10,9";
        QTest::newRow("PAGE with a corrected line")
            << "p.xml"
            << QByteArray(
                   "<PcGts><Page imageWidth='400' imageHeight='200'><TextRegion id='r'>"
                   "<TextLine custom='readingOrder {index:1;}'><Coords points='0,20 "
                   "30,29'/><Word><Coords points='0,20 "
                   "9,29'/><TextEquiv><Unicode>fhip</Unicode></TextEquiv></Word>"
                   "<TextEquiv><Unicode>ship</Unicode></TextEquiv></TextLine>"
                   "<TextLine custom='readingOrder {index:0;}'><Coords points='0,0 "
                   "50,9'/><TextEquiv conf='0.5'><Unicode>אב גד</Unicode></TextEquiv></TextLine>"
                   "</TextRegion></Page></PcGts>")
            << "אב@30,0,20,9~50 גד@0,0,20,9~50|ship@0,20,30,9";
        QTest::newRow("plain text with a bracket")
            << "p.txt" << QByteArray("<sic>\rso\r\n\f") << "<sic>@0,0,400,200|so@0,0,400,200";
    }

    void itIsScaledAndOrdered()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, content);
        QFETCH(QString, words);
        writeFile(m_desk->path(name), content);
        QCOMPARE(
            describe(readSuppliedText(m_desk->path(name), {.size = {400, 200}, .dpi = 100}).words),
            words);
    }

    void pageXmlIsReadInItsLinesOrder()
    {
        const auto word = [](const QString &text, int x, const QString &more = {}) {
            return QString("<Word %4><Coords points='%2,0 %3,9'/>%1</Word>")
                .arg(equiv(text), QString::number(x), QString::number(x + 10), more);
        };
        const auto line = [this](const QString &inside) {
            return readPage("<TextRegion><TextLine>" + inside + "</TextLine></TextRegion>");
        };
        QCOMPARE(line(word("to", 40) + word(".", 80) + word("tow", 60) + word("to", 0) +
                      word("and", 20) + equiv("to and to tow.")),
                 "to@0,0,10,9 and@20,0,10,9 to@40,0,10,9 tow@60,0,10,9 .@80,0,10,9");
        const QString hebrew = word("גד", 0) + word("אב", 20);
        QCOMPARE(line(hebrew + equiv("אב גד")), "אב@20,0,10,9 גד@0,0,10,9");
        QCOMPARE(line(hebrew), "אב@20,0,10,9 גד@0,0,10,9");
        QCOMPARE(line(word("אב", 80) + word("New", 40) + word("York", 60) + word("גד", 20) +
                      word("הו", 0)),
                 "אב@80,0,10,9 New@40,0,10,9 York@60,0,10,9 גד@20,0,10,9 הו@0,0,10,9");
        QCOMPARE(line(word("b", 0, "custom='readingOrder {index:1;}'") +
                      word("a", 20, "custom='readingOrder {index:0;}'")),
                 "a@20,0,10,9 b@0,0,10,9");
        QCOMPARE(line("<Word><Coords points='0,0 9,9'/><Glyph>" + equiv("o") + "</Glyph><Glyph>" +
                      equiv("n") + "</Glyph></Word>"),
                 "on@0,0,9,9");
    }

    void pageXmlIsReadInItsRegionsOrder()
    {
        const auto region = [](const QString &text, const QString &attributes,
                               const QString &name = "TextRegion") {
            return QString("<%1 id='%2' %3><Coords points='0,0 9,9'/>%4</%1>")
                .arg(name, text, attributes, equiv(text));
        };
        const QRegularExpression boxes("@[0-9,]+");
        const QString regions =
            region("c", "custom='structure {type:note;} readingOrder {index:10;}'") +
            region("b", "custom='readingOrder { index: 9; }'") +
            region("a", "custom='readingOrder {index:0;}'");
        QCOMPARE(readPage(regions).remove(boxes), "a|b|c");
        QCOMPARE(readPage("<ReadingOrder><OrderedGroup><RegionRefIndexed index='0' "
                          "regionRef='c'/></OrderedGroup></ReadingOrder>" +
                          regions)
                     .remove(boxes),
                 "c|a|b");
        QCOMPARE(readPage("<TableRegion>" + region("c", "row='1' col='0'", "TableCell") +
                          region("b", "row='0' col='1'", "TableCell") +
                          region("a", "row='0' col='0'", "TableCell") + "</TableRegion>")
                     .remove(boxes),
                 "a|b|c");
    }

    void aLineWithOnlyABaselineLiesAlongIt()
    {
        const QString expected = "high@10,35,40,20 tide@60,35,40,20";
        for (const QString coordinates :
             {"", "<Coords points=''/>", "<Coords points='10,50 99,50'/>"})
            QCOMPARE(readPage("<TextRegion><TextLine>" + coordinates +
                              "<Baseline points='10,50 50,50 100,50'/>" + equiv("high tide") +
                              "</TextLine></TextRegion>"),
                     expected);
        QCOMPARE(
            readAlto("<TextLine BASELINE='10 50 100 50'><String CONTENT='high tide'/></TextLine>"),
            expected);
    }

    void hocrGivesOnlyTheChosenReading_data()
    {
        QTest::addColumn<QString>("line");
        const QString word = "<span class='ocrx_word' title='bbox 0 0 9 9'>%1</span>";
        const QString alternatives =
            "<span class='alternatives'><ins class='alt'>%1</ins> <del class='alt'>%2</del></span>";
        const QString choices = "\n<span class='ocrx_cinfo' id='lstm_choices_1_1_1'>\n<span "
                                "class='ocrx_cinfo' title='x_confs 9'>e</span></span>";
        const QString steps = "\n<span class='ocr_symbol'>\n<span class='ocrx_cinfo'>\n<span "
                              "class='ocrx_cinfo' title='x_confs 9'>e</span></span></span>";
        const QString letter = "\n<span class='ocrx_cinfo' title='x_bboxes 0 0 4 9'>%1</span>";
        QTest::newRow("in a word") << word.arg(alternatives.arg("oar", "ear"));
        QTest::newRow("of a letter") << word.arg(alternatives.arg("o", "e") + "ar");
        QTest::newRow("of words") << alternatives.arg(word.arg("oar"), word.arg("ear"));
        QTest::newRow("of a bare line") << alternatives.arg("oar", "ear");
        QTest::newRow("choices") << word.arg("<em>oar</em>" + choices + choices);
        QTest::newRow("time steps") << word.arg("oar" + steps);
        QTest::newRow("letters") << word.arg(letter.arg("o") + choices + letter.arg("a") + steps +
                                             letter.arg("r"));
        QTest::newRow("struck out") << word.arg("<del>oar</del>");
        QTest::newRow("a letter outside") << word.arg("oa") + "r";
    }

    void hocrGivesOnlyTheChosenReading()
    {
        QFETCH(QString, line);
        QCOMPARE(read("p.hocr", "<html><span class='ocr_line' title='bbox 0 0 9 9'>" + line +
                                    "</span></html>"),
                 "oar@0,0,9,9");
    }

    void aWordWithoutABoxMovesNoOther()
    {
        const QString line = "<TextLine HPOS='0' VPOS='0' WIDTH='90' HEIGHT='9'>" + string("a", 0) +
                             "<String CONTENT='b'/>" + string("c", 80) +
                             "<String CONTENT='*' WIDTH='0' HEIGHT='0'/></TextLine>";
        QCOMPARE(readAlto(line), "a@0,0,10,9 b@10,0,70,9 c@80,0,10,9 *@80,0,10,9");
        QCOMPARE(readAlto(line, LineSharing::WholeLine),
                 "a@0,0,10,9 b@0,0,90,9 c@80,0,10,9 *@0,0,90,9");
        QCOMPARE(read("p.hocr", "<html><p class=ocr_line title='bbox 0 0 90 9'><b class=ocrx_word>a"
                                "</b> <b class=ocrx_word title='bbox 80 0 90 9'>b</b></p></html>"),
                 "a@0,0,80,9 b@80,0,10,9");
    }

    void altoMayGiveOutlinesOrHalfABox()
    {
        for (const QString points : {"5,2 25,1 24,9", "5 2 25 1 24 9", "(5, 2) (25.0, 1) (24, 9)"})
            QCOMPARE(readAlto("<TextLine><String CONTENT='oar'><Shape><Polygon POINTS='" + points +
                              "'/></Shape></String></TextLine>"),
                     "oar@5,1,20,8");
        QCOMPARE(readAlto("<TextLine HPOS='0' VPOS='1' WIDTH='90' HEIGHT='8'><String CONTENT='oar' "
                          "HPOS='5' WIDTH='20'/></TextLine>"),
                 "oar@5,1,20,8");
    }

    void altoBlocksFollowTheirChains()
    {
        const auto chained = [](const QString &id, const QString &next) {
            return block(string(id, 0), "ID='" + id + "' IDNEXT='" + next + "'");
        };
        QCOMPARE(linesOfAlto(chained("d", "overleaf") + chained("a", "") + chained("b", "c") +
                             "<Illustration ID='c' IDNEXT='d'/>" + chained("e", "")),
                 "a|b|d|e");
        QCOMPARE(linesOfAlto("<ComposedBlock ID='B'>" + chained("d", "") + chained("c", "d") +
                             "</ComposedBlock><ComposedBlock ID='A' IDNEXT='B'>" +
                             chained("a", "") + "</ComposedBlock>"),
                 "a|c|d");
        QCOMPARE(linesOfAlto(chained("a", "c") + chained("b", "a") + chained("c", "b")), "a|c|b");
    }

    void aBrokenWordIsFoundByItsWhole()
    {
        const auto half = [](int number, const QString &text, const QString &whole) {
            return string(
                text, 0, QString("SUBS_TYPE='HypPart%1' SUBS_CONTENT='%2'").arg(number).arg(whole));
        };
        const QString head = block(half(1, "light", "lighthouse"));
        const QString tail =
            block(half(2, "house", "lighthouse") + "</TextLine><TextLine>" + string("keeper", 0));
        const QString note = block(string("Note", 0));
        QCOMPARE(linesOfAlto(head + note + tail + note), "light-|house|keeper|Note|Note");
        QCOMPARE(linesOfAlto(block(half(1, "Zuk", "Zucker")) + block(half(2, "ker,", "Zucker"))),
                 "Zuc-|ker,");
        QCOMPARE(linesOfAlto(head + block(string("house", 0))), "light-|house");
        QCOMPARE(linesOfAlto(block(half(1, "an", "anchor") + string("1", 0)) +
                             block(string("I", 0) + half(2, "chor", "anchor") + string("up", 0))),
                 "an-|chor up|1|I");
        QCOMPARE(
            linesOfAlto(block(half(1, "fight", "fight-house") + half(1, "light", "lighthouse")) +
                        tail),
            "light-|house|keeper");
        QCOMPARE(linesOfAlto(head + note), "lighthouse|Note");
        QCOMPARE(readAlto(head, LineSharing::WholeLine), "light-@0,0,10,9");

        saveScans(*m_desk, "log", {"p.png"});
        writeFile(m_desk->path("log/p.xml"), altoOf("", "", (head + note + tail).toUtf8()));
        m_desk->add(m_desk->path("log"));
        QCOMPARE(matchesOf(*m_desk, "lighthouse").size(), 1);
    }

    void aDamagedFileWarnsAndTheNextIsTaken()
    {
        save(quarters({400, 200}), m_desk->path("log/1.png"));
        writeFile(m_desk->path("log/1.hocr"),
                  "<html><body><div class='ocr_page'><span class='ocrx_word'>cut");
        writeFile(m_desk->path("log/1.txt"), "whole");
        const Run run = m_desk->recto({"add", "log"});
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "ends early");
        QCOMPARE(linesIn(*m_desk, "log"), "whole");
        writeFile(m_desk->path("log/1.hocr"),
                  "<html><b class='ocrx_word'>half</b><b class='ocrx_word'><lost</b></html>");
        VERIFY_CONTAINS(m_desk->recto({"add", "log"}).err, "words may be missing");
        QCOMPARE(linesIn(*m_desk, "log"), "half");
        writeFile(m_desk->path("log/1.hocr"),
                  "<html><b class='ocrx_word'>a<!--,></b><b class='ocrx_word'>lost</b></html>");
        VERIFY_CONTAINS(m_desk->recto({"add", "log"}).err, "words may be missing");
    }

    void textForAnotherShapeWarnsAndCannotSlipPastARedaction()
    {
        save(quarters({400, 200}), m_desk->path("log/1.png"));
        writeFile(m_desk->path("log/1.xml"), altoOf("", "WIDTH='200' HEIGHT='400'",
                                                    "<TextLine><String CONTENT='Ahab' HPOS='1' "
                                                    "VPOS='1' WIDTH='9' HEIGHT='9'/></TextLine>"));
        VERIFY_CONTAINS(m_desk->recto({"add", "log"}).err, "another shape");
        QCOMPARE(linesIn(*m_desk, "log"), "Ahab");
        m_desk->recto({"edit", "log", "--redact", "390,0,10,10"});
        QCOMPARE(linesIn(*m_desk, "log"), "");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(SuppliedTextTest)

} // namespace recto::test

#include "SuppliedTextTest.moc"
