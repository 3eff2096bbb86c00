#include "core/base/Files.h"
#include "core/server/automation/Ingest.h"
#include "tests/support/Books.h"
#include "tests/support/Holdings.h"
#include "tests/support/Suite.h"

namespace recto::test {

class CatalogueFilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void itIsNamedAndBecomesNoItem_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("kind");
        const QString ead = "an EAD finding aid";
        const QString marcXml = "a MARCXML catalogue record";
        QTest::newRow("EAD 2002") << "aid.xml"
                                  << QByteArray("<?xml version='1.0'?><!DOCTYPE ead SYSTEM "
                                                "'ead.dtd'><!-- <b> --><ead><eadheader/></ead>")
                                  << ead;
        QTest::newRow("EAD3") << "aid.ead"
                              << QByteArray("<e:ead xmlns:e='http://ead3.archivists.org/schema/'/>")
                              << ead;
        QTest::newRow("MARCXML") << "all.xml"
                                 << QByteArray(
                                        "<collection><record><leader/></record></collection>")
                                 << marcXml;
        QTest::newRow("harvested MARCXML")
            << "oai.xml"
            << QByteArray(
                   "<OAI-PMH><record><metadata><m:record "
                   "xmlns:m='http://www.loc.gov/MARC21/slim'/></metadata></record></OAI-PMH>")
            << marcXml;
        QTest::newRow("MARC 21") << "export.dat"
                                 << QByteArray("00049nam a2200037 a 4500245001100000\x1e"
                                               "10\x1f"
                                               "aTides.\x1e\x1d")
                                 << "a MARC catalogue record";
        QTest::newRow("MarcEdit") << "export.mrk" << QByteArray("=LDR  00000nam  2200000 a 4500\n")
                                  << "a MARC catalogue record";
        QTest::newRow("MODS") << "record.xml" << modsTitled("Tides") << "a MODS catalogue record";
    }

    void itIsNamedAndBecomesNoItem()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, content);
        QFETCH(QString, kind);
        Desk desk;
        const QString path = desk.path("alone/" + name);
        writeFile(path, content);
        const QString zip = saveZip(desk.path("sent.zip"), {{name, content}});
        const Run run = desk.recto({"add", path, "alone", zip});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.err.count(name + " is " + kind), 3);
        for (const std::function<void()> &upload : QList<std::function<void()>>{
                 [&] {
                     ingestForm(desk.workspace(), ContentModel::Book,
                                {{.name = "obj", .path = path}}, desk.path("alone"));
                 },
                 [&] { ingestZip(desk.workspace(), ContentModel::Book, zip, {}); },
                 [&] { ingestZip(desk.workspace(), ContentModel::BasicImage, zip, {}); }})
            VERIFY_CONTAINS(errorOf(upload), kind);
        QVERIFY(desk.workspace().items().isEmpty());

        saveScans(desk, "alone", {"1.png"});
        const Item item = desk.add(desk.path("alone"));
        QCOMPARE(item.pages.size(), 1);
        VERIFY_CONTAINS(item.warnings.join(' '), name + " (" + kind + ')');
    }

    void otherXmlIsStillAFileToDownload()
    {
        Desk desk;
        writeFile(desk.path("stamps.xml"), "<collection><stamp/></collection>");
        QCOMPARE(desk.add(desk.path("stamps.xml")).pages.size(), 1);
    }
};

RECTO_SUITE(CatalogueFilesTest)

} // namespace recto::test

#include "CatalogueFilesTest.moc"
