#include "core/base/Files.h"
#include "core/model/StatedAccess.h"
#include "core/server/automation/Ingest.h"
#include "core/sources/Import.h"
#include "core/sources/batches/Mods.h"
#include "core/workspace/Collections.h"
#include "core/workspace/Presets.h"
#include "tests/support/Books.h"
#include "tests/support/Holdings.h"
#include "tests/support/Suite.h"

namespace recto::test {

class WithheldTest : public QObject
{
    Q_OBJECT

    static QByteArray modsWith(const QString &elements)
    {
        return ("<mods><titleInfo><title>Ledger</title></titleInfo>" + elements + "</mods>")
            .toUtf8();
    }

    static QString restriction(const QString &wording)
    {
        return "<accessCondition type='restriction on access'>" + wording + "</accessCondition>";
    }

    void writePair(const QString &elements) const
    {
        if (!QFile::exists(m_desk->path("in/ledger.png")))
            saveScans(*m_desk, "in", {"ledger.png"});
        writeFile(m_desk->path("in/ledger.xml"), modsWith(elements));
    }

    QString accessOfAll() const
    {
        QStringList words;
        for (const Item &item : m_desk->workspace().items())
            words.append(item.delivery.accessInWords());
        return words.join('|');
    }

    QString allOfSite() const
    {
        QString text;
        for (const QString &name : filesUnder(m_desk->path("site")))
            text += QString::fromUtf8(readFile(m_desk->path("site/" + name)).replace('\0', ' '));
        return text;
    }

    Run submit() const { return m_desk->recto({"submit", "--site", m_desk->path("site")}); }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void onlyAWholeWordingIsUnderstood()
    {
        using enum StatedAccess::Kind;
        const QMap<StatedAccess::Kind, QStringList> wordings{
            {Silent, {"", " \n"}},
            {Open,
             {"Open Access", "OPENACCESS", "No restrictions.", "Freier Zugang", "Accès libre",
              "info:eu-repo/semantics/openAccess", "http://purl.org/coar/access_right/c_abf2",
              "The collection is open for research.",
              "There are no restrictions on access to this item."}},
            {Restricted,
             {"Closed", "RESTRICTED.", "Restricted access", "gesperrt", "400 px", "staff_only",
              "info:eu-repo/semantics/embargoedAccess",
              "http://purl.org/coar/access_right/c_16ec"}},
            {Unclear,
             {"Closed until 2040", "Open from 2040", "Not open", "open?", "Open with advisory",
              "Open, except folder 3", "yes", "-", "No restrictions for staff"}}};
        for (const auto &[kind, forms] : wordings.asKeyValueRange()) {
            for (const QString &wording : forms)
                QVERIFY2(StatedAccess::of(wording).kind == kind, qPrintable(wording));
        }
    }

    void aRecordOfAnyKindStatesAccess()
    {
        using enum StatedAccess::Kind;
        const QMap<StatedAccess::Kind, QByteArrayList> records{
            {Silent,
             {modsWith("<accessCondition>CC BY 4.0</accessCondition>"),
              modsWith("<accessCondition>Copyright: the estate. No known "
                       "restrictions.</accessCondition>"),
              modsWith("<accessCondition type='use and reproduction'>Ask us.</accessCondition>"),
              modsWith(restriction("")), "<dc><rights>All rights reserved</rights></dc>"}},
            {Open,
             {modsWith(restriction("open access")),
              "<record><datafield tag='506' ind1='0'><subfield code='a'>For "
              "all</subfield></datafield></record>"}},
            {Restricted,
             {modsWith("<accessCondition>Restricted</accessCondition>"),
              modsWith(restriction("Open") +
                       "<accessCondition type='status'>Closed</accessCondition>"),
              modsWith("<accessCondition type='restrictionOnAccess' "
                       "href='info:eu-repo/semantics/closedAccess'/>"),
              "<dc><rights>info:eu-repo/semantics/restrictedAccess</rights></dc>",
              "<mets><dmdSec ID='chapter'><mdWrap><xmlData>" + modsWith(restriction("Closed")) +
                  "</xmlData></mdWrap></dmdSec></mets>"}},
            {Unclear,
             {modsWith(restriction("By appointment")),
              modsWith("<accessCondition>campus_network</accessCondition>"),
              modsWith(
                  "<accessCondition type='use and reproduction'>Under embargo.</accessCondition>"),
              "<dc><accessRights>Members</accessRights></dc>",
              modsWith("<note type='restriction'>Closed until 2040</note>"),
              QByteArray("<record><datafield tag='506'><subfield code='a'>Sealed until "
                         "2050.</subfield></datafield></record>")}}};
        for (const auto &[kind, forms] : records.asKeyValueRange()) {
            for (const QByteArray &record : forms) {
                writeFile(m_desk->path("r.xml"), record);
                QVERIFY2(readCatalogueRecord(m_desk->path("r.xml")).access.kind == kind, record);
            }
        }
    }

