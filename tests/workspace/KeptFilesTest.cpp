#include "core/workspace/KeptFiles.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/server/EmbeddedServer.h"
#include "core/workspace/ScratchFolder.h"
#include "core/workspace/Trash.h"
#include "tests/support/Faults.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

namespace recto::test {

class KeptFilesTest : public QObject
{
    Q_OBJECT

    /// An item whose zip is gone, so that it holds the only copies.
    Item addOnlyCopy(const QString &name = "map")
    {
        const QString zip =
            saveZip(m_desk->path(name + ".zip"),
                    {{name + ".png", pngOfWidth(30)}, {name + ".xml", modsTitled("Map")}});
        Item item = m_desk->add(zip);
        QFile::remove(zip);
        return item;
    }

    QByteArrayList keptBytes() const
    {
        const QString folder = m_desk->workspaceFolder() + "/removed/";
        QByteArrayList kept;
        for (const QString &file : filesUnder(folder))
            kept.append(readFile(folder + file));
        std::sort(kept.begin(), kept.end());
        return kept;
    }

    static QByteArrayList originals() { return {modsTitled("Map"), pngOfWidth(30)}; }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void theCommandKeepsOnlyCopiesAndSaysWhere()
    {
        const Item item = addOnlyCopy();
        m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 1));
        VERIFY_CONTAINS(m_desk->recto({"remove", "--help"}).out, "“removed”");
        const Run run = m_desk->recto({"remove", item.id, "a", "--json"});
        QCOMPARE(run.status, 0);
        const QJsonArray kept = run.json().value("kept").toArray();
        QCOMPARE(column(kept, "id"), QStringList{item.id});
        const QString folder = kept[0]["folder"].toString();
        VERIFY_CONTAINS(run.err, "They are kept in " + folder);
        QCOMPARE(keptBytes(), originals());
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), QStringList());
        QCOMPARE(m_desk->recto({"add", folder + "/source", "--json"}).assets().at(0)["width"], 30);
    }

    void theyOutlastTheTrashAndUndoBringsThemBack()
    {
        const Item item = addOnlyCopy();
        Workspace &workspace = m_desk->workspace();
        const auto before = contentsOf(workspace.folderOf(item));
        const QString notice = keptFilesNotice(workspace, {item});
        VERIFY_CONTAINS(notice, keptFolderOf(workspace, item));
        {
            const ScratchFolder trash(workspace.folder());
            restoreFromTrash(workspace, moveToTrash(workspace, item.key, trash.path()).value());
            QCOMPARE(contentsOf(workspace.folderOf(item)), before);
            QVERIFY(!QFile::exists(keptFolderOf(workspace, item)));
            moveToTrash(workspace, item.key, trash.path());
            QCOMPARE(keptBytes(), originals()); // Already, in case the program dies.
        }
        QCOMPARE(keptBytes(), originals());
        QCOMPARE(keptFilesNotice(workspace, {item}), notice);
        const Item plain = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 1));
        QCOMPARE(keptFilesNotice(workspace, {plain}), "");
        VERIFY_CONTAINS(keptFilesNotice(workspace, {item, plain, addOnlyCopy("plan")}),
                        "for 2 of these items");
    }

    void whereTheyCannotBeKeptTheItemStays()
    {
        const Item item = addOnlyCopy();
        writeFile(m_desk->workspaceFolder() + "/removed", "in the way");
        QCOMPARE(m_desk->recto({"remove", item.id}).status, 1);
        QVERIFY(QFile::exists(m_desk->workspace().item(item.key).value().source));
    }

    void thoseInAKilledProgramsTrashAreRescued()
    {
        const QString trashed = m_desk->workspaceFolder() + "/scratch/recto-dead/removed-7";
        writeFile(trashed + "/source/upload", "upload");
        writeFile(trashed + "/1-abc.jp2", "master");
        const ScratchFolder next(m_desk->workspaceFolder());
        QCOMPARE(keptBytes(), QByteArrayList{"upload"});
        QVERIFY(!QFile::exists(trashed));
    }

    void everyDeleteOfTheAutomationApiKeepsTheUpload_data()
    {
        QTest::addColumn<QString>("route");
        QTest::newRow("image") << "/customers/2/spaces/1/images/%2";
        QTest::newRow("object") << "/islandora/services/object/%1";
        QTest::newRow("file") << "/islandora/services/file/obj/%1/";
    }

    void everyDeleteOfTheAutomationApiKeepsTheUpload()
    {
        QFETCH(QString, route);
        AutomationOptions options{"t", OriginPolicy(QStringList())};
        options.onItemChanged = [](ItemKey) {};
        const EmbeddedServer server(m_desk->workspaceFolder(), {}, options);
        const auto send = [&server](const QByteArray &method, const QString &path,
                                    const QByteArray &type = {}, const QByteArray &body = {}) {
            return net::send({method,
                              QUrl(server.origin() + path),
                              {{"Authorization", "Bearer t"}, {"Content-Type", type}},
                              {body}})
                .status;
        };
        QCOMPARE(send("POST", "/islandora/services/object/", "application/json",
                      compactJson({{"@type", "islandora:basic_image"}})),
                 201);
        const QString uuid = m_desk->workspace().items().first().uuid;
        QCOMPARE(
            send("PUT", "/islandora/services/file/obj/" + uuid + '/', "image/png", pngOfWidth(30)),
            201);
        const QString id = idsIn(m_desk->workspace().items().first()).first();
        QCOMPARE(send("DELETE", route.replace("%1", uuid).replace("%2", id)), 204);
        QCOMPARE(keptBytes(), QByteArrayList{pngOfWidth(30)});
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), QStringList());
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(KeptFilesTest)

} // namespace recto::test

#include "KeptFilesTest.moc"
