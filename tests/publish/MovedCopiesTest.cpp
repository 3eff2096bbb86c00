#include "core/base/Files.h"
#include "core/model/Preparation.h"
#include "tests/support/Books.h"
#include "tests/support/MarkedScans.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// Published and exported copies follow their page, whichever item held it.
class MovedCopiesTest : public QObject
{
    Q_OBJECT

    Run recto(const QStringList &arguments) const { return m_desk->recto(arguments); }
    Run onSite(const QStringList &arguments) const
    {
        return recto(arguments + QStringList{"--site", "site"});
    }

    Run redact(const QString &id, const QString &page) const
    {
        return recto({"edit", id, "--pages", page, "--redact", "210,110,80,60"});
    }

    QStringList showing(int mark, const QString &folder = "site") const
    {
        return MarkFinder().filesShowing({mark}, m_desk->path(folder));
    }

    QString checked() const { return recto({"check", "--quick"}).out; }
    bool isOnSite(const QString &id) const
    {
        return QFile::exists(m_desk->path("site/items/" + id + "/index.html"));
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        saveMarkedScan(m_desk->path("a/p0"), 0);
        saveMarkedScan(m_desk->path("a/p1"), 1);
        saveMarkedScan(m_desk->path("b/p2"), 2);
        QCOMPARE(
            recto({"add", "a", "b", "--format", "jpeg", "--id", "{file}", "--publish-pdf"}).status,
            0);
    }

    void theOldItemIsNamedAndRemoved_data()
    {
        QTest::addColumn<QStringList>("regrouping");
        QTest::addColumn<QString>("holder");
        QTest::addColumn<QString>("page");
        QTest::addColumn<int>("mark");
        QTest::addColumn<QString>("old");
        QTest::newRow("split") << QStringList{"split", "a", "--at", "2"} << "a-2"
                               << "1" << 1 << "a";
        QTest::newRow("join") << QStringList{"join", "a", "b"} << "a"
                              << "3" << 2 << "b";
    }

    void theOldItemIsNamedAndRemoved()
    {
        QFETCH(QStringList, regrouping);
        QFETCH(QString, holder);
        QFETCH(QString, page);
        QFETCH(int, mark);
        QFETCH(QString, old);
        const QString link = "items/" + old + "/index.html";
        onSite({"submit"});
        recto(regrouping);
        VERIFY_CONTAINS(redact(holder, page).err, link);
        VERIFY_CONTAINS(onSite({"submit", holder}).err, link);
        VERIFY_CONTAINS(checked(), link);
        QVERIFY(!showing(mark).filter(".pdf").isEmpty());
        const Run verified = recto({"verify"});
        VERIFY_CONTAINS(verified.err, link);
        QCOMPARE(verified.status, 1);

        QCOMPARE(onSite({"withdraw", holder, "--revealing", "--yes"}).status, 0);
        QCOMPARE(showing(mark), QStringList());
        QVERIFY(isOnSite(holder));
        QVERIFY(!checked().contains("revealing"));
        QCOMPARE(onSite({"submit"}).status, 0);
        QVERIFY(isOnSite("a"));
        QCOMPARE(showing(mark), QStringList());
        QCOMPARE(recto({"verify"}).status, 0);
    }

    void verifyFailsWhileARedactedWordStillShows()
    {
        onSite({"submit"});
        redact("a", "2");
        const Run run = recto({"verify", "a", "--json"});
        QCOMPARE(run.status, 1);
        QVERIFY(!run.err.contains("visitors get what you chose"));
        QVERIFY(run.json()["exposed"].toArray().contains("p1"));
        QVERIFY(!run.json()["exposed"].toArray().contains("p0"));
        QCOMPARE(recto({"verify", "b"}).status, 0);

        recto({"edit", "a", "--redact", "none"});
        QCOMPARE(recto({"verify", "a"}).status, 0);
    }

    void aDlcsLosesTheOldMasterAndTextOfAPageThatMoved()
    {
        const StandInDlcs dlcs;
        dlcs.set({{"version", "1.15"}});
        const QStringList options = dlcs.options(Route::Folder) + QStringList{"--site", "site"};
        const auto atOrigin = [&dlcs] {
            return MarkFinder().filesShowing({1}, dlcs.destination(Route::Folder).originFolder);
        };
        QCOMPARE(recto(QStringList("submit") + options).status, 0);
        recto({"split", "a", "--at", "2"});
        redact("a-2", "1");
        recto(QStringList{"submit", "a-2"} + options);
        QCOMPARE(atOrigin().size(), 3);
        const QString report = recto({"check", "--quick", "--json"}).out;
        for (const QString &path : atOrigin())
            VERIFY_CONTAINS(report, QFileInfo(path).fileName());

        QCOMPARE(recto(QStringList{"withdraw", "--revealing", "--yes"} + options).status, 0);
        QCOMPARE(atOrigin() + showing(1), QStringList());
        QCOMPARE(dlcs.assets().keys(), QStringList({"a-2.pdf", "b.pdf", "p0", "p1", "p2"}));
    }

