#include "core/base/Files.h"
#include "core/publish/exports/Exports.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Scans.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class RedactionTest : public QObject
{
    Q_OBJECT

    Run recto(const QStringList &arguments) const
    {
        return m_desk->recto(arguments + QStringList("--json"));
    }

    /// It touches "Secret" and no other word.
    Run redact() const { return recto({"edit", "deed", "--redact", "110,190,20,20"}); }

    QString words() const
    {
        QStringList found;
        for (const TextLine &line :
             m_desk->workspace().textOf(m_desk->workspace().items().first().pages[0].key)) {
            for (const Word &word : line)
                found.append(word.text);
        }
        return found.join(' ');
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        PdfMaker pdf;
        pdf.page(
            {300, 400},
            "BT /F1 20 Tf 100 300 Td (Open) Tj 0 -110 Td (Secret) Tj 0 -170 Td (Margin) Tj ET");
        m_added = recto(
            {"add", pdf.save(m_desk->path("deed.pdf")), "--dpi", "72", "--format", "jp2-lossless"});
        QCOMPARE(words(), "Open Secret Margin");
    }

    void itStaysOnWhatItCoversThroughLaterEdits()
    {
        const Run run =
            recto({"edit", "deed", "--redact", "95,185,75,30", "--crop", "50,50,200,300"});
        QCOMPARE(words(), "Open");
        QVERIFY(!QFile::exists(m_added.assets().at(0)["file"].toString()));
        const QImage pixels = pixelsOfFile(run.assets().at(0)["file"].toString());
        QCOMPARE(QList({pixels.pixel(45, 135), pixels.pixel(119, 164), pixels.pixel(44, 135)}),
                 QList({qRgb(0, 0, 0), qRgb(0, 0, 0), qRgb(255, 255, 255)}));

        const Run later = recto({"edit", "deed", "--crop", "none", "--rotate", "90", "--straighten",
                                 "3", "--dpi", "144"});
        QCOMPARE(words(), "Open Margin");
        const QImage turned = pixelsOfFile(later.assets().at(0)["file"].toString());
        QCOMPARE(turned.size(), QSize(800, 600));
        for (int y = 200; y < 330; ++y) {
            for (int x = 380; x < 430; ++x)
                QCOMPARE(turned.pixel(x, y), qRgb(0, 0, 0));
        }
        recto({"edit", "deed", "--redact", "none"});
        QCOMPARE(words(), "Open Secret Margin");
    }

    void noExportHasTheWord()
    {
        writeFile(m_desk->path("batch/letter/1/OCR.txt"), "Dear Secret");
        save(quarters({300, 400}), m_desk->path("batch/letter/1/OBJ.png"));
        recto({"add", "batch"});
        recto({"edit", "deed", "letter", "--redact", "110,190,20,20", "--date", "1914-08-04"});
        QVERIFY(QDir().mkpath(m_desk->path("out")));
        QCOMPARE(recto({"submit", "--site", "out/site"}).status, 0);
        for (const ExportKind &kind : exportKinds()) {
            if (kind.name != "manifest")
                QCOMPARE(recto({"export", "--as", kind.name, "--to", "out/" + kind.name,
                                "--base-url", "https://a.example"})
                             .status,
                         0);
        }
        int withText = 0;
        for (const QString &file : filesUnder(m_desk->path("out"))) {
            const QByteArray bytes =
                file.contains("viewer/") ? QByteArray() : readFile(m_desk->path("out/" + file));
            QVERIFY2(!bytes.contains("Secret"), qPrintable(file));
            withText += int(bytes.contains("Margin"));
        }
        QVERIFY(withText >= 5);
    }

    void whatWouldSendTheSourceIsRefusedByName()
    {
        const StandInDlcs dlcs;
        redact();
        const Run composite = recto(QStringList("submit") + dlcs.options(Route::Composite));
        VERIFY_CONTAINS(composite.out, "would undo the redaction on page 1");
        QCOMPARE(composite.status, 1);

        VERIFY_CONTAINS(
            recto({"edit", "deed", "--redact", "none", "--crop", "0,0,200,200", "--publish-source"})
                .err,
            "would undo the crop of page 1");
        for (const QStringList &call :
             {QStringList("submit") + dlcs.options(),
              {"submit", "--site", "out"},
              {"export", "--as", "static", "--to", "out", "--base-url", "https://a.example"}}) {
            const Run run = recto(call);
            VERIFY_CONTAINS(run.out, "would undo the crop of page 1");
            QCOMPARE(run.status, 1);
        }
        QVERIFY(!dlcs.assets().contains("deed.pdf"));
        QVERIFY(filesUnder(m_desk->path("out")).filter(".pdf").isEmpty());

        recto({"add", save(quarters({40, 60}), m_desk->path("photo.png")), "--channels", "file"});
        const Run fileOnly = recto({"edit", "photo", "--redact", "1,1,5,5"});
        VERIFY_CONTAINS(fileOnly.assets().at(0)["error"].toString(),
                        "would undo this page's redaction");
    }

    void aFileThatComesBackUnderAnotherNameIsLeftOut()
    {
        saveScans(*m_desk, "scans", {"1.png", "2.png"});
        recto({"add", "scans"});
        recto({"edit", "scans", "--pages", "2", "--redact", "1,1,5,5"});
        QVERIFY(QFile::remove(m_desk->path("scans/2.png")));
        save(quarters({70, 60}), m_desk->path("scans/2 again.png"));
        const Run run = recto({"add", "scans"});
        QCOMPARE(run.assets().size(), 1);
        VERIFY_CONTAINS(run.err, "left out or redacted");
    }

    void publishedCopiesAreNamedAndRemoved_data()
    {
        QTest::addColumn<bool>("isSubmittedFirst");
        QTest::newRow("at once") << false;
        QTest::newRow("after submitting again") << true;
    }

    void publishedCopiesAreNamedAndRemoved()
    {
        QFETCH(bool, isSubmittedFirst);
        const StandInDlcs dlcs;
        const QStringList options = dlcs.options(Route::Folder);
        const QString origin = dlcs.destination(Route::Folder).originFolder;
        recto({"edit", "deed", "--publish-source"});
        QCOMPARE(recto(QStringList("submit") + options).status, 0);
        const QStringList earlier = filesUnder(origin);

        QCOMPARE(earlier.size(), 2);

        const QString told = redact().err;
        for (const QString &part :
             earlier + QStringList{"/deed-0001\n", "/deed.pdf", "withdraw deed --revealing"})
            VERIFY_CONTAINS(told, part);
        recto({"edit", "deed", "--no-publish-source"});
        if (isSubmittedFirst)
            VERIFY_CONTAINS(recto(QStringList("submit") + options).err, "still shows in");
        QCOMPARE(recto(QStringList{"withdraw", "--revealing"} + options).status, 0);
        QVERIFY(dlcs.assets().contains("deed.pdf"));

        QCOMPARE(recto(QStringList{"withdraw", "--revealing", "--yes"} + options).status, 0);
        QCOMPARE(dlcs.assets().keys(), isSubmittedFirst ? QStringList("deed-0001") : QStringList());
        QCOMPARE(filesUnder(origin).size(), isSubmittedFirst ? 1 : 0);
        for (const QString &file : earlier)
            QVERIFY(!QFile::exists(origin + '/' + file));
        QVERIFY(!recto({"edit", "deed"}).err.contains("still shows"));
    }

    void onlyACropThatHidesMoreRaisesTheAlarm()
    {
        saveScan(onGround(printedPage(1), {1000, 1400}, {50, 50}), m_desk->path("leaf.png"));
        recto({"add", "leaf.png", "--crop", "auto", "--format", "jpeg"});
        QCOMPARE(recto({"submit", "leaf", "--site", "out"}).status, 0);
        QVERIFY(!recto({"edit", "leaf", "--crop", "auto", "--margin", "2"})
                     .err.contains("still shows"));
        const Run all = recto({"edit", "leaf", "--crop", "auto", "--margin", "20"});
        QCOMPARE(all.assets().at(0)["width"].toInt(), 1000);
        QVERIFY(!all.err.contains("Left whole"));
        QCOMPARE(recto({"check", "leaf"}).out.count("doubtful"), 0);
        VERIFY_CONTAINS(recto({"edit", "leaf", "--crop", "100,100,500,500"}).err, "still shows");
    }

    void aSiteLosesTheEarlierTilesAndWords()
    {
        recto({"submit", "--site", "out"});
        const QStringList tiles = filesUnder(m_desk->path("out")).filter("default.jpg");
        VERIFY_CONTAINS(redact().err, "still shows in");
        QCOMPARE(recto({"submit", "--site", "out"}).status, 0);
        QVERIFY(!tiles.isEmpty());
        for (const QString &file : filesUnder(m_desk->path("out")))
            QVERIFY2(!tiles.contains(file) &&
                         (file.contains("viewer/") ||
                          !readFile(m_desk->path("out/" + file)).contains("Secret")),
                     qPrintable(file));
        QVERIFY(!recto({"edit", "deed"}).err.contains("still shows"));
    }

private:
    std::unique_ptr<Desk> m_desk;
    Run m_added;
};

RECTO_SUITE(RedactionTest)

} // namespace recto::test

#include "RedactionTest.moc"
