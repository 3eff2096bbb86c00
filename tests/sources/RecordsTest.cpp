#include "core/sources/records/Records.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/server/EmbeddedServer.h"
#include "core/sources/records/NumberFormat.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <QStringEncoder>

namespace recto::test {

class RecordsTest : public QObject
{
    Q_OBJECT

    static QString summaryOf(const Table &table)
    {
        QStringList lines{table.columns.join('|').toLower()};
        for (const Table::Row &row : table.rows) {
            QStringList cells;
            for (const Cell &cell : row.cells)
                cells.append(cell.join('+'));
            lines.append(cells.join('|'));
        }
        return lines.join('/');
    }

    QString tableOf(const QString &name, const QByteArray &bytes) const
    {
        writeFile(m_desk->path(name), bytes);
        QString summary;
        const QString error =
            errorOf([&] { summary = summaryOf(readTable(m_desk->path(name), {})); });
        return summary.isEmpty() ? error : summary;
    }

    static QStringList errorsIn(const Run &run)
    {
        return column(run.json().value("items").toArray(), "error");
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void aTableAsPeopleSaveItReadsAsACleanOne_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString clean =
            "id,title,image\n007,\"Café, \"\"north\"\"\nside\",a.png\n8,5\" disc,b.png\n";
        const QString semicolons =
            "id;title;image\n007;\"Café, \"\"north\"\"\nside\";a.png\n8;5\" disc;b.png";
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("mark") << "\xef\xbb\xbf" + clean.toUtf8();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean));
        QTest::newRow("UTF-16, unmarked")
            << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(clean));
        QTest::newRow("Windows-1252") << clean.toLatin1();
        QTest::newRow("semicolons") << semicolons.toUtf8();
        QTest::newRow("tabs") << QString(semicolons).replace(';', '\t').toUtf8();
        QTest::newRow("sep=") << "sep=;\r\n" + semicolons.toUtf8();
        QTest::newRow("CRLF") << QString(clean).replace("\n", "\r\n").toUtf8();
        QTest::newRow("CR") << QString(clean).replace('\n', '\r').toUtf8();
        QTest::newRow("empty rows")
            << "\n" + QString(clean).replace("\n8", "\n,,\n\n8").toUtf8() + ",,\n";
        QTest::newRow("title") << "Maps of the county,,\nExported,2020,\n\n" + clean.toUtf8();
        QTest::newRow("wide title") << "Maps,of the county,2020\n" + clean.toUtf8();
        QTest::newRow("headings")
            << QString(clean).replace("id,title,image", " ID , Title,IMAGE,").toUtf8();
    }

    void aTableAsPeopleSaveItReadsAsACleanOne()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(tableOf("maps.csv", bytes),
                 "id|title|image/007|Café, \"north\"\nside|a.png/8|5\" disc|b.png");
    }

    void aQuotedWordAtTheStartOfACellRunsNoRowsTogether()
    {
        QCOMPARE(tableOf("a.tsv", "id\ttitle\timage\n1\t\"Endeavour\" at sea\ta.png\n2\tThe "
                                  "\"Bounty\"\tb.png\n"),
                 "id|title|image/1|\"Endeavour\" at sea|a.png/2|The \"Bounty\"|b.png");
        QCOMPARE(tableOf("a.csv",
                         "title,image\n\"The \"Bounty\" at sea, 1787\",a.png\n\"A\" B,\"b.png\"\n"),
                 "title|image/The \"Bounty\" at sea, 1787|a.png/\"A\" B|b.png");
        VERIFY_CONTAINS(tableOf("a.csv", "title,image\n\"Open,a.png\n\"Shut\",b.png\n"),
                        "In row 2 of a.csv a quotation mark is never closed");
    }

    void aLoneColumnKeepsItsListsOfImages()
    {
        QCOMPARE(tableOf("a.csv", "image\na.jpg;b.jpg\nc.jpg;d.jpg\n"),
                 "image/a.jpg;b.jpg/c.jpg;d.jpg");
    }

    void aNumberReadsAsItsFormatShowsIt()
    {
        const QList<std::tuple<double, QString, QString>> cases{
            {1998.1, "0.00", "1998.10"},
            {7, R"("MS "000)", "MS 007"},
            {12007, R"(0000\-000)", "0012-007"},
            {1234567.5, "#,##0.0#", "1,234,567.5"},
            {0.5, "0.0%", "50.0%"},
            {-3, "0;[Red](0)", "(3)"},
            {-3.25, "General", "-3.25"},
            {2.5, "[$€-407] 0.00", "€ 2.50"},
            {1.5, "# ?/?", "1.5"},
            {12, "@", "12"},
            {5330, "yyyy", "1914"},
            {-18199, "yyyy-mm-dd;@", "1850-03-03"},
            {5330, "mmm\\ yy", "1914-08"},
            {5330.5, "dd/mm/yyyy hh:mm", "1914-08-04 12:00:00"},
            {210 / 86'400.0, "mm:ss", "00:03:30"},
            {1.0625, "[h]:mm:ss", "25:30:00"}};
        for (const auto &[number, format, shown] : cases)
            QCOMPARE(numberAsShown(number, format), shown);
    }

    void aRowsPathDecidesBetweenFilesOfOneName()
    {
        writeFile(m_desk->path("vol1/1.png"), pngOfWidth(30));
        writeFile(m_desk->path("vol2/1.png"), pngOfWidth(40));
        writeFile(m_desk->path("t.csv"), "file,note\nvol1/1.png,First\nvol2/1.png,Second\n");
        const auto noteOf = [this](int item) {
            return m_desk->workspace().items().at(item).pages[0].metadata.value(1).value;
        };
        m_desk->add(m_desk->path("vol1"));
        VERIFY_CONTAINS(m_desk->recto({"add", "t.csv", "--match"}).err, "Row 3 of t: No item");
        QCOMPARE(noteOf(0), "First");
        m_desk->add(m_desk->path("vol2"));
        QCOMPARE(m_desk->recto({"add", "t.csv", "--match"}).status, 0);
        QCOMPARE(noteOf(0) + noteOf(1), "FirstSecond");
    }

    void aTableThatChangesOrMovesIsFollowed()
    {
        savePlainPdf(m_desk->path("a.pdf"), 2);
        writeFile(m_desk->path("old/set/a.pdf"), readFile(m_desk->path("a.pdf")));
        writeFile(m_desk->path("old/t.csv"),
                  "id,title,alt,image\n1,One,Eins,set\n2,Two,Zwei,set\n");
        QCOMPARE(m_desk->recto({"add", "old/t.csv", "--json"}).assets().size(), 2);
        writeFile(m_desk->path("old/t.csv"), "id,title,alt,image\n1,One,Eins,set\n");
        VERIFY_CONTAINS(m_desk->recto({"add", "old/t.csv", "--title-field", "alt"}).err,
                        "no longer has the item t-2");
        QCOMPARE(m_desk->workspace().items().first().label(), "Eins");

        QVERIFY(QDir().rename(m_desk->path("old"), m_desk->path("new")));
        QCOMPARE(m_desk->recto({"relink", "t-1", "--to", "new/t.csv"}).status, 0);
        QCOMPARE(m_desk->workspace().items().first().pages[1].file, m_desk->path("new/set/a.pdf"));
        QCOMPARE(m_desk->recto({"add", "new/t.csv"}).status, 0);
        QCOMPARE(m_desk->workspace().items().size(), 2);
    }

    void whatIsAmbiguousIsNamed()
    {
        VERIFY_CONTAINS(tableOf("a.csv", "1,A map,a.png\n2,A plan,b.png\n"),
                        "where headings were expected");
        VERIFY_CONTAINS(tableOf("a.csv", "id,image\n1,\"a.png\n2,b.png\n"),
                        "In row 2 of a.csv a quotation mark is never closed");
        VERIFY_CONTAINS(tableOf("a.csv", "id,Image,image\n1,a,b\n"), "two columns called");
        VERIFY_CONTAINS(tableOf("a.csv", "id,title\n1,\xca\xe0\xf0\xf2\xe0\n"),
                        "neither UTF-8 nor Windows-1252");
        QCOMPARE(summaryOf(readTable(m_desk->path("a.csv"), {.encoding = "windows-1251"})),
                 "id|title/1|Карта");
        VERIFY_CONTAINS(tableOf("a.json", "[{\"id\": 1, \"id\": 2}]"), "“id” twice");
        VERIFY_CONTAINS(tableOf("a.json", "[{\"id\": 1},]"), "not valid JSON");
    }

    void aWorkbooksCellsReadAsTheyAreShown()
    {
        const QString path = saveZip(
            m_desk->path("a.xlsx"),
            {{"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Old' state='hidden' "
                                 "r:id='a'/><sheet name='Maps' r:id='b'/></sheets></workbook>"},
             {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='b' "
                                            "Target='/xl/worksheets/s.xml'/></Relationships>"},
             {"xl/sharedStrings.xml", "<sst><si><t>id</t></si><si><r><t>da</t></r><r><t>te</t></"
                                      "r><rPh><t>x</t></rPh></si></sst>"},
             {"xl/styles.xml",
              "<s><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf/><xf "
              "numFmtId='164'/><xf numFmtId='14'/></cellXfs></s>"},
             {"xl/worksheets/s.xml",
              "<worksheet><sheetData><row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' "
              "t='s'><v>1</v></c>"
              "<c r='D2' t='inlineStr'><is><t>scale</t></is></c></row><row r='3'><c r='A3' "
              "s='1'><v>7</v></c>"
              "<c r='B3' s='2'><v>5330</v></c><c "
              "r='D3'><v>0.30000000000000004</v></c></row></sheetData></worksheet>"}});
        QCOMPARE(summaryOf(readTable(path, {})), "id|date|scale/007|1914-08-04|0.3");
    }

    void aRecordHasItsManifestWithItsFieldsInOrder()
    {
        writeFile(m_desk->path("scans/a.png"), pngOfWidth(30));
        writeFile(m_desk->path("scans/set/1.png"), pngOfWidth(40));
        savePlainPdf(m_desk->path("b.pdf"), 2);
        writeFile(m_desk->path("Old maps.json"),
                  "[{\"_id\": \"a/1\", \"Shelf Mark\": \"MS 7\", \"z\": [1, 2], \"media\": "
                  "[{\"identifier\": \"SCANS\\\\A.png\"}, \"scans/set\", \"b.pdf\"]},"
                  " {\"_id\": 2, \"Shelf Mark\": \"MS 8\"}]");
        const Run run =
            m_desk->recto({"add", "Old maps.json", "--id", "{shelfmark}-{:02d}", "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(column(run.assets(), "id"),
                 QStringList({"MS-7-01", "MS-7-02", "MS-7-03", "MS-7-04"}));

        const EmbeddedServer server(m_desk->workspaceFolder(), {});
        const QString records = server.origin() + "/iiif/resource/Old%20maps/record/";
        const QJsonObject manifest = get(records + "a%2F1").json();
        QCOMPARE(manifest["id"], records + "a%2F1");
        QCOMPARE(manifest["label"]["none"][0], "a/1");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/licenses/by/4.0/");
        QCOMPARE(manifest["metadata"][1]["label"]["none"][0], "Shelf Mark");
        QCOMPARE(manifest["metadata"][2]["value"]["none"], QJsonArray({"1", "2"}));
        QCOMPARE(column(manifest["items"].toArray(), "width"),
                 QStringList({"30", "40", "600", "600"}));
        QCOMPARE(get(records + "2").status, 404);
        QCOMPARE(get(records + "3").status, 404);
        QCOMPARE(m_desk
                     ->recto({"build", "resource/Old%20maps/record/a%2F1", "--base-url",
                              server.origin()})
                     .json(),
                 manifest);
        VERIFY_CONTAINS(m_desk->recto({"add", "Old maps.json", "--id", "{shelf}-{}"}).err,
                        "no field “shelf”");
    }

    void aBadRowNamesItselfAndTheOthersGoOn()
    {
        writeFile(m_desk->path("t/a.png"), pngOfWidth(30));
        writeFile(m_desk->path("private.png"), pngOfWidth(40));
        QVERIFY(QFile::link(m_desk->path("private.png"), m_desk->path("t/link.png")));
        writeFile(m_desk->path("t/t.csv"),
                  "title,file\nGone,b.png\nOut,../private.png\nLinked,link.png\nA, "
                  "comma,a.png\nTwo,a.png|a.png\n");
        const QStringList add{"add", "t/t.csv", "--image-delimiter", "|", "--json"};
        const QStringList errors = errorsIn(m_desk->recto(add));
        VERIFY_CONTAINS(errors[0], "Row 2 of t: " + m_desk->path("t/b.png") + " is missing");
        VERIFY_CONTAINS(errors[1], "outside the table's folder");
        VERIFY_CONTAINS(errors[2], "outside the table's folder");
        VERIFY_CONTAINS(errors[3], "past the last column");
        QCOMPARE(errors[4], "");
        QCOMPARE(errorsIn(m_desk->recto(add + QStringList("--allow-outside"))).count(""), 3);
        QCOMPARE(idsIn(m_desk->workspace().items().first()), QStringList({"t-5-0001", "t-5-0002"}));
        QCOMPARE(m_desk->workspace().items().size(), 3);
    }

    void urlsAreFetchedOnceAndOnlyFromAllowedHosts()
    {
        std::atomic<int> fetches = 0;
        const QByteArray png = pngOfWidth(30);
        const ScriptedSite site([&](const http::Request &request) {
            if (request.path.first() == "away")
                return http::Response::redirect(
                    302, QString(request.origin).replace("127.0.0.1", "localhost") + "/a");
            ++fetches;
            return http::Response::of(png, "image/png");
        });
        writeFile(m_desk->path("t.csv"),
                  QString("id,image\n1,%1/a\n2,%1/away\n").arg(site.url()).toUtf8());
        VERIFY_CONTAINS(m_desk->recto({"add", "t.csv"}).err, "--allow-host 127.0.0.1");
        QCOMPARE(fetches, 0);
        for (int round = 0; round < 2; ++round) {
            const Run run = m_desk->recto({"add", "t.csv", "--allow-host", "127.0.0.1", "--json"});
            QCOMPARE(run.assets().at(0)["width"], 30);
            VERIFY_CONTAINS(errorsIn(run)[1], "redirects to http://localhost");
            QCOMPARE(fetches, 1);
        }
    }

    void aCkanResourceIsPagedAndItsSettingsHonoured()
    {
        const QByteArray png = pngOfWidth(30);
        const ScriptedSite site([&png](const http::Request &request) {
            const auto result = [](const QJsonObject &json) {
                return http::Response::json({{"success", true}, {"result", json}});
            };
            if (request.path.last() == "resource_show" && request.query["id"] != "r-1")
                return http::Response::json(
                    {{"success", false}, {"error", QJsonObject{{"message", "Not found"}}}});
            if (request.path.last() == "resource_show")
                return result({{"_image_field", "pics"},
                               {"_image_delimiter", " ~ "},
                               {"_title_field", "taxon"},
                               {"_image_licence", "cc-zero"}});
            if (request.path.last() != "datastore_search")
                return http::Response::of(png, "image/png");
            const int id = request.query["offset"].toInt() + 1;
            const QJsonObject record{{"_id", id},
                                     {"taxon", "Fern " + QString::number(id)},
                                     {"pics", request.origin + "/a ~ " + request.origin + "/b"}};
            return result({{"total", 3}, {"records", QJsonArray{record}}});
        });
        QCOMPARE(m_desk->recto({"add", site.url() + "/dataset/ferns/resource/r-1"}).status, 0);
        const QJsonObject manifest = m_desk->recto({"build", "resource/r-1/record/3"}).json();
        QCOMPARE(manifest["label"]["none"][0], "Fern 3");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/publicdomain/zero/1.0/");
        QCOMPARE(manifest["items"].toArray().size(), 2);
        VERIFY_CONTAINS(m_desk->recto({"add", site.url() + "/resource/other"}).err, "Not found");
    }

    void aTableDescribesWhatIsThereAlready()
    {
        writeFile(m_desk->path("plates/p1.png"), pngOfWidth(30));
        QCOMPARE(
            m_desk->recto({"add", "plates", savePlainPdf(m_desk->path("Diary.pdf"), 1)}).status, 0);
        writeFile(m_desk->path("t.csv"), "File name,Title,Year\nC:\\scans\\diary.pdf,A "
                                         "diary,1914\np1,A plate,1920\nx.tif,Lost,0\n");
        VERIFY_CONTAINS(m_desk->recto({"add", "t.csv", "--match", "--number2", "{year}"}).err,
                        "Row 4 of t: No item or page has the file “x.tif”");
        const QList<Item> items = m_desk->workspace().items();
        QCOMPARE(items.size(), 2);
        QCOMPARE(items[1].label(), "A diary");
        QCOMPARE(assetsOf(items[0]).first().fields[Field::Number2], "1920");
        QCOMPARE(m_desk->recto({"build", "item/plates"})
                     .json()
                     .value("items")[0]["metadata"][0]["value"]["none"][0],
                 "A plate");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(RecordsTest)

} // namespace recto::test

#include "RecordsTest.moc"
