#include "core/model/Limits.h"

#include "core/base/Files.h"
#include "core/base/XmlTree.h"
#include "core/decode/SuppliedText.h"
#include "core/model/ContentsEdits.h"
#include "core/model/ContentsList.h"
#include "core/model/ItemLimits.h"
#include "core/sources/records/Table.h"
#include "core/workspace/Collections.h"
#include "tests/support/Books.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

class LimitsTest : public QObject
{
    Q_OBJECT

    QString write(const QString &name, const QByteArray &bytes) const
    {
        writeFile(m_desk->path(name), bytes, Durability::Eventual);
        return m_desk->path(name);
    }

    QString refusalOf(const QString &source) const
    {
        return errorOf([&] { m_desk->add(source); });
    }

    QString saveSheet(const QByteArray &rows) const
    {
        return saveZip(
            m_desk->path("t.xlsx"),
            {{"xl/workbook.xml", "<workbook><sheets><sheet name='s' id='1'/></sheets></workbook>"},
             {"xl/_rels/workbook.xml.rels", "<r><Relationship Id='1' Target='s.xml'/></r>"},
             {"xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
    }

    static QByteArray times(qsizetype count, const QByteArray &part)
    {
        return part.repeated(count);
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void markupIsCountedBeforeItIsParsed()
    {
        const auto refusalOfXml = [this](const QByteArray &inside) {
            return errorOf([&] { readXml(write("a.xml", "<r>" + inside + "</r>")); });
        };
        VERIFY_CONTAINS(refusalOfXml(times(1'000'000, "<a/>")), "more than 1,000,000 elements");
        VERIFY_CONTAINS(refusalOfXml(times(2001, "<a" + times(1000, " b=''") + "/>")),
                        "more than 2,000,000 attributes");
        VERIFY_CONTAINS(refusalOfXml("<a" + times(1001, " b=''") + "/>"),
                        "an element with more than 1,000 attributes");
        VERIFY_CONTAINS(refusalOfXml(QByteArray(16 << 20, 'x')), "a text of more than 16 MB");
        QCOMPARE(refusalOfXml("<!--" + times(2000, "=") + "-->" + times(2000, "=")), "(no error)");
        for (const char *name : {"a.xml", "a.hocr", "a.txt"}) {
            QVERIFY(QFile::resize(write(name, name[2] == 'x' ? "<alto>" : ""), (64 << 20) + 1));
            VERIFY_CONTAINS(errorOf([&] {
                                readSuppliedText(m_desk->path(name), {{9, 9}});
                            }),
                            "larger than 64 MB");
        }
    }

    void xmlIsReadInTheEncodingThatItDeclares()
    {
        const QString wide = "\ufeff<?xml version='1.0' encoding='UTF-16'?><r>é</r>";
        for (const QByteArray &bytes :
             {QByteArray("\n <?xml\nversion='1.0' encoding='ISO-8859-1'?><r>\xe9</r>"),
              QByteArray("\xef\xbb\xbf<?xml version='1.0' encoding='ISO-8859-1'?><r>é</r>"),
              QByteArray("<?xml version='1.0' encoding='utf-16'?><r>é</r>"),
              QByteArray(reinterpret_cast<const char *>(wide.utf16()), 2 * wide.size())})
            QCOMPARE(readXml(write("a.xml", bytes)).text, "é");
        VERIFY_CONTAINS(errorOf([this] { readXml(write("a.xml", "<r/>\n<r/>")); }), "at line 2");
    }

    void aRecordOfTooManyPagesIsRefusedBeforeItsFilesAreSought()
    {
        VERIFY_CONTAINS(refusalOf(write("a.xml", "<mets><structMap><div>" +
                                                     times(limits::pagesPerItem + 1, "<div/>") +
                                                     "</div></structMap></mets>")),
                        "more than 100000 pages");
    }

    void aPageHasALimitedNumberOfWords_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("form");
        QTest::addColumn<QByteArray>("word");
        QTest::newRow("ALTO")
            << "p.xml"
            << "<alto><Layout><Page><TextLine>%1</TextLine></Page></Layout></alto>"
            << QByteArray("<String CONTENT='a b c d e f g h i j'/>");
        QTest::newRow("PAGE") << "p.xml"
                              << "<PcGts><Page><TextRegion><TextEquiv><Unicode>%1</Unicode>"
                                 "</TextEquiv></TextRegion></Page></PcGts>"
                              << QByteArray("a b c d e f g h i j\n");
        QTest::newRow("hOCR") << "p.hocr"
                              << "<html>%1</html>"
                              << QByteArray("<p class=ocr_line>a b c d e f g h i j</p>");
        QTest::newRow("plain") << "p.txt"
                               << "%1" << QByteArray("a b c d e f g h i j ");
    }

    void aPageHasALimitedNumberOfWords()
    {
        QFETCH(QString, name);
        QFETCH(QString, form);
        QFETCH(QByteArray, word);
        const auto read = [&](const QByteArray &words) {
            return readSuppliedText(write(name, form.arg(words).toUtf8()), {{9, 9}}).words;
        };
        QCOMPARE(plainTextOf(read(times(10'000, word))).size(), 2 * limits::wordsPerPage);
        VERIFY_CONTAINS(errorOf([&] { read(times(10'001, word)); }), "more than 100,000 words");
        VERIFY_CONTAINS(errorOf([&] { read(word.replace("j", times(limits::textLength, "j"))); }),
                        "more than 1,000,000 characters");
    }

    void aWorkbookHasALimitedNumberOfCells()
    {
        const QByteArray farRight = "<row><c r='XFD1'><v>1</v></c></row>";
        VERIFY_CONTAINS(errorOf([&] { readXlsxSheets(saveSheet(times(611, farRight))); }),
                        "more than 10,000,000 cells");
    }

    void aTitleIsShortWhicheverWayItComes()
    {
        const QByteArray title(limits::titleLength + 1, 'x');
        const QString refusal = "xxx…” has more than 10,000 characters";
        saveScans(*m_desk, "book", {"1.png"});
        const Item book = m_desk->add(m_desk->path("book"));
        VERIFY_CONTAINS(
            refusalOf(write("book/mets.xml",
                            "<mets><fileSec><fileGrp><file ID='f'><FLocat href='1.png'/></file>"
                            "</fileGrp></fileSec><structMap TYPE='physical'><div><div><fptr "
                            "FILEID='f'/></div></div></structMap><structMap TYPE='logical'><div>"
                            "<div LABEL='" +
                                title + "'><fptr FILEID='f'/></div></div></structMap></mets>")),
            refusal);
        PdfMaker pdf;
        const QByteArray entry =
            pdf.object("<</Title(" + title + ")/Dest[" + pdf.page({9, 9}, "") + "/Fit]>>");
        const QByteArray outline = pdf.object("<</First " + entry + "/Last " + entry + ">>");
        VERIFY_CONTAINS(refusalOf(pdf.save(m_desk->path("a.pdf"), "/Outlines " + outline)),
                        refusal);
        write("list.txt", "1 " + title);
        VERIFY_CONTAINS(m_desk->recto({"edit", "book", "--contents", "list.txt"}).err, refusal);
        const QList<std::function<void(Item &)>> changes{
            [&](Item &item) { addContentsEntry(item, pagesAt(item, "1"), title); },
            [&](Item &item) { item.description.label = title; },
            [&](Item &item) { item.description.translations["de"].label = title; },
            [&](Item &item) { item.pages[0].ownLabel = title; }};
        for (const auto &change : changes)
            VERIFY_CONTAINS(errorOf([&] { m_desk->edit(book.key, change); }), refusal);
        VERIFY_CONTAINS(errorOf([&] { Collections(m_desk->workspace()).ensurePath(title); }),
                        refusal);
        QCOMPARE(m_desk->workspace().items().size(), 1);
        QCOMPARE(m_desk->workspace().item(book.key).value_or(Item()).description, book.description);
    }

    void otherTextsHaveMoreRoomAndWhatWasStoredCanBeMended()
    {
        Item item = plainItem(1);
        item.description.label = QString(limits::titleLength, 'x');
        item.description.summary = QString(limits::textLength, 'x');
        requireShortTexts(item);
        item.description.summary += 'x';
        VERIFY_CONTAINS(errorOf([&] { requireShortTexts(item); }), "more than 1,000,000");
        QCOMPARE(errorOf([&] { requireShortTexts(item, item); }), "(no error)");
        VERIFY_CONTAINS(errorOf([&] { contentsFromList(times(300'000, "1 a\n"), item); }),
                        "more than 100,000 entries");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(LimitsTest)

} // namespace recto::test

#include "LimitsTest.moc"
