#include "core/base/Files.h"
#include "core/base/Settings.h"
#include "core/workspace/Database.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Trash.h"
#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

namespace recto::test {

class WorkspaceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void reopensWholeEvenAfterAMove()
    {
        Desk desk;
        const Item saved = desk.add(savePlainPdf(desk.path("diary.pdf"), 3), [](Item &item) {
            item.naming = {{{Field::Id, "d-{0:D3}"}, {Field::String3, "'; DROP TABLE items; --"}},
                           -1};
            item.encoding = {MasterFormat::Jpeg, 72, PageBox::Media};
            item.description = {"<b>&",
                                "A summary",
                                {{"Shelf", "007"}},
                                "http://creativecommons.org/licenses/by/4.0/",
                                {"Credit", "Us"},
                                {"Library", "https://a.example", "https://a.example/logo.png"},
                                "right-to-left",
                                "paged",
                                "1914-08-04",
                                3};
            item.delivery = {
                {"https://a.example/role"}, {"tag"}, 0, {Channel::Thumbs, Channel::File}, true};
            item.pages[0].rotation = 90;
            item.pages[1].excluded = true;
            item.pages[2].overrides[Field::Id] = "plate";
            item.pages.swapItemsAt(0, 2);
        });
        QCOMPARE(runProgram("cp", {"-r", desk.workspaceFolder(), desk.path("moved")}).status, 0);

        const Item opened = Workspace(desk.path("moved")).items().first();
        QCOMPARE(idsIn(opened), QStringList({"plate", "d-000"}));
        QCOMPARE(opened.naming.formats[Field::String3], "'; DROP TABLE items; --");
        QVERIFY(opened.encoding == Encoding({MasterFormat::Jpeg, 72, PageBox::Media}));
        QCOMPARE(opened.description.provider.logo, "https://a.example/logo.png");
        QCOMPARE(opened.delivery.maxUnauthorised, 0);
        QVERIFY(opened.description == saved.description && opened.delivery == saved.delivery &&
                opened.pages == saved.pages);
        const Master master = assetsOf(opened).last().master.value();
        QVERIFY(master.file.startsWith(desk.path("moved")));
        QCOMPARE(master.size, QSize(180, 144));
        QCOMPARE(sha256OfFile(master.file), master.sha256);
    }

    void sourcesOfTheSameNameGetDistinctIds()
    {
        Desk desk;
        desk.add(savePlainPdf(desk.path("other.pdf"), 1),
                 [](Item &item) { item.naming.formats[Field::Id] = "map-2-0001"; });
        QCOMPARE(idsIn(desk.add(savePlainPdf(desk.path("a/map.pdf"), 1))), QStringList{"map-0001"});
        QCOMPARE(idsIn(desk.add(savePlainPdf(desk.path("b/map.pdf"), 1))),
                 QStringList{"map-3-0001"});
    }

    void aTakenIdIsRefusedAndChangesNothing()
    {
        Desk desk;
        desk.add(savePlainPdf(desk.path("first.pdf"), 2));
        const Item second = desk.add(savePlainPdf(desk.path("second.pdf"), 1));
        const auto takeId = [](Item &item) { item.naming = {{{Field::Id, "first-{:04d}"}}, 2}; };
        VERIFY_CONTAINS(errorOf([&] { desk.edit(second.key, takeId); }),
                        "“first-0002” is taken by “first”");
        QCOMPARE(idsIn(desk.workspace().item(second.key).value()), QStringList{"second-0001"});
        VERIFY_CONTAINS(errorOf([&] { desk.add(savePlainPdf(desk.path("third.pdf"), 1), takeId); }),
                        "is taken");
        QCOMPARE(desk.workspace().items().size(), 2);
    }