    void theTextAtAnOriginIsNamedWhenItsPageHasNoneLeft()
    {
        const StandInDlcs dlcs;
        dlcs.set({{"version", "1.15"}});
        const QStringList submit = QStringList{"submit", "b"} + dlcs.options(Route::Folder);
        recto(submit);
        recto({"edit", "b", "--redact", "0,0,400,300"});
        recto(submit);
        const QStringList texts =
            filesUnder(dlcs.destination(Route::Folder).originFolder).filter(".xml");
        QCOMPARE(texts.size(), 1);
        VERIFY_CONTAINS(recto({"check", "--quick", "--json"}).out, texts.first());
    }

    void anOlderCopyOfTheWorkspaceNamesTheOriginsFileThatItReplaces()
    {
        const StandInDlcs dlcs;
        const QStringList options = dlcs.options(Route::Folder);
        Desk older;
        older.variables = m_desk->variables;
        runProgram("cp", {"-a", m_desk->workspaceFolder(), older.workspaceFolder()});
        QCOMPARE(recto(QStringList{"submit", "b"} + options).status, 0);
        older.recto({"edit", "b", "--redact", "210,110,80,60"});
        QCOMPARE(older.recto(QStringList{"submit", "b", "--overwrite"} + options).status, 0);
        VERIFY_CONTAINS(older.recto({"check", "--quick"}).out, "\trevealing\t");

        older.recto(QStringList{"withdraw", "--revealing", "--yes"} + options);
        QCOMPARE(MarkFinder().filesShowing({2}, dlcs.destination(Route::Folder).originFolder),
                 QStringList());
        QVERIFY(dlcs.assets().contains("p2"));
    }

    void anAbsorbedItemCanBeWithdrawn_data()
    {
        QTest::addColumn<QString>("what");
        QTest::addColumn<bool>("isSubmittedAgain");
        QTest::newRow("as removed") << "--removed" << true;
        QTest::newRow("as removed, at once") << "--removed" << false;
        QTest::newRow("with the joined item") << "a" << true;
    }

    void anAbsorbedItemCanBeWithdrawn()
    {
        QFETCH(QString, what);
        QFETCH(bool, isSubmittedAgain);
        recto({"edit", "a", "b", "--no-publish-pdf"});
        onSite({"submit"});
        recto({"join", "a", "b"});
        if (isSubmittedAgain)
            onSite({"submit"});
        QCOMPARE(onSite({"withdraw", what, "--yes"}).status, 0);
        QVERIFY(!isOnSite("b"));
        QCOMPARE(isOnSite("a"), what != "a");
        QCOMPARE(showing(2).isEmpty(), what == "a" || !isSubmittedAgain);
        QCOMPARE(recto({"verify"}).status, 0);
    }

    void restrictingOrWithdrawingAPartTakesItsPagesOffTheOldItem_data()
    {
        QTest::addColumn<bool>("restricts");
        QTest::newRow("restricting") << true;
        QTest::newRow("withdrawing") << false;
    }

    void restrictingOrWithdrawingAPartTakesItsPagesOffTheOldItem()
    {
        QFETCH(bool, restricts);
        onSite({"submit"});
        recto({"split", "a", "--at", "2"});
        if (restricts) {
            recto({"edit", "a-2", "--max-unauthorised", "0"});
            VERIFY_CONTAINS(checked(), "items/a/index.html");
        }
        onSite(restricts ? QStringList{"submit", "a-2"} : QStringList{"withdraw", "a-2", "--yes"});
        QCOMPARE(showing(1), QStringList());
        onSite({"submit"});
        QVERIFY(isOnSite("a"));
        QCOMPARE(showing(1), QStringList());
    }

    void copiesOfARemovedItemAreStillNamed()
    {
        onSite({"submit"});
        redact("b", "1");
        recto({"remove", "b"});
        VERIFY_CONTAINS(checked(), "items/b/index.html");
        QCOMPARE(recto({"verify"}).status, 1);
        onSite({"withdraw", "--revealing", "--yes"});
        QCOMPARE(showing(2), QStringList());
    }

    void aRedactionBetweenPlanningAndSendingIsNoticed()
    {
        const StandInDlcs dlcs;
        const auto publisher = publisherFor(m_desk->workspaceFolder(), dlcs.destination(),
                                            StandInDlcs::secrets(), briskOptions());
        const ItemKey key = m_desk->workspace().itemWithId("a").value();
        const SubmissionPlan plan = publisher->plan({key});
        m_desk->workspace().edit(key, [](Item &item) {
            redactPages(item, pagesAt(item, "2"), markedBox(), Measured::InMaster);
        });
        QVERIFY(publisher->carryOut(plan).isComplete());
        VERIFY_CONTAINS(checked(), "/p1");
        VERIFY_CONTAINS(checked(), "/a.pdf");
    }

