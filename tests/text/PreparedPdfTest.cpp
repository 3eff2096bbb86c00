#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/Publication.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Scans.h"
#include "tests/support/Sites.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class PreparedPdfTest : public QObject
{
    Q_OBJECT

    Run exportPdf(const QString &id, const QString &to = "out.pdf") const
    {
        return m_desk->recto({"export", id, "--as", "pdf", "--to", to});
    }

    QString outputOf(const QString &program, QStringList options,
                     const QString &file = "out.pdf") const
    {
        options.append(m_desk->path(file));
        const Run run = runProgram(program, program == "pdftotext" ? options << "-" : options);
        return run.status == 0 && run.err.isEmpty() ? run.out : "Failed: " + run.out + run.err;
    }

    QString publishedPdf() const
    {
        const QStringList files = filesUnder(m_desk->path("site")).filter(".pdf");
        return files.size() == 1 ? "site/" + files.first() : QString();
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        m_desk->recto({"add", saveBookWithChapters(m_desk->path("ferns.pdf")), "--label",
                       "Farne (Süd) \\ 蕨"});
    }

    void itIsTheBookAsPrepared()
    {
        writeFile(m_desk->path("contents"), "1 Front\n2 Ferns\n  3 Bracken\n");
        m_desk->recto({"edit", "ferns", "--labels-from", "1r", "--contents", "contents"});
        m_desk->recto({"edit", "ferns", "--pages", "1", "--leave-out"});
        QCOMPARE(exportPdf("ferns").status, 0);
        VERIFY_CONTAINS(outputOf("qpdf", {"--check"}), "No syntax or stream encoding errors");
        const QString info = outputOf("pdfinfo", {}).simplified();
        VERIFY_CONTAINS(info, "Title: Farne (Süd) \\ 蕨 ");
        VERIFY_CONTAINS(info, "Pages: 2 ");
        VERIFY_CONTAINS(info, "Page size: 144 x 180 pts");
        const QJsonObject json = jsonObject(outputOf("qpdf", {"--json"}).toUtf8());
        QCOMPARE(json["pages"][1]["label"]["/P"], "u:1v");
        QCOMPARE(column(json["outlines"].toArray(), "title"), QStringList("Ferns"));
        QCOMPARE(json["outlines"][0]["kids"][0]["destpageposfrom1"], 2);

        const Item item = m_desk->workspace().items().first();
        m_desk->recto({"add", "out.pdf", "--dpi", "300"});
        const Item again = m_desk->workspace().items().last();
        QVERIFY(psnr(pixelsOfFile(again.masterOf(again.pages[1])->file),
                     pixelsOfFile(item.masterOf(item.pages[2])->file)) > 28);
        QCOMPARE(m_desk->workspace().textOf(again.pages[1].key),
                 m_desk->workspace().textOf(item.pages[2].key));

        exportPdf("ferns", "same.pdf");
        QCOMPARE(readFile(m_desk->path("same.pdf")), readFile(m_desk->path("out.pdf")));
    }

    void itsTextIsInAnyScript()
    {
        const QStringList typed{"Größe ſo (alt)", "הספר נכתב בעיר 1492 Roma", "كتاب السلام",
                                "𠮷野の図書館"};
        QStringList options{"edit", "ferns",      "--pages",
                            "1",    "--add-line", "500,300,40,300=古い地図"};
        for (int row = 0; row < typed.size(); ++row)
            options << "--add-line" << QString("20,%1,400,40=").arg(300 + 60 * row) + typed[row];
        m_desk->recto(options);
        exportPdf("ferns");
        const QString extracted = outputOf("pdftotext", {});
        for (const char *word : {"Größe ſo (alt)", "נכתב", "السلام", "𠮷野の図書館", "古い地図"})
            VERIFY_CONTAINS(extracted, word);
        m_desk->recto({"add", "out.pdf"});
        const QStringList read = linesIn(*m_desk, "out").split('|');
        for (const QString &line : typed)
            QVERIFY2(read.contains(line), qPrintable(read.join('|')));
    }

    void bitonalPagesStayBitonalAndPhotographsShrink()
    {
        const QImage print =
            printedPage(1).convertToFormat(QImage::Format_Mono, Qt::ThresholdDither);
        QVERIFY(QDir().mkpath(m_desk->path("box")) && print.save(m_desk->path("box/1.png")) &&
                print.save(m_desk->path("box/2.png")));
        save(photograph({3000, 4500}), m_desk->path("box/3.jpg"));
        m_desk->recto({"add", "box", "--format", "htj2k"});
        m_desk->recto({"edit", "box", "--pages", "2", "--straighten", "1"});
        exportPdf("box");
        const QStringList images = outputOf("pdfimages", {"-list"}).split('\n');
        VERIFY_CONTAINS(images.value(2).simplified(), "900 1300 gray 1 1 ccitt");
        VERIFY_CONTAINS(images.value(3).simplified(), "900 1300 gray 1 1 ccitt");
        VERIFY_CONTAINS(images.value(4).simplified(), "2000 3000 rgb 3 8 jpeg");
        runProgram("pdfimages",
                   {"-png", "-l", "1", m_desk->path("out.pdf"), m_desk->path("image")});
        QCOMPARE(QImage(m_desk->path("image-000.png")).convertToFormat(QImage::Format_RGB32),
                 print.convertToFormat(QImage::Format_RGB32));
    }

    void severalItemsGoIntoAFolderAndNoSourceIsOverwritten()
    {
        m_desk->recto({"add", savePlainPdf(m_desk->path("plain.pdf"), 2)});
        for (const QString kind : {"pdf", "pdf", "text"})
            QCOMPARE(m_desk->recto({"export", "--as", kind, "--to", "out"}).status, 0);
        QCOMPARE(filesUnder(m_desk->path("out")),
                 QStringList({"ferns.pdf", "ferns.txt", "plain.pdf", "plain.txt"}));
        QCOMPARE(readFile(m_desk->path("out/plain.txt")), "Page 1\n\fPage 2\n\f");
        writeFile(m_desk->path("out/plain.txt"), "My own notes");
        VERIFY_CONTAINS(m_desk->recto({"export", "--as", "text", "--to", "out"}).err, "plain.txt");
        QCOMPARE(readFile(m_desk->path("out/plain.txt")), "My own notes");

        const QByteArray source = readFile(m_desk->path("plain.pdf"));
        VERIFY_CONTAINS(exportPdf("ferns", "plain.pdf").err, "is the source of “plain”");
        VERIFY_CONTAINS(exportPdf("plain", ".").err, "is the source of “plain”");
        QCOMPARE(readFile(m_desk->path("plain.pdf")), source);
        VERIFY_CONTAINS(m_desk->recto({"export", "--as", "pdf", "--to", "all.pdf"}).err,
                        "a file of its own");
    }

    void theDownloadFollowsTheBookAndHidesWhatItHides()
    {
        const auto state = [this] {
            return Publication::in(m_desk->workspace(), m_desk->workspace().items().first()).state;
        };
        m_desk->recto({"edit", "ferns", "--publish-pdf"});
        QCOMPARE(m_desk->recto({"submit", "--site", "site"}).status, 0);
        VERIFY_CONTAINS(outputOf("pdftotext", {}, publishedPdf()), "Pteridium");
        QCOMPARE(state(), Publication::State::Published);

        const Run redacted =
            m_desk->recto({"edit", "ferns", "--pages", "3", "--redact", "0,0,300,375"});
        QVERIFY(!redacted.err.contains("cannot be offered"));
        m_desk->recto({"edit", "ferns", "--pages", "1", "--leave-out"});
        QCOMPARE(m_desk->recto({"submit", "--site", "site"}).status, 0);
        VERIFY_CONTAINS(outputOf("pdfinfo", {}, publishedPdf()).simplified(), "Pages: 2 ");
        QVERIFY(!outputOf("pdftotext", {}, publishedPdf()).contains("Pteridium"));
        QCOMPARE(manifestIn(*m_desk, "ferns")["rendering"][0]["format"], "application/pdf");
    }

    void aFolderOffersItOnADlcs()
    {
        const StandInDlcs dlcs;
        saveScans(*m_desk, "box", {"1.png", "2.png"});
        m_desk->recto({"remove", "ferns"});
        m_desk->recto({"add", "box", "--publish-pdf"});
        const auto state = [this] {
            return Publication::in(m_desk->workspace(), m_desk->workspace().items().first()).state;
        };
        const Destination destination = dlcs.destination(Route::Folder);
        QCOMPARE(outcomeOf(submitAll(*m_desk, destination)), "complete");
        QCOMPARE(state(), Publication::State::Published);
        m_desk->recto({"edit", "box", "--label", "Another title"});
        QCOMPARE(state(), Publication::State::ChangedSince);
        QCOMPARE(outcomeOf(submitAll(*m_desk, destination)), "complete");
        QCOMPARE(state(), Publication::State::Published);
        exportPdf("box");
        QCOMPARE(Publication::in(m_desk->workspace(), m_desk->workspace().items().first())
                     .entries["box.pdf"]
                     .intent.sha256,
                 sha256OfFile(m_desk->path("out.pdf")));
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(PreparedPdfTest)

} // namespace recto::test

#include "PreparedPdfTest.moc"
