#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/model/Dates.h"
#include "core/sources/batches/Mods.h"
#include "tests/support/Books.h"
#include "tests/support/Suite.h"

namespace recto::test {

class DescribingTest : public QObject
{
    Q_OBJECT

    static QString jsonOf(const QJsonValue &value)
    {
        return compactJson(value.toObject()).replace('"', "");
    }

private Q_SLOTS:
    void aDateStartsWhereItsTextSays()
    {
        const QMap<QString, QStringList> texts{
            {"1300-01-01",
             {"1300", "c. 1300", "ca.1300", "circa 1300", "[1300?]", "1300~", "um 1300", "13XX",
              "14th century", "14. Jh.", "1300s", "1300-1350"}},
            {"0800-01-01", {"800", "c. 800", "0800"}},
            {"1914-08-01",
             {"1914-08", "August 1914", "Aug. 1914", "1914-08-XX", "08/1914",
              "August–September 1914", "1914-08/1918-11", "1914-08?"}},
            {"1850-01-01",
             {"1850/1860", "1850–60", "1850-60", "1850 - 1860", "1850/..", "1850/",
              "between 1850 and 1860", "185X", "[1850..1860]", "[1850,1852]", "1850er",
              "c. 1850–c. 1860"}},
            {"1914-08-04",
             {"1914-08-04", "4 August 1914", "August 4, 1914", "4th Aug 1914", "4. August 1914",
              "4 août 1914", "Tuesday, 4 August 1914", "4.8.1914", "19140804",
              "1914-08-04T23:00:00Z", "4–8 August 1914", "4 August – 2 September 1914",
              "1914-08-04/1918-11-11", "1914/08/04", "4-Aug-1914"}},
            {"1914-08-25", {"25/08/1914", "8/25/1914"}},
            {"1913-12-25", {"25 December – 2 January 1914"}},
            {"1950-06-01", {"1950-22"}},
            {"1914-01-01", {"1914-18", "1914/15", "spring 1914"}}};
        for (const auto &[start, forms] : texts.asKeyValueRange()) {
            for (const QString &text : forms)
                QCOMPARE(text + " = " + navDateOf(text), text + " = " + start + "T00:00:00Z");
        }
    }

    void aDoubtfulDateHasNoStart()
    {
        using enum DateReading::Kind;
        const QMap<DateReading::Kind, QStringList> texts{
            {Ambiguous, {"04/08/1914", "4-8-1914", "4.8.14", "1901/02"}},
            {Unknown,
             {"undated", "before 1300", "../1860", "500 BC", "-0500", "MS 1300 box", "4 August"}},
            {Impossible, {"1914-02-30", "1914-13-01", "31 April 1914"}}};
        for (const auto &[kind, forms] : texts.asKeyValueRange()) {
            for (const QString &text : forms)
                QVERIFY2(DateReading::of(text).kind == kind && navDateOf(text).isEmpty(),
                         qPrintable(text));
        }
    }

    void rightsAreKnownByName()
    {
        const QMap<QString, QStringList> names{
            {"licenses/by-nc/4.0/",
             {"CC BY-NC 4.0", "cc-by-nc-4.0",
              "Creative Commons Attribution-NonCommercial 4.0 International License",
              "Attribution-NonCommercial 4.0 International (CC BY-NC 4.0)"}},
            {"licenses/by-nc-sa/3.0/de/", {"CC BY-NC-SA 3.0 DE"}},
            {"publicdomain/zero/1.0/", {"CC0", "CC0 1.0 Universal"}},
            {"publicdomain/mark/1.0/", {"Public Domain Mark", "Public Domain Mark 1.0", "PDM"}},
            {"vocab/InC-EDU/1.0/", {"In Copyright – Educational Use Permitted"}}};
        for (const auto &[path, forms] : names.asKeyValueRange()) {
            for (const QString &name : forms)
                QCOMPARE(rightsNamed(name).value_or(name).section(".org/", 1), path);
        }
        for (const char *text : {"CC BY", "Not in the public domain", "CC BY 4.0 except plates",
                                 "CC BY 4.0 (CC BY-NC 4.0)", "CC BY 5.0", ""})
            QVERIFY2(!rightsNamed(text), text);
    }

    void optionsReachTheManifestAndTheSite()
    {
        const Desk desk;
        saveScans(desk, "ms", {"1.png"});
        desk.recto({"add", "ms", "--label", "Psalter"});
        QCOMPARE(jsonOf(manifestIn(desk, "ms")["label"]), "{none:[Psalter]}");
        QCOMPARE(desk.recto({"edit", "ms", "--date", "c. 1300", "--rights", "CC BY-NC 4.0",
                             "--language", "eng", "--credit", "Walters", "--translate",
                             "title@de=Psalterium <i>", "--translate", "credit@fr=Musée"})
                     .status,
                 0);
        const QJsonValue manifest = manifestIn(desk, "ms");
        QCOMPARE(manifest["navDate"], "1300-01-01T00:00:00Z");
        QCOMPARE(jsonOf(manifest["metadata"][0]["value"]), "{en:[c. 1300]}");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/licenses/by-nc/4.0/");
        QCOMPARE(jsonOf(manifest["label"]), "{de:[Psalterium <i>],en:[Psalter]}");
        QCOMPARE(jsonOf(manifest["requiredStatement"]["value"]), "{en:[Walters],fr:[Musée]}");

        QCOMPARE(desk.recto({"submit", "--site", desk.path("site")}).status, 0);
        const QString page = readFile(desk.path("site/items/ms/index.html"));
        for (const char *part :
             {">c. 1300<", R"(lang="de"><summary>Deutsch)", "Psalterium &lt;i&gt;", "Musée"})
            VERIFY_CONTAINS(page, part);
        QCOMPARE(jsonObject(readFile(desk.path("site/collection.json"))).value("items")[0]["label"],
                 manifest["label"]);

        VERIFY_CONTAINS(desk.recto({"edit", "ms", "--date", "04/08/1914"}).err, "two ways");
        QVERIFY(manifestIn(desk, "ms")["navDate"].isUndefined());
        QCOMPARE(jsonOf(manifestIn(desk, "ms")["metadata"][0]["value"]), "{en:[04/08/1914]}");
        for (const QStringList &wrong : {QStringList{"--rights", "CC BY"},
                                         {"--language", "Klingonish"},
                                         {"--translate", "title=x"},
                                         {"--translate", "shelf@de=x"},
                                         {"--date", "1914-02-30"}})
            QCOMPARE(desk.recto(QStringList{"edit", "ms"} + wrong).status, 2);
    }

