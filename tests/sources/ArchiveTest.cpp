#include "core/base/Files.h"
#include "core/workspace/Collections.h"
#include "tests/support/Books.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbooks.h"

#include <QDir>

namespace recto::test {

/// Boxes of folders, as an archive has them.
class ArchiveTest : public QObject
{
    Q_OBJECT

    void saveBoxes() const
    {
        for (const char *folder : {"Box 1/Folder 1", "Box 1/Folder 3", "Box 2/Folder 3/master"})
            saveScans(*m_desk, QString("Papers/") + folder, {"1.png", "2.png"});
    }

    Run run(const QStringList &arguments) const
    {
        Run ended = m_desk->recto(arguments);
        if (ended.status != 0)
            throw Error(ended.err);
        return ended;
    }

    /// Each item as "Papers/Box 1: Folder 3".
    QStringList shelves() const
    {
        const QList<Collection> all = Collections(m_desk->workspace()).all();
        QStringList places;
        for (const Item &item : m_desk->workspace().items())
            places.append(labelsDownTo(item.collection, all).join('/') + ": " + item.name);
        return places;
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void nestedFoldersBecomeNestedCollections()
    {
        saveBoxes();
        saveScans(*m_desk, "Papers/Box 2", {"lid.png"});
        savePlainPdf(m_desk->path("Papers/guide.pdf"), 1);
        run({"add", "Papers"});
        QCOMPARE(shelves(),
                 QStringList({"Papers/Box 1: Folder 1", "Papers/Box 1: Folder 3",
                              "Papers/Box 2: Box 2", "Papers/Box 2: Folder 3", "Papers: guide"}));
    }

    void addingAgainLeavesItemsWhereTheyWerePut()
    {
        saveBoxes();
        run({"add", "Papers/Box 1"});
        run({"edit", "Folder-1", "--collection", "Letters"});
        run({"add", "Papers/Box 1"});
        QCOMPARE(shelves(), QStringList({"Letters: Folder 1", "Box 1: Folder 3"}));
    }

    void aNamedCollectionTakesThePlaceOfTheFolder()
    {
        saveBoxes();
        run({"add", "Papers", "--collection", "Fonds/A"});
        QCOMPARE(shelves().last(), "Fonds/A/Box 2: Folder 3");
    }

    void oneBookOrAFolderOfFilesIsNoCollection()
    {
        saveScans(*m_desk, "ms1/master", {"1.png"});
        QVERIFY(QDir().mkpath(m_desk->path("reports")));
        savePlainPdf(m_desk->path("reports/a.pdf"), 1);
        savePlainPdf(m_desk->path("reports/b.pdf"), 2);
        run({"add", "ms1", "reports"});
        QCOMPARE(shelves(), QStringList({": ms1", ": a", ": b"}));
    }

    void collectionsAreMadeRenamedMovedAndRemoved()
    {
        saveBoxes();
        run({"add", "Papers"});
        run({"collections", "--new", "Crate", "--into", "Papers"});
        run({"collections", "Papers/Box 2", "--into", "Papers/Crate"});
        run({"collections", "Papers/Box 1", "--rename", "Letters"});
        QCOMPARE(shelves(), QStringList({"Papers/Letters: Folder 1", "Papers/Letters: Folder 3",
                                         "Papers/Crate/Box 2: Folder 3"}));
        VERIFY_CONTAINS(m_desk->recto({"collections", "Papers/Crate", "--remove"}).err,
                        "holds 1 item");
        VERIFY_CONTAINS(m_desk->recto({"collections", "Papers/Crate", "--rename", "Letters"}).err,
                        "there already");
        run({"collections", "Papers/Crate/Box 2", "--into", ""});
        const QJsonArray listed = run({"collections", "Papers/Crate", "--remove", "--json"})
                                      .json()
                                      .value("collections")
                                      .toArray();
        QStringList paths = column(listed, "path");
        paths.sort();
        QCOMPARE(paths, QStringList({"Box 2", "Papers", "Papers/Letters"}));
    }

    void aRenamedCollectionReachesTheSiteAtItsOldAddress()
    {
        saveBoxes();
        run({"add", "Papers/Box 1"});
        run({"submit", "--site", "site"});
        const QStringList before = filesUnder(m_desk->path("site"));
        run({"collections", "Box 1", "--rename", "Letters"});
        run({"submit", "--site", "site"});
        QCOMPARE(filesUnder(m_desk->path("site")), before);
        VERIFY_CONTAINS(readFile(m_desk->path("site/index.html")), "Letters");
    }

    void aSavedRoleIsChosenByItsName()
    {
        saveScans(*m_desk, "book", {"1.png"});
        run({"roles", "--save", "Staff", "--uri", "https://a.example/roles/staff"});
        run({"add", "book", "--role", "Staff"});
        run({"roles", "--forget", "Staff"});
        QCOMPARE(m_desk->workspace().items().first().delivery.roles,
                 QStringList{"https://a.example/roles/staff"});
        QVERIFY(m_desk->recto({"edit", "book", "--role", "Staff"}).status != 0);
        QCOMPARE(m_desk->recto({"roles", "--save", "Staff", "--uri", "staff"}).status, 2);
    }

    void idsAreMadeOfTheFoldersNamesAndOutlastAMove()
    {
        saveBoxes();
        run({"add", "Papers", "--id", "{parent2}_{parent}_{folder}_{}"});
        const QStringList ids{"Papers_Box-2_Folder-3_1", "Papers_Box-2_Folder-3_2"};
        QCOMPARE(idsIn(m_desk->workspace().items().last()), ids);
        QVERIFY(QDir().rename(m_desk->path("Papers/Box 2"), m_desk->path("Elsewhere")));
        run({"relink", "Folder-3-2", "--to", "Elsewhere/Folder 3/master"});
        QCOMPARE(idsIn(m_desk->workspace().items().last()), ids);
    }

    void aColumnCalledParentComesBeforeTheFolder()
    {
        saveScans(*m_desk, "list", {"1.png"});
        writeFile(m_desk->path("list/a.csv"), "id,parent,image\n1,Series 9,1.png\n");
        QCOMPARE(column(run({"add", "list/a.csv", "--id", "{parent}-{}", "--json"}).assets(), "id"),
                 QStringList{"Series-9-1"});
    }

    void twoSheetsWithTheSameIdsGiveItemsOfTheirOwn()
    {
        saveScans(*m_desk, ".", {"1.png", "2.png", "3.png"});
        saveWorkbook(m_desk->path("list.xlsx"),
                     {{"Maps", {"id,title,image", "1,Coast,1.png", "2,Town,2.png"}},
                      {"Deeds #2", {"id,title,image", "1,Lease,3.png"}}});
        VERIFY_CONTAINS(run({"add", "list.xlsx"}).err, "Only “Maps” was read");
        for (const char *sheet : {"Deeds #2", "Maps", "Deeds #2"})
            QVERIFY(!run({"add", "list.xlsx", "--sheet", sheet}).err.contains("no longer"));
        QCOMPARE(column(run({"list", "--json"}).json().value("items").toArray(), "label"),
                 QStringList({"Coast", "Town", "Lease"}));
        VERIFY_CONTAINS(m_desk->recto({"add", "list.xlsx", "--sheet", "Plans"}).err,
                        "Choose from: Maps, Deeds #2.");
    }

    void checkHonoursAcceptedWarningsUntilTheyAreTakenBack()
    {
        saveScans(*m_desk, "small", {"1.png", "2.png"});
        run({"add", "small"});
        const auto flagged = [this] {
            const QJsonValue item = m_desk->recto({"check", "--json"}).json().value("items")[0];
            return column(item["problems"].toArray(), "asset");
        };
        run({"edit", "small", "--pages", "1", "--accept", "low-resolution"});
        QCOMPARE(flagged(), QStringList{"small-0002"});
        run({"edit", "small", "--accept", "all"});
        run({"add", "small"});
        QCOMPARE(m_desk->recto({"check"}).status, 0);
        run({"edit", "small", "--accept", "none"});
        QCOMPARE(flagged(), QStringList({"small-0001", "small-0002"}));
    }

    void aFailedPageCannotBeAccepted()
    {
        saveScans(*m_desk, "torn", {"1.png"});
        writeFile(m_desk->path("torn/2.png"), "not a picture");
        m_desk->recto({"add", "torn"});
        m_desk->recto({"edit", "torn", "--accept", "all"});
        const QJsonValue item = m_desk->recto({"check", "--json"}).json().value("items")[0];
        QCOMPARE(column(item["problems"].toArray(), "kind"), QStringList{"failed"});
    }

    void aPageThatLeavesIsToldOfEachTime()
    {
        saveScans(*m_desk, "book", {"1.png", "2.png", "3.png"});
        run({"add", "book"});
        for (const QString name : {"3.png", "2.png"}) {
            QVERIFY(QFile::remove(m_desk->path("book/" + name)));
            run({"add", "book"});
            VERIFY_CONTAINS(m_desk->recto({"check"}).out, "left the source");
            run({"edit", "book", "--accept", "all"});
            QCOMPARE(m_desk->recto({"check"}).status, 0);
        }
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(ArchiveTest)

} // namespace recto::test

#include "ArchiveTest.moc"
