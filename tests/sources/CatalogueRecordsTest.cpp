#include "core/base/Files.h"
#include "core/base/XmlTree.h"
#include "core/model/Dates.h"
#include "core/sources/batches/Mods.h"
#include "core/sources/mets/MetsRecord.h"
#include "tests/support/Books.h"
#include "tests/support/Suite.h"

#include <QImageReader>

namespace recto::test {

class CatalogueRecordsTest : public QObject
{
    Q_OBJECT

    static QString titled(const QString &title)
    {
        return "<titleInfo><title>" + title + "</title></titleInfo>";
    }

    static QString section(const QString &id, const QString &record)
    {
        return "<dmdSec ID='" + id + "'><mdWrap><xmlData>" + record +
               "</xmlData></mdWrap></dmdSec>";
    }

    static QString modsSection(const QString &id, const QString &elements)
    {
        return section(id, "<mods>" + elements + "</mods>");
    }

    static QString
    metsWith(const QString &sections, const QString &logical,
             const QString &physical = "<div><div TYPE='page'><fptr FILEID='F'/></div></div>")
    {
        return "<mets>" + sections +
               "<fileSec><fileGrp><file ID='F'><FLocat href='1.png'/></file></fileGrp></fileSec>"
               "<structMap TYPE='LOGICAL'>" +
               logical + "</structMap><structMap TYPE='PHYSICAL'>" + physical +
               "</structMap></mets>";
    }

    static QString detailsIn(const Description &description)
    {
        QStringList details;
        for (const auto &[label, value] : description.metadata)
            details.append(label + '=' + value);
        return details.join('|');
    }

    QString saved(const QString &xml, const QString &name = "meta.xml") const
    {
        writeFile(m_desk->path(name), xml.toUtf8());
        return m_desk->path(name);
    }

    Description described(const QString &xml) const
    {
        return readCatalogueRecord(saved(xml)).description;
    }

