#include "core/workspace/Regroup.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Zip.h"
#include "core/model/ContentsList.h"
#include "core/model/PageEdits.h"
#include "core/publish/Publication.h"
#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class RegroupTest : public QObject
{
    Q_OBJECT

    Run recto(const QStringList &arguments) const
    {
        return m_desk->recto(arguments + QStringList("--json"));
    }
    Item item(int index) const { return m_desk->workspace().items().at(index); }

    /// They name the files themselves, so a master that was made again differs.
    QList<quint64> mastersOnDisk() const
    {
        QList<quint64> files;
        for (const Item &each : m_desk->workspace().items()) {
            for (const Asset &asset : assetsOf(each))
                files.append(asset.master ? platform::identityOf(asset.master->file) : 0);
        }
        return files;
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        savePlainPdf(m_desk->path("letters.pdf"), 6);
        writeFile(m_desk->path("toc.txt"), "1 To Ann\n3 To Ben\n  4 Postscript\n6 To Cy\n");
        recto({"add", "letters.pdf", "--publish-source"});
        QCOMPARE(recto({"edit", "letters", "--labels-from", "1r", "--contents", "toc.txt"}).status,
                 0);
        m_masters = mastersOnDisk();
    }

    void partsKeepTheirMastersLabelsContentsAndText()
    {
        const Run run = recto({"split", "letters", "--at", "contents"});
        QCOMPARE(column(run.json().value("items").toArray(), "label"),
                 QStringList({"letters", "To Ben", "To Cy"}));
        VERIFY_CONTAINS(run.err, "no longer offered");
        QCOMPARE(mastersOnDisk(), m_masters);
        QCOMPARE(labelsIn(item(1)), "2r 2v 3r");
        QCOMPARE(idsIn(item(1)).first(), "letters-2-0001");
        QCOMPARE(rangesIn(manifestIn(*m_desk, "letters-2")), "Postscript(2v 3r)");
        QCOMPARE(m_desk->workspace().textOf(item(2).pages[0].key).first().last().text, "6");

        QCOMPARE(recto({"add", "letters.pdf"}).json().value("items").toArray().size(), 3);
        QCOMPARE(mastersOnDisk(), m_masters);
        recto({"remove", "letters"});
        QCOMPARE(mastersOnDisk(), m_masters.mid(2));
    }

    void aPartNeverSendsTheWholePdf()
    {
        recto({"split", "letters", "--at", "3"});
        recto({"edit", "letters", "--publish-source"});
        const StandInDlcs dlcs;
        m_desk->variables = StandInDlcs::variables();
        QCOMPARE(recto(QStringList{"submit", "letters"} + dlcs.options(Route::Composite)).status,
                 1);
        QCOMPARE(recto(QStringList{"submit", "letters"} + dlcs.options()).status, 0);
        QCOMPARE(dlcs.assets().keys(), QStringList({"letters-0001", "letters-0002"}));
    }

    void pagesOfARemovedPartDoNotComeBackIncluded()
    {
        recto({"split", "letters", "--at", "3,5"});
        recto({"remove", "letters-2"});
        VERIFY_CONTAINS(recto({"add", "letters.pdf"}).err, "left out: 3, 4");
        QCOMPARE(labelsIn(item(0)) + '|' + labelsIn(item(1)), "1r 1v|3r 3v");
    }

    void publishedPagesKeepTheirIdsAndAreRestrictedWithTheirNewItem()
    {
        recto({"edit", "letters", "--no-publish-source"});
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        recto({"split", "letters", "--at", "5"});
        QCOMPARE(idsIn(item(1)), QStringList({"letters-0005", "letters-0006"}));
        QVERIFY(Publication::in(m_desk->workspace(), item(0)).leftBehind.isEmpty());
        recto({"edit", "letters-2", "--role", "https://a.example/staff"});
        m_desk->variables = StandInDlcs::variables();
        QCOMPARE(recto(QStringList{"submit", "letters-2"} + dlcs.options()).status, 0);
        QCOMPARE(dlcs.asset("letters-0005")["roles"], QJsonArray{"https://a.example/staff"});
        QCOMPARE(dlcs.assets().size(), 6);
    }

    void aGapAmongFilesIsStillFound()
    {
        saveScans(*m_desk, "scans", {"1.png", "2.png", "5.png"});
        recto({"add", "scans"});
        recto({"split", "scans", "--at", "2"});
        VERIFY_CONTAINS(recto({"check", "scans-2"}).out, "missing between 2 and 5");
    }

    void idsWithoutTheNameGoOnCounting()
    {
        recto({"edit", "letters", "--id", "MS12-{:02d}"});
        recto({"split", "letters", "--at", "5"});
        QCOMPARE(idsIn(item(1)), QStringList({"MS12-05", "MS12-06"}));
    }

    void sourcesOfAnyKindAreJoinedAndReadAgain()
    {
        saveScans(*m_desk, "scans", {"a.png", "b.png"});
        saveScans(*m_desk, "packed", {"z.png"});
        writeZip(m_desk->path("packed"), m_desk->path("box.zip"));
        recto({"add", "scans", "box.zip", "--rights", "CC0"});
        const Run refused = recto({"join", "letters", "scans"});
        VERIFY_CONTAINS(refused.err, "different rights");
        recto({"edit", "letters", "--rights", "CC0"});
        recto({"edit", "scans", "--max-unauthorised", "0"});
        VERIFY_CONTAINS(recto({"join", "letters", "scans"}).err, "not open to the same people");
        recto({"edit", "scans", "--max-unauthorised", "-1"});

        m_masters = mastersOnDisk();
        QCOMPARE(recto({"join", "letters", "scans", "box"}).status, 0);
        QCOMPARE(mastersOnDisk(), m_masters);
        QCOMPARE(rangesIn(manifestIn(*m_desk, "letters")),
                 "letters(To Ann(1r 1v) To Ben(2r Postscript(2v 3r)) To Cy(3v)) scans(a b) box(z)");
        QCOMPARE(recto({"add", "scans", "box.zip", "letters.pdf"}).status, 0);
        QCOMPARE(mastersOnDisk(), m_masters);

        QVERIFY(QFile::rename(m_desk->path("scans"), m_desk->path("moved")));
        QCOMPARE(recto({"relink", "letters", "--to", "moved"}).status, 0);
        QCOMPARE(mastersOnDisk(), m_masters);
        QCOMPARE(recto({"edit", "letters", "--rotate", "90"}).status, 0);
    }

    void eitherIsUndoneWholeUnlessThePartsHaveChanged()
    {
        Workspace &workspace = m_desk->workspace();
        const Item whole = item(0);
        const Regrouping split = splitItem(workspace, whole.key, pagesAt(whole, "2,5"));
        const Regrouping joined = joinItems(workspace, {item(0).key, item(1).key, item(2).key});
        QCOMPARE(labelsIn(item(0)), labelsIn(whole));
        QCOMPARE(contentsAsList(item(0)), "1 To Ann\n3 To Ben\n    4 Postscript\n6 To Cy\n");
        regroup(workspace, joined.inverse());
        const Regrouping undone = regroup(workspace, split.inverse());
        QVERIFY(item(0).pages == whole.pages && item(0).kind == SourceKind::Pdf);
        QCOMPARE(mastersOnDisk(), m_masters);

        const Regrouping redone = regroup(workspace, undone.inverse());
        workspace.edit(item(1).key, [](Item &each) { each.description.label = "Mine"; });
        VERIFY_CONTAINS(errorOf([&] { regroup(workspace, redone.inverse()); }),
                        "changed in another way");
        QCOMPARE(mastersOnDisk(), m_masters);
    }

private:
    std::unique_ptr<Desk> m_desk;
    QList<quint64> m_masters;
};

RECTO_SUITE(RegroupTest)

} // namespace recto::test

#include "RegroupTest.moc"
