#include "core/base/Digest.h"
#include "core/base/Files.h"
#include "core/base/Zip.h"
#include "core/model/ContentsList.h"
#include "core/model/Languages.h"
#include "core/model/PageLabels.h"
#include "tests/support/Books.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

namespace recto::test {

class MetsTest : public QObject
{
    Q_OBJECT

    /// Three pages, listed out of order. Each group is its USE and its files' address, with # for
    /// the page's number.
    void writeRecord(const QString &name, const QList<std::pair<QString, QString>> &groups,
                     const QString &fileAttributes = {}) const
    {
        QString files;
        QMap<int, QString> pointers;
        for (const auto &[use, address] : groups) {
            files += "<m:fileGrp USE='" + use + "'>";
            for (int page = 1; page <= 3; ++page) {
                const QString id = use + QString::number(page);
                files += "<m:file ID='" + id + "' " + (page == 2 ? fileAttributes : QString()) +
                         "><m:FLocat x:href='" +
                         QString(address).replace("#", QString::number(page)) + "'/></m:file>";
                pointers[page] += "<m:fptr FILEID='" + id + "'/>";
            }
            files += "</m:fileGrp>";
        }
        writeFile(
            m_desk->path(name),
            QString(
                // In a raw string, moc would take the addresses for comments and find no test.
                "<m:mets xmlns:m='http://www.loc.gov/METS/' xmlns:x='http://www.w3.org/1999/xlink'>"
                R"(<m:dmdSec ID="D1"><m:mdWrap><m:xmlData><mods><titleInfo><title>A song</title></titleInfo></mods></m:xmlData></m:mdWrap></m:dmdSec>
<m:dmdSec ID="D0"><m:mdWrap><m:xmlData><mods><titleInfo><title>Lieder</title></titleInfo><originInfo><dateIssued>1619</dateIssued></originInfo>
<accessCondition>Public Domain Mark 1.0</accessCondition></mods></m:xmlData></m:mdWrap></m:dmdSec><m:fileSec>%1</m:fileSec>
<m:structMap TYPE="LOGICAL"><m:div LABEL="Series"><m:mptr/><m:div ID="L0" DMDID="D0"><m:div ID="L1" TYPE="title_page"/><m:div ID="L2" DMDID="D1"><m:div ID="L3" LABEL="Refrain"/></m:div><m:div ID="L4" TYPE="binding"/></m:div></m:div></m:structMap>
<m:structMap TYPE="PHYSICAL"><m:div><m:div ID="P3" ORDER="10" ORDERLABEL="1v" TYPE="page">%4</m:div><m:div ID="P1" ORDER="1" ORDERLABEL=" - " TYPE="page">%2</m:div><m:div ID="P2" ORDER="2" ORDERLABEL="1r" TYPE="page">%3</m:div></m:div></m:structMap>
<m:structLink><m:smLink x:from="L1" x:to="P1"/><m:smLink x:from="L2" x:to="P3"/><m:smLink x:from="L2" x:to="P2"/><m:smLink x:from="L3" x:to="P3"/><m:smLink x:from="L4" x:to="P9"/></m:structLink></m:mets>)")
                .arg(files, pointers[1], pointers[2], pointers[3])
                .toUtf8());
    }

    Run add(const QStringList &arguments) const
    {
        return m_desk->recto(QStringList{"add", "--json"} + arguments);
    }

    static QString widthsIn(const Run &run) { return column(run.assets(), "width").join(' '); }

    QString wordsOn(int page, int item = 0) const
    {
        QStringList words;
        for (const TextLine &line :
             m_desk->workspace().textOf(m_desk->workspace().items().at(item).pages.at(page).key)) {
            for (const auto &[text, box, confidence] : line)
                words.append(
                    QString("%1@%2,%3+%4").arg(text).arg(box.x()).arg(box.y()).arg(box.width()));
        }
        return words.join(' ');
    }