    void renamingEncodesNothingAndReencodingReplacesTheMaster()
    {
        Desk desk;
        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 2));
        const Item renamed =
            desk.workspace().edit(item.key, [](Item &each) { each.naming.seed = 2; });
        QCOMPARE(renamed.waitingCount(), 0);
        QCOMPARE(desk.workspace().asset("a-0002").value().page, item.pages[0].key);

        QCOMPARE(desk.workspace().edit(item.key, inFormat(MasterFormat::Jpeg)).waitingCount(), 2);
        QVERIFY(!desk.workspace().asset("a-0002").value().master);
        desk.edit(item.key, [](Item &) {});
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/masters").filter(".jpg").size(), 2);
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/masters").size(), 2);
    }

    void removingFreesTheMastersAndSparesTheSource()
    {
        Desk desk;
        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 2));
        desk.workspace().remove(item.key);
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/masters"), QStringList());
        QVERIFY(QFile::exists(desk.path("a.pdf")));
        QVERIFY(!desk.workspace().asset("a-0001"));
    }

    void theTrashGivesBackMastersAndText()
    {
        Desk desk;
        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 2));
        const ScratchFolder trash(desk.workspaceFolder());
        const RemovedItem removed = moveToTrash(desk.workspace(), item.key, trash.path()).value();
        QVERIFY(desk.workspace().items().isEmpty());
        restoreFromTrash(desk.workspace(), removed);
        QVERIFY(desk.workspace().item(item.key).value().conversions == item.conversions);
        QVERIFY(QFile::exists(assetsOf(item).last().master.value().file));
        QCOMPARE(desk.workspace().pagesWithText(item.key, "page 2"), QSet{item.pages[1].key});
    }

    void whatAKilledProgramLeftInScratchIsClearedAndALiveOnesIsNot()
    {
        const Desk desk;
        const ScratchFolder live(desk.workspaceFolder());
        writeFile(live.path() + "/master", "in use");
        writeFile(desk.workspaceFolder() + "/scratch/recto-dead/master", "half");
        for (const char *name : {"recto-stillborn.lock", "recto-dead-too.lock.rmlock",
                                 "recto-dead.lock", "recto-dead.lock.rmlock"}) {
            QFile lock(desk.workspaceFolder() + "/scratch/" + name);
            QVERIFY(lock.open(QIODevice::WriteOnly));
            lock.setFileTime(QDateTime::currentDateTime().addSecs(-1), QFile::FileModificationTime);
        }
        const ScratchFolder next(desk.workspaceFolder());
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/scratch")
                     .filter(QRegularExpression("dead|still")),
                 QStringList());
        QCOMPARE(readFile(live.path() + "/master"), "in use");
    }

    void whatIsNotOursIsRefusedUntouched_data()
    {
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("reason");
        QTest::newRow("newer") << "PRAGMA user_version = 999"
                               << "newer Recto";
        QTest::newRow("another program's") << "PRAGMA application_id = 7"
                                           << "not a Recto workspace";
        QTest::newRow("garbage") << ""
                                 << "damaged";
    }

    void whatIsNotOursIsRefusedUntouched()
    {
        QFETCH(QString, sql);
        QFETCH(QString, reason);
        const Desk desk;
        const QString path = desk.workspaceFolder() + "/workspace.sqlite";
        if (sql.isEmpty())
            writeFile(path, QByteArray(5000, 'x'));
        else
            Workspace(desk.workspaceFolder()).database().run(sql);
        const QByteArray before = readFile(path);
        VERIFY_CONTAINS(errorOf([&] { const Workspace refused(desk.workspaceFolder()); }), reason);
        QCOMPARE(readFile(path), before);
    }

    void aStoredPathCannotLeadOutOfTheMasters()
    {
        Desk desk;
        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 1));
        desk.workspace().database().run(
            "UPDATE conversions SET master = json_set(master, '$.file', 'masters/../../a.pdf')");
        desk.workspace().forgetConversions({item.pages[0].key});
        QVERIFY(QFile::exists(desk.path("a.pdf")));
    }

    void settingsFromANewerRectoAreLeftAlone()
    {
        writeFile(settings::path(), R"({"format": 99})");
        VERIFY_CONTAINS(errorOf([] { settings::write("window", 1); }), "newer Recto");
        QCOMPARE(readFile(settings::path()), R"({"format": 99})");
        QFile::remove(settings::path());
    }
};

RECTO_SUITE(WorkspaceTest)

} // namespace recto::test

#include "WorkspaceTest.moc"
