#include "core/base/Files.h"
#include "core/model/ContentsEdits.h"
#include "core/model/ContentsList.h"
#include "core/model/PageEdits.h"
#include "core/model/PageLabels.h"
#include "tests/support/Books.h"
#include "tests/support/Suite.h"

#include <QStringEncoder>

namespace recto::test {

class ContentsTest : public QObject
{
    Q_OBJECT

    static QString listOf(const Item &item)
    {
        return contentsAsList(item).replace("    ", ">").replace('\n', '|');
    }

private Q_SLOTS:
    void aListIsReadHoweverItWasTyped()
    {
        Item item = plainItem(12);
        labelPagesFrom(item, pagesAt(item, "3-"), "1r");
        for (const char *text : {"1 Preface\n3 Psalms\n  4 First\n10 Hymns",
                                 " 1 Preface\r\n\r\n3.\tPsalms \r\n\t4 First\r\n10 Hymns\r\n",
                                 "s1 Preface\r1r Psalms\r\u00a0\u00a01v First\r4v Hymns",
                                 "Preface .... s1\nPsalms . . . . 1r\n   First…1v\nHymns...4v",
                                 "1 Preface\nPsalms .... 1r\n 4 First\n4v Hymns"}) {
            item.contents = contentsFromList(text, item);
            QCOMPARE(listOf(item), "1 Preface|3 Psalms|>4 First|10 Hymns|");
        }
        item.contents = contentsFromList("1r–2v 1914 ... and after", item);
        QCOMPARE(listOf(item), "3-6 1914 ... and after|");
    }

    void aMistakeNamesItsLine()
    {
        const QMap<QString, QString> mistakes{
            {"1 A\n\n4 B", "Line 3: There is no page 4"},
            {"0 A", "Line 1: There is no page 0"},
            {"1 A\nPreface 2", "Line 2: “Preface” is no page"},
            {"2", "Line 1: An entry of the contents needs a title"},
            {"3-1 A", "run backwards"}};
        for (const QString &text : mistakes.keys())
            VERIFY_CONTAINS(errorOf([&] { contentsFromList(text, plainItem(3)); }), mistakes[text]);
    }

    void entriesGoWhereTheirPagesPutThem()
    {
        Item item = plainItem(12);
        addContentsEntry(item, pagesAt(item, "7"), "C");
        addContentsEntry(item, pagesAt(item, "1"), "A");
        addContentsEntry(item, pagesAt(item, "4"), "B");
        QCOMPARE(addContentsEntry(item, pagesAt(item, "3-9"), "Part"), 1);
        addContentsEntry(item, pagesAt(item, "5-6"), "B2");
        addContentsEntry(item, pagesAt(item, "11"), "Index");
        QCOMPARE(listOf(item), "1 A|3-9 Part|>4 B|>5-6 B2|>7 C|11 Index|");
        nestContentsEntry(item, 3, 1);
        QCOMPARE(nudgeContentsEntry(item, 4, -1), 2);
        QCOMPARE(listOf(item), "1 A|3-9 Part|>7 C|>4 B|>>5-6 B2|11 Index|");
        QCOMPARE(moveContentsEntry(item, 3, 1, 1), 1);
        removeContentsEntry(item, 0);
        QCOMPARE(listOf(item), "4 B|>5-6 B2|3-9 Part|>7 C|11 Index|");
    }

    void theyFollowPagesThatAreMovedLeftOutOrLost()
    {
        const Desk desk;
        saveScans(desk, "book", {"a.png", "b.png", "c.png", "d.png", "e.png", "f.png"});
        desk.recto({"add", "book"});
        writeFile(desk.path("toc.txt"),
                  QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                      u"1 Über <b>\n3 Two\n  4 Inner\n6 End\n"));
        QCOMPARE(desk.recto({"edit", "book", "--contents", "toc.txt"}).status, 0);
        QCOMPARE(rangesIn(manifestIn(desk, "book")), "Über <b>(a b) Two(c Inner(d e)) End(f)");
        desk.recto({"edit", "book", "--pages", "3-5", "--move-before", "1"});
        QCOMPARE(rangesIn(manifestIn(desk, "book")), "Two(c Inner(d e)) Über <b>(a b) End(f)");
        desk.recto({"edit", "book", "--pages", "2,6", "--leave-out"});
        QCOMPARE(rangesIn(manifestIn(desk, "book")), "Two(c Inner(e)) Über <b>(a b)");
        QVERIFY(QFile::remove(desk.path("book/a.png")));
        const Run reread = desk.recto({"add", "book", "--json"});
        QCOMPARE(rangesIn(manifestIn(desk, "book")), "Two(c Inner(e)) Über <b>(b)");
        QCOMPARE(column(reread.json().value("items")[0]["contents"].toArray(), "first"),
                 QStringList({"1", "2", "3"}));

        writeFile(desk.path("toc.txt"), "1 One\n9 Nine");
        const Run wrong = desk.recto({"edit", "book", "--contents", "toc.txt"});
        QCOMPARE(wrong.status, 2);
        VERIFY_CONTAINS(wrong.err, "toc.txt: Line 2");
        QCOMPARE(rangesIn(manifestIn(desk, "book")), "Two(c Inner(e)) Über <b>(b)");
    }

    void anOutlineSeedsThemAndFollowsMovedPages()
    {
        Item item = plainItem(4);
        item.outline = {{"One", 1, 0}, {"Two", 3, 0}};
        movePagesBefore(item, pagesAt(item, "3-4"), PageKey(1));
        QCOMPARE(listOf(item), "1 Two|3 One|");
        nudgePages(item, pagesAt(item, "4"), -1);
        QCOMPARE(listOf(item), "1 Two|3 One|");
        renameContentsEntry(item, 1, "First");
        item.outline.clear();
        QCOMPARE(listOf(item), "1 Two|3 First|");
    }
};

RECTO_SUITE(ContentsTest)

} // namespace recto::test

#include "ContentsTest.moc"
