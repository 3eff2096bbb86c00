#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Zip.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class BatchTest : public QObject
{
    Q_OBJECT

    static QString summaryOf(const Item &item)
    {
        QStringList parts{item.label(), contentModelName(item.contentModel()),
                          item.description.date};
        for (const MetadataEntry &entry : item.description.metadata)
            parts.append(entry.label + '=' + entry.value);
        for (const Asset &asset : assetsOf(item))
            parts.append(asset.page.label + ':' +
                         QString::number(asset.master.value().size.width()));
        return parts.join('|');
    }

    QStringList addZip(const QMap<QString, QByteArray> &entries)
    {
        m_lastRun = m_desk->recto({"add", saveZip(m_desk->path("The Times.zip"), entries)});
        QStringList summaries;
        for (const Item &item : m_desk->workspace().items())
            summaries.append(summaryOf(item));
        return summaries;
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void eachLayoutIsRecognisedAndItsExportReadsBackTheSame_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QByteArray>("more");
        QTest::addColumn<QString>("summary");
        QTest::newRow("book") << "islandora-book"
                              << QByteArray("<name><namePart>Anon</namePart></name>")
                              << "A & B|book||Name=Anon|2:20|10:30";
        QTest::newRow("newspaper")
            << "islandora-newspaper"
            << QByteArray("<originInfo><dateIssued "
                          "encoding='iso8601'>1914-08-04</dateIssued></originInfo>")
            << "A & B|newspaper|1914-08-04|Date issued=1914-08-04|2:20|10:30";
        QTest::newRow("compound") << "islandora-compound" << QByteArray()
                                  << "A & B|compound||Front:30|2:20";
    }

    void eachLayoutIsRecognisedAndItsExportReadsBackTheSame()
    {
        QFETCH(QString, kind);
        QFETCH(QByteArray, more);
        QFETCH(QString, summary);
        QMap<QString, QByteArray> entries{{"one/MODS.xml", modsTitled("A &amp; B", more)},
                                          {"one/10/OBJ.png", pngOfWidth(30)},
                                          {"one/2/OBJ.png", pngOfWidth(20)},
                                          {"one/2/OCR.txt", "War declared"},
                                          {"__MACOSX/one/._2", "x"}};
        if (kind == "islandora-compound") {
            entries["one/structure.xml"] =
                "<islandora_compound_object><child content='one/10'/><child "
                "content='one/2'/></islandora_compound_object>";
            entries["one/10/MODS.xml"] = modsTitled("Front");
        }
        QCOMPARE(addZip(entries), QStringList{summary});
        QCOMPARE(addZip(entries), QStringList{summary});
        const Item item = m_desk->workspace().items().first();
        QCOMPARE(m_desk->workspace().pagesWithText(item.key, "war").size(), 1);

        for (const QString target : {"out", "edited.zip"}) {
            QCOMPARE(m_desk->recto({"export", "--as", kind, "--to", target}).status, 0);
            Desk other;
            const Item read = other.add(m_desk->path(target));
            QCOMPARE(summaryOf(read), summaryOf(m_desk->workspace().items().first()));
            QCOMPARE(other.workspace().pagesWithText(read.key, "war").size(), 1);
            m_desk->edit(item.key, [](Item &each) {
                each.description.metadata += Metadata{{"Shelf", "<7>"}};
            });
        }
        QCOMPARE(readFile(m_desk->path("out/one/MODS.xml")), entries["one/MODS.xml"]);
    }

    void issuesAreDatedAndGroupedInNestedCollections()
    {
        const QByteArray issued =
            "<originInfo><dateIssued encoding='iso8601'>19140804</dateIssued></originInfo>";
        const QString zip =
            saveZip(m_desk->path("The Times.zip"), {{"a/MODS.xml", modsTitled("Tuesday", issued)},
                                                    {"a/1/OBJ.png", pngOfWidth(20)}});
        QCOMPARE(m_desk->recto({"add", zip, "--collection", "Press"}).status, 0);
        QCOMPARE(column(m_desk->recto({"build", "collection/all"}).json().value("items").toArray(),
                        "type"),
                 QStringList{"Collection"});
        VERIFY_CONTAINS(m_desk->recto({"build", "collection/Press"}).out,
                        "/iiif/collection/The-Times");
        QCOMPARE(
            m_desk->recto({"build", "collection/The-Times"}).json().value("items")[0]["navDate"],
            "1914-08-04T00:00:00Z");
    }

    void pairsAndPlainZipsGiveTheirItemsWhichOwnTheirFiles()
    {
        const QByteArray dc = "<oai_dc:dc xmlns:oai_dc='o' xmlns:dc='d'><dc:title>A "
                              "map</dc:title><dc:creator>Anon</dc:creator></oai_dc:dc>";
        QCOMPARE(
            addZip({{"pairs/map1.png", pngOfWidth(20)},
                    {"pairs/map1.png.md5", "0123"},
                    {"pairs/map1.xml.md5", "4567"},
                    {"pairs/map1.xml", dc},
                    {"pairs/map2.png", pngOfWidth(30)},
                    {"scans/1.png", pngOfWidth(40)},
                    {"scans/2.png", pngOfWidth(50)},
                    {"z.pdf", readFile(savePlainPdf(m_desk->path("z.pdf"), 1))}}),
            QStringList({"A map|basic_image||Creator=Anon|map1:20", "map2|basic_image||map2:30",
                         "scans|book||1:40|2:50", "z|book||1:600"}));
        QFile::remove(m_desk->path("The Times.zip"));
        const Item scans = m_desk->edit(m_desk->workspace().itemWithId("scans").value(),
                                        inFormat(MasterFormat::Jpeg));
        QCOMPARE(summaryOf(scans), "scans|book||1:40|2:50");
        QCOMPARE(m_desk->recto({"remove", "map1", "map2", "scans", "z"}).status, 0);
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), QStringList());
    }

    void otherFilesBesideALayoutAreNeitherMistakenNorLost()
    {
        QCOMPARE(addZip({{"batch/one/1/OBJ.md5", "0123"},
                         {"batch/one/1/OBJ.png", pngOfWidth(20)},
                         {"batch/loose.png", pngOfWidth(30)},
                         {"scans/1.png", pngOfWidth(40)},
                         {"scans/2.png", pngOfWidth(50)},
                         {"scans/3.png", pngOfWidth(60)},
                         {"scans/3.xml", modsTitled("A book")}}),
                 QStringList({"one|book||1:20", "batch|basic_image||loose:30",
                              "scans|book||1:40|2:50|3:60"}));
    }

    void aCorrectedRecordIsTakenWhole()
    {
        const auto record = [](const QByteArray &date) {
            return "<mods><titleInfo><nonSort>L'</nonSort><title>Echo</title><partNumber>2"
                   "</partNumber></titleInfo><originInfo><dateCreated>" +
                   date + "</dateCreated></originInfo></mods>";
        };
        addZip({{"a.png", pngOfWidth(20)}, {"a.xml", record("1901-01-02")}});
        QCOMPARE(addZip({{"a.png", pngOfWidth(20)}, {"a.xml", record("1901-03-04")}}),
                 QStringList{"L'Echo. 2|basic_image|1901-03-04|Date created=1901-03-04|a:20"});
    }

    void aStaticExportMadeAgainDropsWhatWasLeftOutAndKeepsOtherItems()
    {
        const Item book = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2));
        m_desk->add(save(quarters({9, 9}), m_desk->path("b.png")));
        writeFile(m_desk->path("notes.txt"), "Finding aid");
        m_desk->add(m_desk->path("notes.txt"));
        writeFile(m_desk->path("site/images/logo.png"), "not ours");
        const QStringList call{"export", "--as",       "static",           "--to",
                               "site",   "--base-url", "https://a.example"};
        VERIFY_CONTAINS(m_desk->recto(call).err, "“notes” has nothing to show");
        m_desk->edit(book.key, [](Item &item) { item.pages[1].excluded = true; });
        QCOMPARE(m_desk->recto(call + QStringList("a")).status, 0);
        QCOMPARE(
            QDir(m_desk->path("site/images")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
            QStringList({"a-0001", "b-0001", "logo.png"}));
        QCOMPARE(filesUnder(m_desk->path("site/text")), QStringList{"a-0001.xml"});
        QCOMPARE(jsonObject(readFile(m_desk->path("site/collection.json")))
                     .value("items")
                     .toArray()
                     .size(),
                 2);

        m_desk->edit(book.key, [](Item &item) { item.delivery.maxUnauthorised = 0; });
        QCOMPARE(m_desk->recto(call + QStringList("b")).status, 0);
        QCOMPARE(filesUnder(m_desk->path("site")).filter(QRegularExpression("/a[-/]")),
                 QStringList());
    }

    void hocrGivesWordBoxes()
    {
        addZip({{"b/1/OBJ.png", pngOfWidth(40)},
                {"b/1/HOCR.html",
                 "<html><div class='ocr_page' title='bbox 0 0 80 40'><span class='ocrx_word' "
                 "title='bbox 10 10 30 20'><em>Fern</em></span></div></html>"}});
        QCOMPARE(m_desk->workspace().textOf(m_desk->workspace().items().first().pages[0].key),
                 PageText({{{"Fern", {5, 5, 10, 5}}}}));
    }

    void anItemIsAddedWholeOrNotAtAll()
    {
        writeFile(m_desk->path("secret.txt"), "secret");
        const QByteArray entity = "<!DOCTYPE mods [<!ENTITY e SYSTEM 'file://" +
                                  m_desk->path("secret.txt").toUtf8() +
                                  "'>]><mods><titleInfo><title>&e;</title></titleInfo></mods>";
        QCOMPARE(addZip({{"good/1/OBJ.png", pngOfWidth(20)},
                         {"short/1/OBJ.png", pngOfWidth(20)},
                         {"short/2/OCR.txt", "x"},
                         {"sly/1/OBJ.png", pngOfWidth(20)},
                         {"sly/MODS.xml", entity}}),
                 QStringList{"good|book||1:20"});
        VERIFY_CONTAINS(m_lastRun.err, "The Times.zip/short/2 has no OBJ file");
        VERIFY_CONTAINS(m_lastRun.err, "declares entities");
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters").size(), 2);
    }

    void entriesCannotEscapeAndExpansionIsCapped()
    {
        QCOMPARE(addZip({{"a.png", pngOfWidth(20)}, {"../../../../escaped.png", pngOfWidth(20)}}),
                 QStringList());
        VERIFY_CONTAINS(m_lastRun.err, "leads outside");
        QCOMPARE(filesUnder(m_desk->path({})).filter("escaped"), QStringList());
        const QString bomb = saveZip(m_desk->path("bomb.zip"), {{"zeros", QByteArray(3 << 20, 0)}});
        VERIFY_CONTAINS(errorOf([&] { extractZip(bomb, m_desk->path("x"), {.grace = 0}); }),
                        "far more than its own size");
    }

    void workbenchGetsParentsBeforeTheirPages()
    {
        m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2));
        QCOMPARE(m_desk->recto({"export", "--as", "workbench", "--to", "wb"}).status, 0);
        const QStringList lines =
            QString(readFile(m_desk->path("wb/input_data/metadata.csv"))).remove('"').split("\r\n");
        QCOMPARE(lines[1], "item:a,,,,a,https://schema.org/Book,");
        QCOMPARE(
            lines[3],
            "a-0002,item:a,2,files/a-0002.jp2,a, 2,http://id.loc.gov/ontologies/bibframe/part,");
        QCOMPARE(cornersOf(pixelsOfFile(m_desk->path("wb/input_data/files/a-0002.jp2"))), "RGBY");
        VERIFY_CONTAINS(readFile(m_desk->path("wb/config.yml")), "allow_missing_files: true");
    }

    void soundVideoAndOtherFilesAreServedAndSubmitted()
    {
        writeFile(m_desk->path("notes.txt"), "Finding aid");
        QCOMPARE(m_desk
                     ->recto({"add", saveRecording(m_desk->path("talk.wav"), false),
                              saveRecording(m_desk->path("film.avi"), true), "notes.txt"})
                     .status,
                 0);
        const EmbeddedServer server(m_desk->workspaceFolder(), {});
        const QJsonValue film = get(server.origin() + "/iiif/item/film").json().value("items")[0];
        QCOMPARE(film["duration"], 1);
        QCOMPARE(film["width"], 64);
        QVERIFY(
            isNear(QImage::fromData(get(film["thumbnail"][0]["id"].toString()).body).pixel(9, 9),
                   0xff0000, 12));
        const net::Answer part =
            get(film["items"][0]["items"][0]["body"]["id"].toString(), {{"Range", "bytes=4-7"}});
        QCOMPARE(part.status, 206);
        QCOMPARE(part.body, "ftyp");
        writeFile(m_desk->path("back.mp3"),
                  get(server.origin() + "/iiif-av/2/1/talk-0001/full/max/default.mp3").body);
        QVERIFY(std::abs(Desk().masterOf(m_desk->path("back.mp3")).duration - 1) < 0.1);
        QCOMPARE(get(server.origin() + "/iiif-img/2/1/film-0001/info.json").status, 404);
        QCOMPARE(get(server.origin() + "/file/2/1/notes-0001").body, "Finding aid");

        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        QCOMPARE(dlcs.asset("film-0001")["deliveryChannels"][0]["policy"], "default-video");
        QCOMPARE(dlcs.asset("notes-0001")["family"], "F");
    }

    void withoutFfmpegItSaysWhatToInstallAndTheRestWorks()
    {
        m_desk->variables["PATH"] = m_desk->path("nothing");
        const Run run = m_desk->recto({"add", savePlainPdf(m_desk->path("a.pdf"), 1),
                                       saveRecording(m_desk->path("talk.wav"), false), "--json"});
        VERIFY_CONTAINS(run.err, "apt install ffmpeg");
        QCOMPARE(run.assets().at(0)["width"], 600);
    }

    void derivativesAreWrittenOut()
    {
        const Master master = m_desk->masterOf(save(quarters({1000, 500}), m_desk->path("a.png")),
                                               inFormat(MasterFormat::Jpeg));
        m_desk->add(saveRecording(m_desk->path("film.mp4"), true));
        QCOMPARE(m_desk->recto({"export", "--as", "derivatives", "--to", "d"}).status, 0);
        QCOMPARE(filesUnder(m_desk->path("d/film-0001")),
                 QStringList({"medium_size.jpg", "mkv.mkv", "mp4.mp4", "techmd.json", "tn.jpg"}));
        QCOMPARE(pixelsOfFile(m_desk->path("d/a-0001/tn.jpg")).size(), QSize(200, 100));
        QCOMPARE(cornersOf(pixelsOfFile(m_desk->path("d/a-0001/jp2.jp2"))), "RGBY");
        const QJsonObject facts = jsonObject(readFile(m_desk->path("d/a-0001/techmd.json")));
        QCOMPARE(facts["colour"], "sRGB");
        QCOMPARE(facts["md5"], runProgram("md5sum", {master.file}).out.left(32));
    }

private:
    std::unique_ptr<Desk> m_desk;
    Run m_lastRun;
};

RECTO_SUITE(BatchTest)

} // namespace recto::test

#include "BatchTest.moc"
