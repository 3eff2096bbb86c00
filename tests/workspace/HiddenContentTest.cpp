#include "core/base/Files.h"
#include "core/model/Preparation.h"
#include "core/workspace/FileContent.h"
#include "core/workspace/ItemChange.h"
#include "tests/support/Books.h"
#include "tests/support/MarkedScans.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// What was hidden of a page stays hidden, whatever becomes of the page.
class HiddenContentTest : public QObject
{
    Q_OBJECT

    Run recto(const QStringList &arguments) const { return m_desk->recto(arguments); }
    Run redact(const QString &id, const QString &page) const
    {
        return recto({"edit", id, "--pages", page, "--redact", "210,110,80,60"});
    }

    Item item(const QString &id) const
    {
        return m_desk->workspace().item(m_desk->workspace().itemWithId(id).value()).value();
    }

    /// Of each included page, once converted: the marks in its picture, then those in its words.
    QString shownBy(const QString &id) const
    {
        recto({"edit", id});
        QStringList pages;
        for (const Asset &asset : assetsOf(item(id))) {
            QString shown;
            for (const int mark : MarkFinder().marksIn(asset.master.value().file))
                shown += QChar('A' + mark);
            const QString text = plainTextOf(m_desk->workspace().textOf(asset.page.key));
            pages.append(shown + text.section("xyzzy", 1).left(1));
        }
        return pages.join(',');
    }

    void move(const QString &from, const QString &to) const
    {
        for (const QString suffix : {".png", ".xml"}) {
            copyFile(m_desk->path(from + suffix), m_desk->path(to + suffix));
            QFile::remove(m_desk->path(from + suffix));
        }
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        saveMarkedScan(m_desk->path("book/1"), 0);
        saveMarkedScan(m_desk->path("book/2"), 1);
        QCOMPARE(recto({"add", "book", "--format", "jpeg"}).status, 0);
    }

    void aRedactionOutlastsMovingTheGutter_data()
    {
        QTest::addColumn<bool>("isDealtOut");
        QTest::newRow("in one item") << false;
        QTest::newRow("with each half in its own item") << true;
    }

    void aRedactionOutlastsMovingTheGutter()
    {
        QFETCH(bool, isDealtOut);
        recto({"edit", "book", "--pages", "1", "--split", "0.5"});
        QCOMPARE(shownBy("book"), ",Aa,Bb");
        if (isDealtOut)
            recto({"split", "book", "--at", "2"});
        const QString right = isDealtOut ? "book-2" : "book";
        recto({"edit", right, "--pages", isDealtOut ? "1" : "2", "--redact", "10,110,80,60"});
        // It is not on the left half, so that has nothing to take back.
        recto({"edit", "book", "--pages", "1", "--redact", "none"});
        recto({"edit", "book", "--pages", "1", "--split", "0.85"});
        QCOMPARE(shownBy("book"), isDealtOut ? "" : ",,Bb");

        recto({"edit", "book", "--pages", "1", "--redact", "none"});
        QCOMPARE(shownBy("book"), isDealtOut ? "Aa" : "Aa,,Bb");
        QVERIFY(item(right).pages[isDealtOut ? 0 : 1].redactions.isEmpty());
    }

    void theHalvesStillMeetWhenOneIsUpsideDown()
    {
        recto({"edit", "book", "--pages", "1", "--split", "0.3"});
        recto({"edit", "book", "--pages", "1", "--rotate", "180"});
        const Run run = recto({"edit", "book", "--pages", "1", "--split", "0.85", "--json"});
        QCOMPARE(column(run.assets(), "width"), QStringList({"60", "340", "400"}));
    }

    void undoTakesARedactionOffBothHalves()
    {
        recto({"edit", "book", "--pages", "1", "--split", "0.5"});
        ItemChange step{item("book")};
        step.after = m_desk->workspace().edit(step.before.key, [](Item &stored) {
            redactPages(stored, pagesAt(stored, "2"), {10, 110, 80, 60}, Measured::InMaster);
        });
        QCOMPARE(step.after.pages[0].redactions.size(), 1);
        m_desk->workspace().edit(step.before.key,
                                 [&step](Item &stored) { step.inverse().applyTo(stored); });
        QCOMPARE(item("book").pages, step.before.pages);
    }

    void anotherItemOfTheSameFileIsRedactedButNeverUncovered()
    {
        recto({"add", "book/2.png", "--format", "jpeg"});
        redact("book", "2");
        QCOMPARE(shownBy("2"), "");
        VERIFY_CONTAINS(item("2").warnings.join(' '), "has been redacted too");
        recto({"edit", "2", "--redact", "none"});
        QCOMPARE(shownBy("2"), "Bb");
        QCOMPARE(shownBy("book"), "Aa,");
    }

