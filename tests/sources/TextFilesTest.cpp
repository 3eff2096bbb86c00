#include "core/base/Files.h"
#include "core/sources/Import.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/Suite.h"
#include "tests/support/TiffMaker.h"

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

    /// Pages with the words "one", "two" and "three". A "#" in `title` becomes each one's number,
    /// counted down.
    void writeBook(const QString &name, const QString &title = {})
    {
        const bool isAlto = name.endsWith(".xml");
        QString pages;
        int number = 3;
        for (const QString word : {"one", "two", "thr\u00e9e"}) {
            pages += isAlto
                         ? "<Page><TextLine><String CONTENT='" + word + "'/></TextLine></Page>"
                         : "<div title='" + QString(title).replace('#', QString::number(number--)) +
                               "' class='ocr_page'><p class='ocr_line'>" + word + "</p></div>";
        }
        const QString whole =
            isAlto ? "<?xml version='1.0' encoding='latin1'?><alto><Layout>%1</Layout></alto>"
                   : "<html><meta charset=latin1 content='ocr_page'><body>%1</body></html>";
        writeFile(m_desk->path(name), whole.arg(pages).toLatin1());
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

    void oneFileMayHoldTheWholeBook_data()
    {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("words");
        const QList<std::array<const char *, 5>> rows{
            {"by names", "log", "log/all.hocr", R"(image "C:\in\P#.tif"; bbox 0 0 20 20)",
             "thrée two one"},
            {"escaped names", "log", "log/ocr/all.html", "image &quot;p#.png&quot;",
             "thrée two one"},
            {"in order", "log_png", "log_hocr.html", "image \"unknown\"", "one two thrée"},
            {"only book", "images", "text.hocr", "image \"/tmp/#.ppm\"", "one two thrée"},
            {"ALTO", "images", "alto/log.xml", "", "one two thrée"}};
        for (const auto &[name, folder, text, title, words] : rows)
            QTest::newRow(name) << folder << text << title << words;
    }

    void oneFileMayHoldTheWholeBook()
    {
        QFETCH(QString, folder);
        QFETCH(QString, text);
        QFETCH(QString, title);
        QFETCH(QString, words);
        for (const QString name : {"p1.png", "p2.png", "p3.png"})
            write("in/" + folder + '/' + name);
        write("in/" + folder + "/p2.txt", "plain");
        writeBook("in/" + text, title);
        QCOMPARE(importPath(m_desk->workspace(), m_desk->path("in"), {}).remarks, QStringList());
        const Item item = m_desk->add(m_desk->path("in"));
        QCOMPARE(wordsOf(item).join(' '), words);
        QCOMPARE(item.warnings, QStringList());
    }

    void aBooksTextGoesToNoOtherPages()
    {
        for (const QString name : {"a/1.png", "a/2.png", "b/1.png", "b/2.png", "b/3.png"})
            write("in/" + name);
        writeBook("in/a.hocr");
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("in/b"))).join(' '), "- - -");
        const Item item = m_desk->add(m_desk->path("in/a"));
        QCOMPARE(wordsOf(item).join(' '), "- -");
        VERIFY_CONTAINS(item.warnings.join(' '), "it has 3 pages for 2 images");
        writeBook("in/a.hocr", "image \"#.png\"");
        QCOMPARE(wordsOf(m_desk->add(m_desk->path("in/a"))).join(' '), "thrée two");
    }

    void aTiffOfSeveralPagesHasTheTextOfEach()
    {
        const QString tiff =
            saveTiffPages(m_desk->path("log.tif"), QList<TiffPage>(3, {quarters({20, 20})}));
        writeBook("log.hocr", "image \"log.tif\"");
        QCOMPARE(wordsOf(m_desk->add(tiff)).join(' '), "one two thrée");
    }

    void textInAnotherFormatIsNamed()
    {
        write("book/1.png");
        writeFile(m_desk->path("book/1.xml"), "<document xmlns='http://www.abbyy.com/x.xml'/>");
        QCOMPARE(m_desk->add(m_desk->path("book")).warnings,
                 QStringList("The text in 1.xml was not taken: Recto does not read FineReader XML. "
                             "Export it as ALTO, hOCR or PAGE XML."));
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