    void writeBag() const
    {
        saveScans(*m_desk, "bag/data", {"1.png", "2 ä%.png"});
        writeFile(m_desk->path("bag/data/notes.txt"), "Notes");
        QString manifest;
        for (const QString &name : filesUnder(m_desk->path("bag")))
            manifest += digestOfFile(m_desk->path("bag/" + name), "sha512") + "  " +
                        QString(name).replace('%', "%25") + "\r\n";
        writeFile(m_desk->path("bag/manifest-sha512.txt"), manifest.toUtf8());
        writeFile(m_desk->path("bag/bagit.txt"), "BagIt-Version: 1.0\n");
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScans(*m_desk, "book/MAX", {"1.tif", "2.tif", "3.tif"});
        for (const QString name : {"DEFAULT/1.jpg", "DEFAULT/2.jpg", "DEFAULT/3.jpg", "BIN/1.png",
                                   "BIN/2.png", "BIN/3.png"})
            save(quarters({name.startsWith('D') ? 20 : 100, 30}), m_desk->path("book/" + name));
    }

    void aFolderOrAZipIsReadThroughItsRecord()
    {
        writeRecord("book/mets.xml", {{"DEFAULT", "DEFAULT/#.jpg"},
                                      {"MAX", "file://MAX/#.tif"},
                                      {"OCR-D-IMG-BIN", "BIN/#.png"}});
        writeZip(m_desk->path("book"), m_desk->path("packed.zip"));
        const Run run = add({"book", "packed.zip"});
        QCOMPARE(run.status, 0);
        QCOMPARE(column(run.json().value("items").toArray(), "id"),
                 QStringList({"book", "packed"}));
        QCOMPARE(widthsIn(run), "40 42 44");
        for (const char *id : {"book", "packed"}) {
            const QJsonValue manifest = manifestIn(*m_desk, id);
            QCOMPARE(manifest["label"]["none"][0], "Lieder");
            QCOMPARE(manifest["navDate"], "1619-01-01T00:00:00Z");
            QCOMPARE(manifest["rights"], "http://creativecommons.org/publicdomain/mark/1.0/");
            QCOMPARE(rangesIn(manifest), "Title page([1]) A song(1r Refrain(1v))");
        }
        QCOMPARE(add({"book/mets.xml"}).assets(), run.assets());
        QVERIFY(QFile::rename(m_desk->path("book"), m_desk->path("moved")));
        QCOMPARE(m_desk->recto({"relink", "book", "--to", "moved"}).status, 0);
        QCOMPARE(add({"moved"}).assets(), run.assets());
    }

    void aLesserGroupStandsInAndSaysSo()
    {
        writeRecord("book/mets.xml", {{"OCR-D-IMG-BIN", "BIN/#.png"},
                                      {"DEFAULT", "DEFAULT/#.jpg"},
                                      {"MASTER", "absent/m#.tif"}});
        const Run run = add({"book"});
        QCOMPARE(widthsIn(run), "20 20 20");
        VERIFY_CONTAINS(run.err,
                        "taken from the group DEFAULT, since those of MASTER are not here");
    }

    void filesThatCameWithItGoBeforeItsAddresses()
    {
        writeRecord("book/mets.xml", {{"DEFAULT", "https://scans.invalid/800/#.jpg"},
                                      {"PRESENTATION", "file:///opt/goobi/12/MAX/#.tif"}});
        QCOMPARE(widthsIn(add({"book"})), "40 42 44");
    }

    void hostsAndOtherFoldersNeedConsent()
    {
        const WebHost host(m_desk->path("book"));
        writeRecord("remote/far.xml", {{"MAX", host.url() + "/MAX/#.tif"}});
        writeRecord("outside/near.xml", {{"MAX", "../book/MAX/#.tif"}});
        const Run refused = add({"remote", "outside"});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "Allow it with --allow-host 127.0.0.1");
        VERIFY_CONTAINS(refused.err, "Allow it with --allow-outside");
        QVERIFY(m_desk->workspace().items().isEmpty());
        const Run fetched = add({"remote", "--allow-host", "127.0.0.1"});
        QCOMPARE(widthsIn(fetched), "40 42 44");
        QCOMPARE(add({"remote"}).assets(), fetched.assets());
        QCOMPARE(widthsIn(add({"outside", "--allow-outside"})), "40 42 44");
    }