    void aFileThatComesBackIsHiddenAgain_data()
    {
        QTest::addColumn<QStringList>("hiding");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("shown");
        const QStringList redaction{"--redact", "210,110,80,60"};
        QTest::newRow("redacted") << redaction << "book/2"
                                  << "Aa,";
        QTest::newRow("redacted and renamed") << redaction << "book/7"
                                              << "Aa,";
        QTest::newRow("left out") << QStringList("--leave-out") << "book/2"
                                  << "Aa";
        QTest::newRow("left out and renamed") << QStringList("--leave-out") << "book/7"
                                              << "Aa";
        QTest::newRow("cropped") << QStringList{"--crop", "0,0,200,300"} << "book/2"
                                 << "Aa,";
    }

    void aFileThatComesBackIsHiddenAgain()
    {
        QFETCH(QStringList, hiding);
        QFETCH(QString, name);
        QFETCH(QString, shown);
        recto(QStringList{"edit", "book", "--pages", "2"} + hiding);
        move("book/2", "away");
        recto({"add", "book"});
        QCOMPARE(item("book").pages.size(), 1);
        move("away", name);
        VERIFY_CONTAINS(recto({"add", "book"}).err, "so that has been done again: 2.");
        QCOMPARE(shownBy("book"), shown);
    }

    void itIsHiddenInAnItemThatIsAddedAnewUntilTheCuratorUncoversIt()
    {
        redact("book", "2");
        for (const QString expected : {"Aa,", "Aa,Bb"}) {
            recto({"remove", "book"});
            recto({"add", "book", "--format", "jpeg"});
            QCOMPARE(shownBy("book"), expected);
            recto({"edit", "book", "--redact", "none"});
        }
    }

    void aLeftOutDuplicateDoesNotTakeItsTwinAlong()
    {
        copyFile(m_desk->path("book/2.png"), m_desk->path("book/3.png"));
        recto({"add", "book"});
        recto({"edit", "book", "--pages", "3", "--leave-out"});
        recto({"remove", "book"});
        recto({"add", "book", "--format", "jpeg"});
        QCOMPARE(shownBy("book"), "Aa,Bb");

        recto({"remove", "book"});
        recto({"add", "book", "--format", "jpeg", "--pages", "3"});
        QCOMPARE(shownBy("book"), "B");
    }

    void aPdfsPageIsKnownByItsFileAndFrame()
    {
        recto({"add", savePlainPdf(m_desk->path("deed.pdf"), 3), "--dpi", "72"});
        recto({"edit", "deed", "--pages", "2", "--redact", "1,1,20,20"});
        copyFile(m_desk->path("deed.pdf"), m_desk->path("copy.pdf"));
        recto({"add", "copy.pdf", "--no-convert"});
        QCOMPARE(item("copy").pages[1].redactions, item("deed").pages[1].redactions);
        QVERIFY(item("copy").pages[0].redactions.isEmpty());

        QVERIFY(!item("deed").pages[1].needsRedactionCheck);
        recto({"edit", "deed", "--box", "media", "--no-convert"});
        QVERIFY(item("deed").pages[1].needsRedactionCheck);
    }

    void largeFilesThatDifferInOneByteAreToldApart()
    {
        QByteArray bytes(4 << 20, 'a');
        writeFile(m_desk->path("one"), bytes);
        bytes[100'000] = 'b';
        writeFile(m_desk->path("other"), bytes);
        const FileContent whole = FileContent::of(m_desk->path("one"), bytes.size());
        QVERIFY(ContentOfFile(m_desk->path("one")).is(whole));
        QVERIFY(!ContentOfFile(m_desk->path("other")).is(whole));
        QVERIFY(ContentOfFile(m_desk->path("one")).is(FileContent::of(m_desk->path("one"), 0)));
    }

    void aNewScanUnderARedactionHoldsItsItemBackUntilConfirmed()
    {
        const StandInDlcs dlcs;
        redact("book", "2");
        QCOMPARE(recto({"submit", "--site", "site"}).status, 0);
        const QStringList published = filesUnder(m_desk->path("site"));

        move("book/2", "away");
        move("away", "book/2");
        QVERIFY(!recto({"add", "book"}).err.contains("held back"));

        saveMarkedScan(m_desk->path("book/2"), 2);
        VERIFY_CONTAINS(recto({"add", "book"}).err, "page 2 has changed under its redactions");
        recto({"add", "book"});
        recto({"edit", "book", "--accept", "all"});
        VERIFY_CONTAINS(recto({"check", "--quick"}).out, "unchecked-redaction");
        for (const QStringList &call : {QStringList{"submit", "--site", "site", "--convert"},
                                        QStringList("submit") + dlcs.options(),
                                        {"export", "--as", "pdf", "--to", "book.pdf"}}) {
            const Run run = recto(call);
            VERIFY_CONTAINS(run.err, "is held back");
            QCOMPARE(run.status, 1);
        }
        QCOMPARE(filesUnder(m_desk->path("site")), published);
        QVERIFY(dlcs.assets().isEmpty());

        QCOMPARE(recto({"edit", "book", "--confirm-redactions"}).status, 0);
        QCOMPARE(recto(QStringList("submit") + dlcs.options()).status, 0);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(HiddenContentTest)

} // namespace recto::test

#include "HiddenContentTest.moc"
