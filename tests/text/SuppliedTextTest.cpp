#include "core/decode/SuppliedText.h"

#include "core/base/Files.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"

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