    MetsRecord read(const QString &xml) const
    {
        return {readXml(saved(xml)), m_desk->path("meta.xml")};
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void aVolumeOrAnIssueIsNamedWithinItsWhole_data()
    {
        QTest::addColumn<QString>("sections");
        QTest::addColumn<QString>("logical");
        QTest::addColumn<QString>("expected");
        const QString third =
            "<part order='30'><detail type='volume'><number>3</number></detail></part>";
        const QString series = "<div TYPE='multivolume_work' LABEL='Flora'><mptr/><div "
                               "TYPE='volume' DMDID='V'/></div>";
        const QString paper = modsSection(
            "N", titled("Courier") + "<originInfo><dateIssued>1850/1920</dateIssued></originInfo>");
        QTest::newRow("no title") << modsSection("V", third) << series << "Flora, vol. 3|";
        QTest::newRow("the work's title")
            << modsSection("V", titled("Flora") + third) << series << "Flora, vol. 3|";
        QTest::newRow("only a number")
            << modsSection("V", titled("Band 3") + third) << series << "Flora, Band 3|";
        QTest::newRow("spelt otherwise")
            << modsSection("V", titled("FLORA.") + third) << series << "FLORA., vol. 3|";
        QTest::newRow("its own title")
            << modsSection("V", titled("Mosses") + third) << series << "Mosses|";
        QTest::newRow("numbered already")
            << modsSection("V", titled("Flora 3") + third) << "<div DMDID='V'/>"
            << "Flora 3|";
        QTest::newRow("an issue by its day")
            << paper
            << "<div TYPE='newspaper' DMDID='N'><div TYPE='year'><div TYPE='day' "
               "ORDERLABEL='1901-02-03'><div TYPE='issue'/></div></div></div>"
            << "Courier, 1901-02-03|1901-02-03";
        QTest::newRow("an issue with a record")
            << paper + modsSection(
                           "I", titled("Flood special") +
                                    "<originInfo><dateIssued>1901-02-04</dateIssued></originInfo>")
            << "<div TYPE='Newspaper' DMDID='N'><div TYPE='ISSUE' DMDID='I'><div "
               "TYPE='article'/></div></div>"
            << "Flood special|1901-02-04";
        QTest::newRow("one chapter")
            << modsSection("V", titled("Flora")) + modsSection("C", titled("Ferns"))
            << "<div TYPE='monograph' DMDID='V'><div TYPE='chapter' DMDID='C'/></div>"
            << "Flora|";
        QTest::newRow("print and scan")
            << modsSection("MD_ELEC",
                           titled("Flora") +
                               "<originInfo><dateIssued>2011-01-05</dateIssued></originInfo>") +
                   modsSection("MD_PRINT", "<originInfo><dateIssued>1790</dateIssued></originInfo>")
            << "<div DMDID='MD_ELEC MD_PRINT'/>"
            << "Flora|1790";
    }

    void aVolumeOrAnIssueIsNamedWithinItsWhole()
    {
        QFETCH(QString, sections);
        QFETCH(QString, logical);
        const Description description = described(metsWith(sections, logical));
        QTEST(description.label + '|' + description.date, "expected");
    }

    void theDateIsTheOriginals()
    {
        const QList<std::pair<QString, QString>> cases{
            {"<dateCreated>2020-05-06</dateCreated><dateIssued keyDate='yes'>1790</dateIssued>",
             "1790"},
            {"<dateIssued>2020-05-06</dateIssued><dateCreated keyDate='yes'>1790</dateCreated>",
             "1790"},
            {"<dateCreated>2020-05-06</dateCreated><dateIssued>1790</dateIssued>", "1790"},
            {"<dateIssued keyDate='yes'>1790</dateIssued><dateIssued>1790-03-04</dateIssued>",
             "1790-03-04"},
            {"<dateOther keyDate='yes'>1790</dateOther><dateCaptured>2020</dateCaptured>", "1790"},
            {"<dateIssued point='start'>1790</dateIssued><dateIssued point='end'>9999</dateIssued>",
             "1790/.."},
            {"<dateIssued>1790-9999</dateIssued>", "1790-"},
            {"<dateIssued keyDate='yes'>9999-12-31</dateIssued>", ""}};
        for (const auto &[dates, expected] : cases) {
            const Description description =
                described("<mods><originInfo>" + dates + "</originInfo></mods>");
            QCOMPARE(description.date, expected);
            QCOMPARE(navDateOf(description.date).left(4), expected.left(4));
            QVERIFY(!detailsIn(description).contains("9999"));
        }
        QCOMPARE(navDateOf("9999"), "");
    }

    void circaMayStandOnEitherSide()
    {
        for (const char *text :
             {"1900 circa", "1900, circa", "1900 (ca.)", "1900 c.", "1900c", "1900 ca", "c1900",
              "Circa. 1900", "approximately 1900", "1900 approx.", "[1900 ca.]", "1900 environ",
              "1900-ish", "1900-1910 circa", "1900s circa", "20th c.", "±1900"})
            QCOMPARE(text + navDateOf(text).left(10), text + QString("1900-01-01"));
    }

    void namesKeepTheirRoles()
    {
        const auto name = [](const QString &who, const QString &roles) {
            return "<name><namePart>" + who + "</namePart>" + roles + "</name>";
        };
        QCOMPARE(detailsIn(described(
                     "<mods>" +
                     name("A", "<role><roleTerm>VerfasserIn</roleTerm><roleTerm "
                               "type='code'>aut</roleTerm></role>") +
                     name("B", "<role><roleTerm>former owner.</roleTerm></role><role><roleTerm "
                               "valueURI='id.loc.gov/vocabulary/relators/ann'/></role>") +
                     name("C", "<role><roleTerm>lighthouse keeper</roleTerm></role>") +
                     name("D", "<role><roleTerm>oth</roleTerm></role>") + "</mods>")),
                 "Author=A|Former owner=B|Annotator=B|Lighthouse keeper=C|Name=D");
    }

    void aDetailHasTheLanguageOfItsParent()
    {
        const Description description =
            described("<mods><subject><topic>Ferns</topic></subject><subject "
                      "lang='ger'><topic>Farne</topic></subject></mods>");
        QCOMPARE(description.translations["de"].details["Subject"].values, QStringList("Farne"));
    }

    void kitodosAndGoobisOwnFieldsAreRead()
    {
        const QString fields = "<metadata name='TitleDocMain'>Flora</metadata><metadata "
                               "name='PublicationYear'>1790</metadata>"
                               "<metadata name='PublisherName'>Reed</metadata><metadata "
                               "name='pathimagefiles'>/srv/12</metadata>";
        const Description kitodo = described(metsWith(
            section(
                "V",
                "<kitodo>" + fields +
                    "<metadataGroup name='Person'><metadata name='Role'>aut</metadata><metadata "
                    "name='FirstName'>A</metadata><metadata "
                    "name='LastName'>B</metadata></metadataGroup></kitodo>"),
            "<div DMDID='V'/>"));
        QCOMPARE(kitodo.label + kitodo.date + detailsIn(kitodo),
                 "Flora1790Author=B, A|Publisher=Reed");

        const auto goobi = [](const QString &inner) {
            return modsSection("V", "<extension><goobi>" + inner + "</goobi></extension>");
        };
        saved(metsWith(goobi(fields), "<div DMDID='V'/>"), "meta_anchor.xml");
        const MetsRecord volume = read(metsWith(
            goobi("<metadata name='CurrentNo'>2</metadata><metadata "
                  "name='_directionRTL'>true</metadata><metadata "
                  "name='AccessCondition'>Campus</metadata>"
                  "<metadata name='FormerOwner' type='person'><lastName>C</lastName></metadata>"),
            "<div><mptr/><div DMDID='V'/></div>"));
        QCOMPARE(volume.description.label + detailsIn(volume.description),
                 "Flora, 2Former owner=C");
        QCOMPARE(volume.description.viewingDirection, "right-to-left");
        QCOMPARE(volume.access.undecidedAccess, "Campus");
    }

    void thePhysicalStructureGivesLabelsVolumesAndDirection()
    {
        const auto page = [](const QString &count, const QString &label) {
            return "<div TYPE='page' ORDERLABEL='" + count + "' LABEL='" + label + "'/>";
        };
        const auto labelsOf = [this](const QString &pages) {
            QStringList labels;
            for (const MetsPage &each : read(metsWith({}, {}, "<div>" + pages + "</div>")).pages)
                labels.append(each.label);
            return labels.join('|');
        };
        QCOMPARE(labelsOf(page("1", "Spine") + page("2", "Page 2") + page("3", "3.tif")),
                 "Spine|2|3");
        QCOMPARE(labelsOf(page(" - ", "Spine") + page("iv", "Preface") + page("-", "")),
                 "Spine|iv|[3]");

        const MetsRecord set =
            read(metsWith({}, {},
                          "<div TYPE='RTLSet'><div LABEL='One'>" + page("1", "") + page("2", "") +
                              "</div><div LABEL='Two'>" + page("1", "") + "</div></div>"));
        QCOMPARE(set.outline, QList<Bookmark>({{"One", 1, 0, 2}, {"Two", 3, 0, 3}}));
        QCOMPARE(set.description.viewingDirection, "right-to-left");
    }

    void aRecordIsFoundWithinAReply()
    {
        saveScans(*m_desk, "in", {"1.png"});
        const QString record = "<o:record><o:header/><o:metadata>\n" +
                               metsWith(modsSection("V", titled("Flora")), "<div DMDID='V'/>") +
                               "</o:metadata></o:record>";
        const QString reply =
            "<o:OAI-PMH xmlns:o='urn:oai'><o:ListRecords>%1</o:ListRecords></o:OAI-PMH>";
        saved(reply.arg(record + record), "in/reply.xml");
        VERIFY_CONTAINS(m_desk->recto({"add", "in"}).err,
                        "reply.xml is a server's reply with 2 record");
        saved(reply.arg(record), "in/reply.xml");
        QCOMPARE(m_desk->add(m_desk->path("in")).label(), "Flora");
    }

    void anExportMeetsTheViewersProfileOrSaysWhatItLacks()
    {
        saveScans(*m_desk, "ms", {"1.png", "2.png"});
        const Item added = m_desk->add(m_desk->path("ms"));
        const QString lacking = m_desk->recto({"export", "--as", "mets", "--to", "out"}).err;
        for (const char *gap : {"dv:owner)", "dv:ownerLogo", "dv:ownerSiteURL", "dv:ownerContact",
                                "dv:reference", "--base-url"})
            VERIFY_CONTAINS(lacking, gap);

        const Item item = m_desk->edit(added.key, [](Item &each) {
            each.description = {
                .label = "Flora",
                .metadata = {{"Author", "Reed"},
                             {"Identifier", "urn:nbn:de:0-1"},
                             {"Staff", "Five lines"},
                             {"Place", "Ulm"},
                             {"Contact", "desk@a.example"},
                             {"Catalogue", "https://a.example/1"}},
                .rights = rightsNamed("CC0").value_or(""),
                .provider = {"A library", "https://a.example", "https://a.example/logo.png"},
                .date = "1790"};
        });
        const QStringList forWeb{"export", "ms",  "--as",       "dfg-viewer",
                                 "--to",   "out", "--base-url", "https://a.example/mets/"};
        const Run run = m_desk->recto(forWeb);
        QCOMPARE(run.status, 0);
        QVERIFY2(!run.err.contains("Still missing"), qPrintable(run.err));
        const XmlElement root = readXml(m_desk->path("out/ms/mets.xml"));
        const XmlElement mods = root.first("dmdSec/mdWrap/xmlData/mods");
        QCOMPARE(joinedTexts(mods.all("identifier"), " "), "urn:nbn:de:0-1 urn:uuid:" + item.uuid);
        QCOMPARE(mods.first("identifier").attributes["type"], "urn");
        QCOMPARE(mods.first("recordInfo/recordIdentifier").text, item.uuid);
        QCOMPARE(mods.first("name/role/roleTerm").text, "aut");
        QCOMPARE(root.first("amdSec/rightsMD/mdWrap/xmlData/rights/ownerContact").text,
                 "mailto:desk@a.example");
        QCOMPARE(root.first("amdSec/digiprovMD/mdWrap/xmlData/links/reference").text,
                 "https://a.example/1");
        const XmlElement shown = root.all("fileSec/fileGrp").value(1);
        QCOMPARE(shown.attributes["USE"], "DEFAULT");
        QCOMPARE(shown.first("file/FLocat").attributes["href"],
                 "https://a.example/mets/ms/default/00000001.jpg");
        QCOMPARE(QImageReader(m_desk->path("out/ms/default/00000001.jpg")).size().width(), 40);

        m_desk->recto({"edit", "ms", "--max-unauthorised", "0"});
        VERIFY_CONTAINS(m_desk->recto(forWeb).err, "is not open to all");
        const Item again = m_desk->add(m_desk->path("out"));
        QCOMPARE(again.description.toJson(), item.description.toJson());
        QVERIFY(again.pages[0].file.endsWith("images/00000001.jp2"));
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(CatalogueRecordsTest)

} // namespace recto::test

#include "CatalogueRecordsTest.moc"
