#include "core/base/Files.h"
#include "core/sources/records/Records.h"
#include "tests/support/Books.h"
#include "tests/support/Suite.h"

namespace recto::test {

class ForeignTablesTest : public QObject
{
    Q_OBJECT

    Run add(const QString &name, const QByteArray &table, const QStringList &options = {}) const
    {
        writeFile(m_desk->path(name), table);
        return m_desk->recto(QStringList{"add", name, "--no-convert"} + options);
    }

    /// As "id Title(1.png 2.png)".
    QString holdings() const
    {
        QStringList items;
        for (const Item &item : m_desk->workspace().items()) {
            QStringList files;
            for (const Page &page : item.pages)
                files.append(QFileInfo(page.file).fileName());
            items.append(item.record.id + ' ' + item.label() + '(' + files.join(' ') + ')');
        }
        return items.join(", ");
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void aHeadingMayNameItsVocabulary()
    {
        saveScans(*m_desk, ".", {"1.png"});
        add("a.csv", "Item Type Metadata:Text,Dublin Core:Title,Dublin Core:Date,Dublin "
                     "Core:Rights,file\nWords,Flora,1790,CC0,1.png\n");
        add("b.csv", "o:created,dcterms:title,dcterms:created,dcterms:license,file\n2020-01-02,"
                     "Flora,1790,CC0,1.png\n");
        add("c.csv", "dc.title,dc.date.issued,dc.rights,file\nFlora,1790,CC0,1.png\n");
        QCOMPARE(m_desk->workspace().items().size(), 3);
        for (const Item &item : m_desk->workspace().items())
            QCOMPARE(item.label() + item.description.date + rightsInWords(item.description.rights),
                     "Flora1790CC0");
    }

    void aRepeatedColumnGivesSeveralValues()
    {
        saveScans(*m_desk, ".", {"1.png", "2.png"});
        QCOMPARE(
            add("t.csv", "subject,title,Subject,file,subject,file\nFerns,Flora,,1.png,Moss,2.png\n")
                .status,
            0);
        QCOMPARE(holdings(), "1 Flora(1.png 2.png)");
        QCOMPARE(m_desk->workspace().items().first().description.metadata,
                 Metadata({{"subject", "Ferns"}, {"subject", "Moss"}, {"title", "Flora"}}));
        VERIFY_CONTAINS(add("u.csv", "id,id,file\n1,2,1.png\n").err, "two columns called “id”");
    }

    void collectionBuildersChildRowsArePages()
    {
        saveScans(*m_desk, "site/objects", {"a.png", "b.png", "c.png", "thumbs/a.png"});
        const QByteArray table =
            "objectid,parentid,title,image_thumb,display_template,object_location,access\n"
            "back,card,Verso,,image,b.png,\n"
            "card,,Card,/objects/thumbs/a.png,multiple,,\n"
            "front,card,Recto,/objects/thumbs/a.png,image,/objects/a.png,\n"
            "film,card,Film,,video,https://vimeo.com/1,\n"
            "map,,Map,,image,objects/c,\n"
            "stray,gone,Stray,,image,/objects/c.png,\n";
        VERIFY_CONTAINS(add("site/_data/t.csv", table).err,
                        "Row 7 of t: Its parent, “gone”, is no item");
        QCOMPARE(holdings(), "card Card(b.png a.png), map Map(c.png)");
        QCOMPARE(labelsIn(m_desk->workspace().items().first()), "Verso Recto");
        m_desk->recto({"edit", "t-card"});
        const QString manifest = m_desk->recto({"build", "item/t-card"}).out;
        VERIFY_CONTAINS(manifest, "https://vimeo.com/1");
        QVERIFY(!manifest.contains(QRegularExpression("objects/|display_template")));

        add("site/_data/t.csv", QByteArray(table).replace("b.png,", "b.png,closed"));
        QVERIFY(m_desk->workspace().items().first().delivery.isRestricted());
    }

    void aSitesTableReachesNoFurtherThanItsObjects()
    {
        saveScans(*m_desk, "site", {"objects/a.png", "private.png"});
        saveScans(*m_desk, ".", {"far.png"});
        QVERIFY(QFile::link(m_desk->path("far.png"), m_desk->path("site/objects/link.png")));
        const QByteArray table =
            "objectid,object_location\n1,/private.png\n2,private\n3,../private.png\n4,/../far.png\n"
            "5,/objects/../../far\n6,link\n";
        QCOMPARE(add("site/_data/t.csv", table).err.count("outside the table's folder"), 6);
        QCOMPARE(holdings(), "");
        const QString path = m_desk->path("site/_data/t.csv");
        QCOMPARE(TableReach::of(readTable(path, {}), path, {}).outsidePaths.size(), 6);
        QCOMPARE(add("site/_data/t.csv", table, {"--allow-outside"}).status, 0);
    }

    void waxNamesFilesAndFoldersByTheirPid()
    {
        saveScans(*m_desk, "site/_data/raw_images/t",
                  {"one.jpg", "one.tif", "two/1.png", "two/2.png"});
        QCOMPARE(add("site/_data/t.csv", "pid,label,_date,thumbnail\none,Map,1790,/img/one/"
                                         "default.jpg\ntwo,Book,,/img/two/default.jpg\n")
                     .status,
                 0);
        QCOMPARE(m_desk->workspace().items().first().description.date, "1790");
        saveScans(*m_desk, "site/_data/scans", {"three.png"});
        writeFile(m_desk->path("site/_config.yml"),
                  "collections:\n  u:\n    metadata:\n      source: 'u.csv' # the table\n    "
                  "images:\n      source: 'scans'\n");
        add("site/_data/u.csv", "pid,label\nthree,Plan\n");
        QCOMPARE(holdings(), "one Map(one.tif), two Book(1.png 2.png), three Plan(three.png)");
    }

    void itemsThatWereAddedByRowNumberAreFoundAgain()
    {
        saveScans(*m_desk, "objects", {"a.png"});
        const QByteArray table = "objectid,title,object_location\nmap,Map,objects/a.png\n";
        add("t.csv", table, {"--id-field", "-"});
        add("t.csv", table);
        QCOMPARE(holdings(), "1 Map(a.png)");
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(ForeignTablesTest)

} // namespace recto::test

#include "ForeignTablesTest.moc"
