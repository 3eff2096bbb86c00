#include "core/model/ImageColumn.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/exports/Exports.h"
#include "core/workspace/Database.h"
#include "tests/support/Holdings.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class ImageColumnTest : public QObject
{
    Q_OBJECT

    /// Puts every field into each item's description, as workspaces of format 1 have it.
    void storeAsFormatOneDid() const
    {
        m_desk->workspace().database().run(
            "UPDATE items SET settings = json_set(settings, '$.description.metadata', "
            "settings -> '$.record.fields')");
    }

    static QString headingsOf(const Metadata &metadata)
    {
        QStringList headings;
        for (const MetadataEntry &entry : metadata)
            headings.append(entry.label);
        return headings.join(',');
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        for (const char *file : {"closet/MS7/1.png", "closet/MS7/2.png", "MS8/1.png", "1.png"})
            writeFile(m_desk->path(file), pngOfWidth(30));
    }

    void itReachesNothingThatIsPublished_data()
    {
        QTest::addColumn<bool>("isOld");
        QTest::newRow("new workspace") << false;
        QTest::newRow("existing workspace") << true;
    }

    void itReachesNothingThatIsPublished()
    {
        QFETCH(bool, isOld);
        writeFile(m_desk->path("t.csv"), "id,Ort,note\nr,closet/MS7/1.png,Foxed\n");
        writeFile(m_desk->path("m.csv"),
                  "Ort,note\nD:\\closet\\MS8\\1.png,Foxed\n/closet/single.png,Foxed\n");
        writeFile(m_desk->path("single.png"), pngOfWidth(30));
        QCOMPARE(m_desk->recto({"add", "t.csv", "--id", "{ort}-{}"}).status, 0);
        QCOMPARE(m_desk->recto({"add", "MS8", "single.png"}).status, 0);
        QCOMPARE(m_desk->recto({"add", "m.csv", "--match", "--id", "{ort}-{}"}).status, 0);
        if (isOld)
            storeAsFormatOneDid();

        QStringList ids;
        for (const Item &item : m_desk->workspace().items()) {
            ids += idsIn(item);
            m_desk->edit(item.key, [](Item &each) { each.naming = {}; });
        }
        QCOMPARE(ids, QStringList(
                          {"closet-MS7-1.png-1", "D-closet-MS8-1.png-1", "closet-single.png-1"}));
        for (const Item &item : m_desk->workspace().items())
            m_desk->edit(item.key, [](Item &each) { each.description.date = "1914-08-04"; });
        if (isOld)
            storeAsFormatOneDid();
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");

        QByteArray published = compactJson(dlcs.assets());
        for (const char *identifier :
             {"item/t-r", "resource/t/record/r", "item/MS8", "item/single"}) {
            const QString manifest = m_desk->recto({"build", identifier}).out;
            VERIFY_CONTAINS(manifest, "Foxed");
            published += manifest.toUtf8();
        }
        for (const ExportKind &kind : exportKinds()) {
            if (kind.name != "receipt") // The curator's own record of which file went where.
                QCOMPARE(m_desk
                             ->recto({"export", "--as", kind.name, "--to", "out/" + kind.name,
                                      "--base-url", "https://a.example"})
                             .status,
                         0);
        }
        for (const QString &file : filesUnder(m_desk->path("out")))
            published += readFile(m_desk->path("out/" + file));
        VERIFY_CONTAINS(readFile(m_desk->path("out/islandora-book/MS8/1/MODS.xml")), "Foxed");
        QVERIFY(!published.contains("closet"));
        QVERIFY(!published.contains(m_desk->path({}).toUtf8()));
    }

    void itIsToldFromWhatIsReallyMetadata_data()
    {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("kept");
        const auto row = [](const char *name, const QByteArray &table, const QString &options,
                            const QString &kept) {
            QTest::newRow(name) << table << options.split('\t', Qt::SkipEmptyParts) << kept;
        };
        row("Windows", "title,x\n1.png,CLOSET\\ms7\\1.PNG", "--image-field\tx", "title");
        row("folder", "shelf,x\nMS7,closet/MS7/", "--image-field\tx", "shelf");
        row("bare folder", "Scan folder,shelf\nMS8,MS8", "--image-field\tScan folder", "shelf");
        row("list", "x,note\nMS8/1.png ## 1.png,see 1.png", "--image-delimiter\t##", "note");
        row("spaces", "x,n\nMS8/1.png 1.png,1", "--image-delimiter\t ", "n");
        row("alike", "id,date,image,Original\n1,1914/8/1,1.png,1.png", "", "id,date,Original");
        row("another picture", "image,photo\n1.png,A. Smith", "", "photo");
        row("another path", "image,Master,Link\n1.png,\\\\nas\\raw\\x.tif,https://a.example/x.tif",
            "", "Link");
    }

    void itIsToldFromWhatIsReallyMetadata()
    {
        QFETCH(QByteArray, table);
        QFETCH(QStringList, options);
        QFETCH(QString, kept);
        writeFile(m_desk->path("t.csv"), "k," + table.replace('\n', "\nv,"));
        const Run run = m_desk->recto(QStringList{"add", "t.csv"} + options);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(headingsOf(m_desk->workspace().items().first().description.metadata), "k," + kept);
        storeAsFormatOneDid();
        QCOMPARE(headingsOf(m_desk->workspace().items().first().description.metadata), "k," + kept);
    }

    void anAddressIsNotPublishedEither()
    {
        const ScriptedSite site([png = pngOfWidth(30)](const http::Request &) {
            return http::Response::of(png, "image/png");
        });
        writeFile(m_desk->path("t.csv"),
                  QString("x,page\n%1/a?key=1,%1/a\n").arg(site.url()).toUtf8());
        QCOMPARE(m_desk->recto({"add", "t.csv", "--image-field", "x", "--allow-host", "127.0.0.1"})
                     .status,
                 0);
        storeAsFormatOneDid();
        QCOMPARE(headingsOf(m_desk->workspace().items().first().description.metadata), "page");
    }

    void whatTheCuratorWroteStaysAndATitleLosesItsFolders()
    {
        writeFile(m_desk->path("t.csv"), "name,note\ncloset/MS7/1.png,Foxed\n");
        const Item item = m_desk->add(m_desk->path("t.csv"));
        QCOMPARE(item.label(), "1.png");
        const Metadata typed{{"name", "Plate 1"}, {"Scan", "1.png"}};
        QCOMPARE(m_desk->edit(item.key, [&](Item &each) { each.description.metadata = typed; })
                     .description.metadata,
                 typed);
    }

    void aShelfmarkThatAPageWasMatchedByStays()
    {
        const Item item{.kind = SourceKind::Folder, .source = "/scans"};
        Page page{{.file = "MS-7.tif", .metadata = {{"Shelfmark", "MS-7"}, {"Year", "1914"}}}};
        QCOMPARE(headingsOf(publicMetadataOf(item, page)), "Shelfmark,Year");
        page.metadata.append(MetadataEntry{"File name", "MS-7"});
        QCOMPARE(headingsOf(publicMetadataOf(item, page)), "Shelfmark,Year");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(ImageColumnTest)

} // namespace recto::test

#include "ImageColumnTest.moc"