    void anUnclearCellHoldsItsItemBackUntilACuratorDecides()
    {
        saveScans(*m_desk, ".", {"1.png"});
        const QByteArray table = "id,title,image,who\na,Deed,1.png,open\nb,Case notes,1.png,Closed "
                                 "until 2040\nc,Map,1.png,\n";
        writeFile(m_desk->path("t.csv"), table);
        const Run added = m_desk->recto({"add", "t.csv", "--access-field", "who"});
        QCOMPARE(added.status, 0);
        QCOMPARE(accessOfAll(), "Open to all|Held back|Open to all");
        m_desk->recto({"edit", "t-b", "--accept", "all"});
        for (const Run &run :
             {added, m_desk->recto({"check", "t-b"}), m_desk->recto({"list"}), submit()}) {
            VERIFY_CONTAINS(run.out + run.err, "Closed until 2040");
            VERIFY_CONTAINS(run.out + run.err, "--max-unauthorised");
        }
        VERIFY_CONTAINS(allOfSite(), "Deed");
        QVERIFY(!allOfSite().contains("Case notes"));

        QCOMPARE(m_desk->recto({"edit", "t-b", "--max-unauthorised", "-1"}).status, 0);
        writeFile(m_desk->path("t.csv"), QByteArray(table).replace("Case notes", "Case book"));
        m_desk->recto({"add", "t.csv"});
        QCOMPARE(m_desk->recto({"check", "t-b"}).status, 0);
        QCOMPARE(submit().status, 0);
        VERIFY_CONTAINS(allOfSite(), "Case book");

        writeFile(m_desk->path("t.csv"), QByteArray(table).replace("2040", "2060"));
        m_desk->recto({"add", "t.csv"});
        submit();
        QVERIFY(!allOfSite().contains(QRegularExpression("Case (notes|book)")));
    }

    void aColumnCountsByItsHeadingUnlessItIsChosenOtherwise()
    {
        saveScans(*m_desk, ".", {"1.png"});
        writeFile(m_desk->path("t.csv"),
                  "image,Access,o:is_public,Staff notes\n1.png,Open,1,Bought cheaply\n"
                  "1.png,Closed until 2040,1,\n1.png,,0,\n1.png,https://a.example/terms,1,\n");
        writeFile(m_desk->path("copies.csv"), "image,access\n1.png,small/1.jpg\n");
        writeFile(m_desk->path("roads.csv"), "image,access\n1.png,By the north gate\n");
        m_desk->recto({"add", "t.csv", "copies.csv", "--no-convert"});
        m_desk->recto({"add", "roads.csv", "--detail-field", "access", "--no-convert"});
        QCOMPARE(accessOfAll(),
                 "Open to all|Held back|Restricted|Held back|Open to all|Open to all");
        QVERIFY(!m_desk->recto({"list", "--json"}).out.contains("cheaply"));
    }