    void exportingAgainTakesAwayWhatItSupersedes_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char *kind : {"workbench", "derivatives", "static", "mets", "pdf", "text"})
            QTest::newRow(kind) << kind;
    }

    void exportingAgainTakesAwayWhatItSupersedes()
    {
        QFETCH(QString, kind);
        const QStringList call{"export",           "--as", kind, "--to", "out/", "--base-url",
                               "https://a.example"};
        recto(call);
        writeFile(m_desk->path("out/notes.txt"), "mine");
        recto({"join", "a", "b"});
        recto({"edit", "a", "--pages", "1", "--split", "0.5"});
        recto({"split", "a", "--at", "3"});
        recto({"edit", "a", "--pages", "2", "--redact", "10,110,80,60"});
        VERIFY_CONTAINS(redact("a-2", "1-2").err, "still shows in your export");
        VERIFY_CONTAINS(checked(), "there again as " + kind);

        QCOMPARE(recto(call).status, 0);
        QCOMPARE(showing(0, "out") + showing(1, "out") + showing(2, "out"), QStringList());
        QVERIFY(!checked().contains("exported"));
        QCOMPARE(readFile(m_desk->path("out/notes.txt")), "mine");
        QVERIFY(kind != "static" || !readFile(m_desk->path("out/collection.json")).contains("/b/"));
    }

    void anExportCanBeKeptOrDeleted()
    {
        recto({"export", "--as", "workbench", "--to", "out"});
        recto({"export", "a", "--as", "islandora-book", "--to", "a.zip"});
        redact("a", "1-2");
        QCOMPARE(checked().count("\texported\t"), 2);
        // One is the curator's by now, and pages are made from the other.
        writeFile(m_desk->path("out/input_data/files/p0.jpg"), "retouched");
        recto({"add", "out/input_data/files/p1.jpg", "--id", "again"});

        QCOMPARE(recto({"withdraw", "--revealing", "--exports"}).out.count('\n'), 2);
        QVERIFY(QFile::exists(m_desk->path("a.zip")));
        QCOMPARE(recto({"withdraw", "--revealing", "--exports", "--yes"}).status, 1);
        QVERIFY(!QFile::exists(m_desk->path("a.zip")));
        QCOMPARE(filesUnder(m_desk->path("out/input_data/files")).size(), 3);

        QCOMPARE(checked().count("\texported\t"), 1);
        recto({"edit", "a", "--accept", "all"});
        QCOMPARE(checked().count("\texported\t"), 0);
    }

    void filesOfAnUnrecordedExportAreRemarkedOn()
    {
        Desk other;
        other.recto({"add", m_desk->path("a"), "--id", "old-{}"});
        other.recto({"export", "--as", "workbench", "--to", m_desk->path("out")});
        VERIFY_CONTAINS(recto({"export", "--as", "workbench", "--to", "out"}).err,
                        "hidden since: old-1.jp2, old-2.jp2");
    }

    void aWithdrawnItemStaysSoUntilItIsNamed()
    {
        const StandInDlcs dlcs;
        for (const QStringList &options : {QStringList{"--site", "site"}, dlcs.options()}) {
            const auto isThere = [&] {
                return options.size() == 2 ? isOnSite("b") : dlcs.assets().contains("p2");
            };
            QCOMPARE(recto(QStringList("submit") + options).status, 0);
            recto(QStringList{"withdraw", "b", "--yes"} + options);
            recto({"add", "b"});
            const Run plain = recto(QStringList("submit") + options);
            VERIFY_CONTAINS(plain.err, "b stays withdrawn");
            QCOMPARE(plain.status, 0);
            QVERIFY(!isThere());
            VERIFY_CONTAINS(recto({"list", "b"}).out, "withdrawn from");

            QCOMPARE(recto(QStringList{"submit", "b"} + options).status, 0);
            QVERIFY(isThere());
            QVERIFY(!recto({"list", "--json"}).out.contains("withdrawnFrom"));
        }
    }

    void withdrawingEverythingOutlastsSplitting()
    {
        onSite({"submit"});
        onSite({"withdraw", "--yes"});
        recto({"split", "a", "--at", "2"});
        QCOMPARE(onSite({"submit"}).status, 0);
        QCOMPARE(filesUnder(m_desk->path("site")), QStringList());
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(MovedCopiesTest)

} // namespace recto::test

#include "MovedCopiesTest.moc"
