#include "core/base/Files.h"
#include "core/sources/Import.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/Suite.h"

namespace recto::test {

class TextFilesTest : public QObject
{
    Q_OBJECT

    /// What a file of that name holds. An XML file is PAGE XML if its path says so, and else ALTO.
    static QByteArray contentFor(const QString &name, const QByteArray &word)
    {
        if (name.endsWith(".png"))
            return pngOfWidth(20);
        if (name.endsWith(".txt", Qt::CaseInsensitive))
            return word;
        if (!name.endsWith(".xml"))
            return "<html><body><div class='ocr_page' title='bbox 0 0 20 20'><span "
                   "class='ocr_line' title='bbox 1 1 9 9'><span class='ocrx_word' title='bbox 1 1 "
                   "9 9'>" +
                   word + "</span></span></div></body></html>";
        if (name.contains("page"))
            return "<PcGts><Page imageWidth='20' imageHeight='20'><TextRegion><TextLine><Coords "
                   "points='1,1 9,1 9,9 1,9'/><TextEquiv><Unicode>" +
                   word + "</Unicode></TextEquiv></TextLine></TextRegion></Page></PcGts>";
        return "<alto><Layout><Page WIDTH='20' HEIGHT='20'><PrintSpace><TextBlock><TextLine>"
               "<String HPOS='1' VPOS='1' WIDTH='8' HEIGHT='8' CONTENT='" +
               word + "'/></TextLine></TextBlock></PrintSpace></Page></Layout></alto>";
    }

    void write(const QString &name, const QByteArray &word = "harbour")
    {
        writeFile(m_desk->path(name), contentFor(name, word), Durability::Eventual);
    }