    void aColumnThatMayBeAboutAccessWithholdsOnlyForABarrier()
    {
        saveScans(*m_desk, ".", {"1.png"});
        const QList<std::array<QString, 3>> cells{
            {"Restrictions", "Closed until 2040", "Held back"},
            {"Restrictions", "yes", "Held back"},
            {"Restrictions", "No photocopying", "Open to all"},
            {"dc.rights.accessRights", "Closed", "Restricted"},
            {"Conditions d’accès", "Sur autorisation", "Held back"},
            {"Rights", "Under embargo", "Held back"},
            {"Rights", "No known restrictions", "Open to all"},
            {"Status", "Catalogued", "Open to all"},
            {"Embargo until", "2040-01-01", "Held back"},
            {"Embargo until", "none", "Open to all"},
            {"published", "FALSE", "Held back"},
            {"published", "London, 1851", "Open to all"},
            {"Accession note", "From a closed school", "Open to all"}};
        for (const auto &[heading, value, access] : cells) {
            const QString table = m_desk->path(QString("%1.csv").arg(qHash(heading + value)));
            writeFile(table, QString("image,%1\n1.png,\"%2\"\n").arg(heading, value).toUtf8());
            const Item item = importPath(m_desk->workspace(), table, {}).outcomes.first().item;
            QCOMPARE(heading + ": " + item.delivery.accessInWords(), heading + ": " + access);
        }
    }

    void aMatchingTableDescribesAllOrNone()
    {
        saveScans(*m_desk, ".", {"a.png", "b.png"});
        saveScans(*m_desk, "c", {"p1.png", "p2.png"});
        m_desk->recto({"add", "a.png", "b.png", "c", "--no-convert"});
        writeFile(m_desk->path("t.csv"), "file,title,who,code\na.png,One,open,x\nb.png,Two,Closed "
                                         "until 2040,x\np2.png,,Ask,y\n");
        const QStringList match{"add", "t.csv", "--match", "--access-field", "who", "--no-convert"};
        const QList<Item> before = m_desk->workspace().items();
        QCOMPARE(m_desk->recto(match + QStringList{"--id", "{code}-{}"}).status, 1);
        QVERIFY(m_desk->workspace().items() == before);

        QCOMPARE(m_desk->recto(match).status, 0);
        QCOMPARE(accessOfAll(), "Open to all|Held back|Held back");
        m_desk->recto({"edit", "b", "c", "--max-unauthorised", "-1", "--no-convert"});
        m_desk->recto(match);
        QCOMPARE(accessOfAll(), "Open to all|Open to all|Open to all");
    }

    void aRecordFileIsFollowedButADecisionStands()
    {
        const auto addWith = [this](const QString &elements) {
            writePair(elements);
            m_desk->recto({"add", "in", "--no-convert"});
            return accessOfAll();
        };
        QCOMPARE(addWith(restriction("Closed")), "Restricted");
        QCOMPARE(addWith(restriction("open access")), "Open to all");
        QCOMPARE(addWith(restriction("Reading room only")), "Held back");
        m_desk->recto({"edit", "ledger", "--max-unauthorised", "-1", "--no-convert"});
        QCOMPARE(addWith(restriction("Reading room only") + "<note>Torn</note>"), "Open to all");
        m_desk->recto({"edit", "ledger", "--max-unauthorised", "200", "--no-convert"});
        QCOMPARE(addWith(restriction("Open")), "Restricted, open up to 200 px");
    }

    void oneClosedPartClosesABatchsObject()
    {
        saveScans(*m_desk, "batch/book/1", {"OBJ.png"});
        saveScans(*m_desk, "batch/book/2", {"OBJ.png"});
        writeFile(m_desk->path("batch/book/2/MODS.xml"), modsWith(restriction("Closed")));
        m_desk->recto({"add", "batch", "--no-convert"});
        QCOMPARE(accessOfAll(), "Restricted");
    }