    void aTablesColumnsHaveTheirUses()
    {
        Desk desk;
        saveScans(desk, ".", {"1.png"});
        const QByteArray table =
            "id,image,Title,title@de,subject@fr,Made,Licence,About,About@de,Who,Price,price@de\n"
            "a,1.png,Map,Karte,Ports,1850–60,Public Domain Mark,Old,Alt,open,Dear,Teuer\n"
            "b,1.png,Plan,,,,Ask us,,,400 px,Dear,\n";
        writeFile(desk.path("t.csv"), table + "c,1.png,Deed,,,,,,,maybe,,\n");
        const Run run = desk.recto({"add", "t.csv", "--date-field", "made", "--summary-field",
                                    "about", "--access-field", "who", "--private-field", "price"});
        VERIFY_CONTAINS(run.err, "“Deed” is held back, since its access is given as “maybe”");
        const QJsonValue manifest = manifestIn(desk, "t-a");
        QCOMPARE(jsonOf(manifest["label"]), "{de:[Karte],none:[Map]}");
        QCOMPARE(jsonOf(manifest["summary"]), "{de:[Alt],none:[Old]}");
        QCOMPARE(manifest["navDate"], "1850-01-01T00:00:00Z");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/publicdomain/mark/1.0/");
        VERIFY_CONTAINS(jsonOf(manifest), "{label:{none:[subject]},value:{fr:[Ports]}}");
        VERIFY_CONTAINS(jsonOf(manifestIn(desk, "t-b")), "Ask us");
        QCOMPARE(desk.workspace().items().at(1).delivery.maxUnauthorised, 400);

        // Added again without the options, with a changed row and a new one.
        desk.recto({"edit", "t-a", "--max-unauthorised", "0"});
        writeFile(desk.path("t.csv"), QByteArray(table).replace("Map", "Chart") +
                                          "c,1.png,Deed,,,,,,,restricted,Dear,Teuer\n");
        QCOMPARE(desk.recto({"add", "t.csv"}).status, 0);
        QCOMPARE(desk.workspace().items().first().label(), "Chart");
        for (const Item &item : desk.workspace().items()) {
            QVERIFY(item.delivery.isRestricted());
            QVERIFY(!jsonOf(manifestIn(desk, item.id))
                         .contains(QRegularExpression("Dear|Teuer|restricted")));
        }
    }

    void aColumnThatBecomesPrivateIsTakenBack()
    {
        const Desk desk;
        saveScans(desk, ".", {"1.png"});
        writeFile(desk.path("t.csv"),
                  "id,image,donor,donor@de,note\na,1.png,Hidden,Verborgen,Foxed\n");
        desk.recto({"add", "t.csv", "--summary-field", "donor"});
        VERIFY_CONTAINS(jsonOf(manifestIn(desk, "t-a")), "Verborgen");
        desk.recto({"add", "t.csv", "--private-field", "donor"});
        VERIFY_CONTAINS(jsonOf(manifestIn(desk, "t-a")), "Foxed");
        QVERIFY(!jsonOf(manifestIn(desk, "t-a")).contains(QRegularExpression("Hidden|Verborgen")));
    }

    void modsGivesLanguagesDatesAndRights()
    {
        const Desk desk;
        writeFile(
            desk.path("r.xml"),
            R"(<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo lang="ger"><title>Lieder</title></titleInfo>
<titleInfo type="translated" xml:lang="en"><title>Songs</title></titleInfo><abstract lang="ger">Zwei</abstract><abstract lang="fre">Deux</abstract>
<originInfo eventType="digitization"><dateIssued>2014-01-02</dateIssued></originInfo>
<originInfo><dateIssued point="start">1619</dateIssued><dateIssued point="end">1620</dateIssued></originInfo>
<note altRepGroup="1">Stockfleckig</note><note altRepGroup="1" lang="eng">Foxed</note><accessCondition>CC BY-NC 4.0</accessCondition>
<recordInfo><languageOfCataloging><languageTerm>ger</languageTerm></languageOfCataloging></recordInfo></mods>)");
        const Description description = readCatalogueRecord(desk.path("r.xml")).description;
        QCOMPARE(QStringList({description.language, description.label, description.summary,
                              description.date}),
                 QStringList({"de", "Lieder", "Zwei", "1619/1620"}));
        QCOMPARE(description.translations["en"],
                 Translation({.label = "Songs", .details = {{"Note", {{}, {"Foxed"}}}}}));
        QCOMPARE(description.translations["fr"].summary, "Deux");
        QCOMPARE(description.rights, "http://creativecommons.org/licenses/by-nc/4.0/");
        writeFile(desk.path("again.xml"), modsOf({description}));
        QCOMPARE(readCatalogueRecord(desk.path("again.xml")).description.toJson(),
                 description.toJson());
    }
};

RECTO_SUITE(DescribingTest)

} // namespace recto::test

#include "DescribingTest.moc"