    /// The first word of each page, or "-".
    QStringList wordsOf(const Item &item)
    {
        QStringList words;
        for (const Page &page : item.pages) {
            const PageText text = m_desk->workspace().textOf(page.key);
            words.append(text.isEmpty() ? "-" : text.first().first().text);
        }
        return words;
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void textIsFoundByNameAndNotReportedAsSkipped_data()
    {
        QTest::addColumn<QString>("image");
        QTest::addColumn<QString>("text");
        for (const char *text :
             {"p1.xml", "p1.hocr", "p1.html", "p1.TXT", "p1.alto.xml", "p1.png.txt", "P01_ocr.txt",
              "p1.page.xml", "page/p1.xml", "ALTO/p1.xml", "ocr/txt/p1.txt"})
            QTest::newRow(text) << "p1.png" << text;
        QTest::newRow("sibling") << "images/p1.png"
                                 << "alto/p1.xml";
        QTest::newRow("named sibling") << "ms1-scans/p1.png"
                                       << "ms1_hocr/p1.hocr";
        QTest::newRow("only book") << "ms1/p1.png"
                                   << "txt/p1.txt";
        QTest::newRow("uncle") << "images/png/p1.png"
                               << "alto/p1.xml";
        QTest::newRow("two trees") << "images/vol1/p1.png"
                                   << "alto/vol1/p1.xml";
    }

    void textIsFoundByNameAndNotReportedAsSkipped()
    {
        QFETCH(QString, image);
        QFETCH(QString, text);
        write("book/" + image);
        write("book/" + text);
        const ImportReport report = importPath(m_desk->workspace(), m_desk->path("book"), {});
        QCOMPARE(report.remarks + report.outcomes.first().item.warnings, QStringList());
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("book"))), QStringList{"harbour"});
    }

    void aSingleImageAZipAndATableHaveTheirTextToo()
    {
        write("book/images/1.png");
        write("book/alto/1.xml");
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("book/images/1.png"))), QStringList{"harbour"});
        const QString zip =
            saveZip(m_desk->path("a.zip"), {{"1.png", pngOfWidth(20)}, {"txt/1.txt", "quay"}});
        QCOMPARE(wordsOf(m_desk->add(zip)), QStringList{"quay"});
        writeFile(m_desk->path("book/all.csv"), "id,image\na,images/1.png\n");
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("book/all.csv"))), QStringList{"harbour"});

        writeFile(m_desk->path("book/images/own.csv"), "id,image\na,1.png\n");
        const Item confined = m_desk->add(m_desk->path("book/images/own.csv"));
        QCOMPARE(wordsOf(confined), QStringList{"-"});
        VERIFY_CONTAINS(confined.warnings.join(' '), "--allow-outside");
    }

    void anImageWithItsOwnRecordHasItsTextToo()
    {
        write("maps/a.png");
        write("maps/a.alto.xml");
        writeFile(m_desk->path("maps/a.xml"), modsTitled("A map"));
        QCOMPARE(importPath(m_desk->workspace(), m_desk->path("maps"), {}).outcomes.size(), 1);
        const Item item = m_desk->add(m_desk->path("maps"));
        QCOMPARE(item.label(), "A map");
        QCOMPARE(wordsOf(item), QStringList{"harbour"});
    }

    void boxesBeatPlainTextUnlessTheyHoldNoWords()
    {
        for (const char *name : {"book/1.png", "book/2.png", "book/10.png"})
            write(name);
        write("book/1.txt", "plain");
        write("book/ocr/1.hocr", "boxed");
        write("book/2.txt", "plain");
        write("book/page/2.xml", "");
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("book"))), QStringList({"boxed", "plain", "-"}));
    }

    void noPageGetsTheTextOfAnother()
    {
        for (const char *name :
             {"box/vol1/1.png", "box/vol2/1.png", "box/vol2/1.xml", "box/alto/1.xml",
              "box/vol3_alto/1.xml", "box/text/1.png", "box/text/1.txt", "box/vol1/11.txt"})
            write(name);
        writeFile(m_desk->path("box/vol1/1.html"), "<html><body>A gallery</body></html>");
        writeFile(m_desk->path("box/vol1/1.xml"), "<mix><width>20</width></mix>");
        const Item item = m_desk->add(m_desk->path("box/vol1"));
        QCOMPARE(wordsOf(item), QStringList{"-"});
        QCOMPARE(item.warnings, QStringList{"Skipped, as not images: 1.html, 1.xml, 11.txt"});
        VERIFY_CONTAINS(importPath(m_desk->workspace(), m_desk->path("box"), {}).remarks.join(' '),
                        "Skipped " + m_desk->path("box/alto/1.xml"));
    }

    void readingAgainTakesNewChangedAndRemovedText()
    {
        for (const char *name :
             {"book/1.png", "book/2.png", "book/3.png", "book/1.txt", "book/3.txt"})
            write(name);
        const Item before = m_desk->add(m_desk->path("book"));
        write("book/1.txt", "changed");
        write("book/alto/2.xml", "new");
        QFile::remove(m_desk->path("book/3.txt"));
        const Item listed = reread(m_desk->workspace(), before.key, {}, {}).item;
        QVERIFY(listed.masterOf(listed.pages[0]));
        QCOMPARE(wordsOf(m_desk->edit(before.key, [](Item &) {})),
                 QStringList({"changed", "new", "-"}));
        write("book/1.txt", "again");
        reread(m_desk->workspace(), before.key, {}, {});
        QCOMPARE(wordsOf(m_desk->edit(before.key, [](Item &) {})).first(), "again");
    }

    void aDamagedFileOnlyWarns()
    {
        write("book/1.png");
        write("book/2.png");
        writeFile(m_desk->path("book/1.xml"), contentFor("1.xml", "harbour").left(60));
        writeFile(m_desk->path("book/2.xml"), QByteArray(60, 0));
        const Run run = m_desk->recto({"add", "book", "--json"});
        QCOMPARE(run.status, 0);
        QCOMPARE(column(run.assets(), "width"), QStringList({"20", "20"}));
        VERIFY_CONTAINS(run.err, "1.xml");
        VERIFY_CONTAINS(run.err, "The text in 2.xml was not taken");
        QVERIFY(!run.err.contains("Skipped"));
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(TextFilesTest)

} // namespace recto::test

#include "TextFilesTest.moc"