    void anUploadedRecordCountsToo()
    {
        writePair(restriction("Until the donor agrees"));
        const Item item = m_desk->add(m_desk->path("in/ledger.png"));
        storeFile(m_desk->workspace(), item, "mods", m_desk->path("in/ledger.xml"), "text/xml");
        QCOMPARE(m_desk->workspace().items().first().delivery.undecidedAccess,
                 "Until the donor agrees");
    }

    void neitherAPresetNorAJoinDecides()
    {
        writePair(restriction("Ask"));
        saveScans(*m_desk, ".", {"other.png"});
        m_desk->recto({"add", "other.png", "--max-unauthorised", "0"});
        Item held = m_desk->add(m_desk->path("in"));
        VERIFY_CONTAINS(m_desk->recto({"join", "other", "ledger"}).err,
                        "not open to the same people");
        QCOMPARE(Preset::of("Mine", held).delivery.undecidedAccess, "");
        Preset().applyTo(held);
        QVERIFY(held.delivery.isRestricted());
        QCOMPARE(held.delivery.undecidedAccess, "Ask");
    }

    void notesForStaffAreInNoFileOfASite()
    {
        writePair(
            "<note>Foxed</note><note type='administrative history'>Founded early</note>"
            "<note type='admin'>Zeal1</note><note displayLabel='Staff Only'>Zeal2</note>"
            "<note type='nonpublic' lang='ger'>Zeal3</note><note type='privateNote'>Zeal4</note>"
            "<abstract shareable='no'>Zeal5</abstract>");
        m_desk->recto({"add", "in"});
        QCOMPARE(submit().status, 0);
        VERIFY_CONTAINS(allOfSite(), "Foxed");
        VERIFY_CONTAINS(allOfSite(), "Founded early");
        QVERIFY(!allOfSite().contains(QRegularExpression("Zeal\\d")));
    }

    void theChecksNameWhatAnEarlierRectoExposed()
    {
        writePair(restriction("Closed") + "<note type='internal'>Paid 900</note>");
        m_desk->add(m_desk->path("in"), [](Item &item) { // As that stored it.
            item.delivery = {};
            item.description.metadata.append(MetadataEntry{"Note", "Paid 900"});
        });
        for (const Run &run : {m_desk->recto({"check"}), submit()}) {
            VERIFY_CONTAINS(run.out + run.err, "says “Closed” of access, but the item is open");
            VERIFY_CONTAINS(run.out + run.err, "“Paid 900”");
        }
        m_desk->recto({"add", "in"});
        QCOMPARE(accessOfAll(), "Restricted");
        QVERIFY(!m_desk->recto({"check"}).out.contains(QRegularExpression("Closed|Paid")));
        submit();
        QVERIFY(!allOfSite().contains("Paid 900"));
    }

    void whatIsRefusedLeavesNoFileAndNoCollection()
    {
        const auto zipOf = [this](const QStringList &names) {
            QMap<QString, QByteArray> entries;
            for (const QString &name : names)
                entries.insert(name, pngOfWidth(30));
            return saveZip(m_desk->path("z.zip"), entries);
        };
        const ImportOptions refusing{.adjust = [](Item &) { throw Error("No"); },
                                     .collectionPath = "Maps/Europe"};
        QVERIFY(
            !importPath(m_desk->workspace(), zipOf({"1.png"}), refusing).outcomes[0].succeeded());
        QVERIFY(m_desk->workspace().items().isEmpty());
        m_desk->add(m_desk->path("z.zip"));
        const QStringList files = filesUnder(m_desk->workspaceFolder() + "/masters");
        QVERIFY(!importPath(m_desk->workspace(), zipOf({"1.png", "2.png"}), refusing)
                     .outcomes[0]
                     .succeeded());
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), files);
        QCOMPARE(
            m_desk->recto({"edit", "z", "--collection", "Plans", "--pages", "9", "--leave-out"})
                .status,
            2);
        QVERIFY(Collections(m_desk->workspace()).all().isEmpty());
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(WithheldTest)

} // namespace recto::test

#include "WithheldTest.moc"