    void aRecordWithoutPagesOrImagesIsRefusedByName()
    {
        writeFile(
            m_desk->path("series.xml"),
            "<mets><structMap TYPE='LOGICAL'><div><div><mptr/></div></div></structMap></mets>");
        writeRecord("alone/record.xml", {{"MAX", "MAX/#.tif"}});
        const Run run = add({"series.xml", "alone"});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "series.xml is a METS record without pages");
        VERIFY_CONTAINS(run.err, "record.xml names the image MAX/1.tif, which is missing");
        QVERIFY(m_desk->workspace().items().isEmpty());
    }

    void itsTextIsScaledAndInReadingOrder()
    {
        writeFile(
            m_desk->path("book/ocr/1.xml"),
            R"(<alto><Description><MeasurementUnit>mm10</MeasurementUnit></Description><Layout><Page WIDTH="400" HEIGHT="600"><PrintSpace><TextBlock>
<TextLine><String CONTENT="Frie" HPOS="100" VPOS="200" WIDTH="150" HEIGHT="50"/><HYP CONTENT="-"/></TextLine></TextBlock></PrintSpace></Page></Layout></alto>)");
        writeFile(
            m_desk->path("book/ocr/2.xml"),
            R"(<PcGts><Page imageWidth="84" imageHeight="120"><ReadingOrder><OrderedGroup><RegionRefIndexed regionRef="a" index="1"/><RegionRefIndexed regionRef="b" index="0"/></OrderedGroup></ReadingOrder>
<TextRegion id="a"><TextLine><Coords points="0,40 40,40 40,50"/><TextEquiv><Unicode>to end</Unicode></TextEquiv></TextLine></TextRegion>
<TextRegion id="b"><TextLine><Word><Coords points="10,20 30,30"/><TextEquiv><Unicode>Start</Unicode></TextEquiv></Word></TextLine></TextRegion></Page></PcGts>)");
        for (const char *page : {"1", "2", "3"})
            writeFile(m_desk->path("book/seg/") + page + ".xml", "<PcGts><Page/></PcGts>");
        writeRecord("book/mets.xml",
                    {{"MAX", "MAX/#.tif"}, {"OCR-D-OCR", "ocr/#.xml"}, {"OCR-D-SEG", "seg/#.xml"}});
        QCOMPARE(add({"book"}).status, 0);
        QCOMPARE(wordsOn(0), "Frie-@10,20+15");
        QCOMPARE(wordsOn(1), "Start@5,10+10 to@0,20+6 end@10,20+10");
    }

    void aPageThatFailsItsChecksumFailsInItsPlace()
    {
        const QString right = digestOfFile(m_desk->path("book/MAX/2.tif"), "md5");
        writeRecord("book/mets.xml", {{"MAX", "MAX/#.tif"}},
                    "CHECKSUMTYPE='MD5' CHECKSUM='" + QString(32, '0') + "'");
        const Run run = add({"book"});
        QCOMPARE(run.status, 1);
        QCOMPARE(widthsIn(run), "40  44");
        VERIFY_CONTAINS(run.assets().at(1)["error"].toString(),
                        "2.tif fails its MD5 checksum in mets.xml");
        VERIFY_CONTAINS(run.err, "checksums in mets.xml. Verified: 0. Failed: 1.");
        writeRecord("book/mets.xml", {{"MAX", "MAX/#.tif"}},
                    "CHECKSUMTYPE='MD5' CHECKSUM='" + right.toUpper() + "'");
        QCOMPARE(widthsIn(add({"book"})), "40 42 44");
    }

    void checksumFilesBesideScansAreVerified()
    {
        const QString folder = m_desk->path("book/MAX/");
        writeFile(folder + "1.tif.md5", "MD5 (/elsewhere/1.tif) = " +
                                            digestOfFile(folder + "1.tif", "md5").toUtf8() + '\n');
        writeFile(folder + "2.sha256", QByteArray(64, 'a'));
        writeFile(folder + "all.md5",
                  QByteArray(32, 'b') + " *3.tif\n" + QByteArray(32, 'c') + "  other.tif\n");
        const Run run = add({"book/MAX"});
        QCOMPARE(widthsIn(run), "40  ");
        VERIFY_CONTAINS(run.err, "2.tif fails its SHA256 checksum in 2.sha256");
        VERIFY_CONTAINS(run.err, "3.tif fails its MD5 checksum in all.md5");
        QVERIFY(!run.err.contains("Skipped"));
        QCOMPARE(add({"book/MAX", "--no-convert"}).status, 1);
    }

    void aBagIsReadAsItsPayload()
    {
        writeBag();
        const Run sound = add({"bag"});
        QCOMPARE(sound.status, 0);
        QCOMPARE(column(sound.assets(), "id"), QStringList({"bag-0001", "bag-0002"}));

        save(quarters({50, 60}), m_desk->path("bag/data/2 ä%.png"));
        writeFile(m_desk->path("bag/data/notes.txt"), "Changed");
        QVERIFY(QFile::rename(m_desk->path("bag/data/1.png"), m_desk->path("bag/data/0.png")));
        writeZip(m_desk->path("bag"), m_desk->path("sent.zip"));
        for (const char *source : {"bag", "sent.zip"}) {
            const Run run = add({source});
            QCOMPARE(run.status, 1);
            QCOMPARE(widthsIn(run), "40 ");
            for (const char *part : {"2 ä%.png fails its SHA512", "notes.txt fails",
                                     "data/1.png is listed in manifest-sha512.txt, but is missing",
                                     "such as data/0.png"})
                VERIFY_CONTAINS(run.err, part);
        }
    }

    void anExportReadsBackAsTheSameItem()
    {
        const Item added = m_desk->add(savePlainPdf(m_desk->path("ms.pdf"), 5));
        const Item item = m_desk->edit(added.key, [](Item &each) {
            each.pages[4].excluded = true;
            each.pages[1].metadata = {{"Hand", "B"}};
            labelPagesFrom(each, pagesAt(each, "2-"), "1r");
            each.contents = contentsFromList("1 <Preface>\n2-4 Psalms\n 3-3 First", each);
            each.delivery = {.roles = {"https://a.example/staff"}, .maxUnauthorised = 200};
            each.description = {"Psalter & hours",
                                "Two\nlines",
                                {{"Shelf", "W.102"}, {"Shelf", "Old 7"}, {"Empty", ""}},
                                "http://creativecommons.org/licenses/by/4.0/",
                                {"Credit", "Walters"},
                                {"A museum", "https://a.example", "https://a.example/logo.png"},
                                "right-to-left",
                                "paged",
                                "c. 1300",
                                3,
                                "en",
                                {{"de",
                                  {"Psalter und Stunden",
                                   "Zwei",
                                   {"Nachweis", "Walters, Baltimore"},
                                   {{"Shelf", {"Signatur", {"W.102", "Alt 7"}}}}}},
                                 {"fr", {.details = {{"Shelf", {"Cote"}}}}}}};
        });
        const QStringList exportCall{"export", "ms", "--as", "mets", "--to", "out"};
        QCOMPARE(m_desk->recto(exportCall).status, 0);
        QCOMPARE(m_desk->recto(exportCall).status, 0);
        QCOMPARE(add({"out"}).status, 0);
        const Item again = m_desk->workspace().items().last();
        QCOMPARE(again.description.toJson(), item.description.toJson());
        QCOMPARE(again.delivery, item.delivery);
        QCOMPARE(labelsIn(again), "1 1r 1v 2r");
        QCOMPARE(again.pages[1].metadata, item.pages[1].metadata);
        QCOMPARE(rangesIn(manifestIn(*m_desk, again.id)), "<Preface>(1) Psalms(1r First(1v) 2r)");
        QCOMPARE(rangesIn(manifestIn(*m_desk, "ms")), "<Preface>(1) Psalms(1r First(1v) 2r)");
        QCOMPARE(wordsOn(3, 1), wordsOn(3, 0));
        QVERIFY(wordsOn(3, 1).startsWith("Page@"));
        VERIFY_CONTAINS(m_desk->recto(exportCall).err, "is the source of an item");
    }

    void aShorterExportLeavesNoEarlierPageAndNoOtherRecordIsReplaced()
    {
        add({"book/MAX"});
        const QStringList exportCall{"export", "--as", "mets", "--to", "out"};
        m_desk->recto(exportCall);
        m_desk->recto({"edit", "MAX", "--pages", "1-2", "--leave-out"});
        QCOMPARE(m_desk->recto(exportCall).status, 0);
        QCOMPARE(filesUnder(m_desk->path("out")),
                 QStringList({"MAX/images/00000001.jp2", "MAX/mets.xml"}));
        writeRecord("out/MAX/mets.xml", {{"MAX", "images/#.jp2"}});
        QCOMPARE(m_desk->recto(exportCall).status, 1);
        VERIFY_CONTAINS(readFile(m_desk->path("out/MAX/mets.xml")), "Lieder");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(MetsTest)

} // namespace recto::test

#include "MetsTest.moc"
