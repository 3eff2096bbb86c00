#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/Publication.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "core/workspace/Database.h"
#include "core/workspace/Migrations.h"
#include "tests/support/Books.h"
#include "tests/support/Faults.h"
#include "tests/support/Holdings.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"

namespace recto::test {

/// From a workspace that the first release wrote: see tests/fixtures.
class MigrationTest : public QObject
{
    Q_OBJECT

    QString databasePath() const { return m_desk->workspaceFolder() + "/workspace.sqlite"; }
    QString copyPath() const { return m_desk->workspaceFolder() + "/workspace-format1.sqlite"; }
    Item item(const QString &id)
    {
        return m_desk->workspace().item(m_desk->workspace().itemWithId(id).value()).value();
    }

    /// Each table's columns.
    static QMap<QString, QStringList> tablesOf(const Database &database)
    {
        QMap<QString, QStringList> tables;
        Statement row = database.run("SELECT m.name, c.name FROM sqlite_master m, "
                                     "pragma_table_info(m.name) c WHERE m.type = 'table'");
        while (row.next())
            tables[row.text(0)].append(row.text(1));
        return tables;
    }

    /// Its format, then every row.
    static QStringList dumpOf(const QString &path)
    {
        const Database database(path);
        QStringList selections{"user_version FROM pragma_user_version"};
        const QMap<QString, QStringList> tables = tablesOf(database);
        for (const auto &[table, columns] : tables.asKeyValueRange())
            selections.append("json_array(" + columns.join(", ") + ") FROM " + table);
        QStringList rows;
        for (const QString &selection : std::as_const(selections)) {
            for (Statement row = database.run("SELECT " + selection); row.next();)
                rows.append(row.text(0));
        }
        return rows;
    }

    /// The fixture names the folder and the ports that it was made with.
    void relocateFixture()
    {
        QByteArray account = readFile(m_desk->path("account.json"));
        const QJsonObject made = jsonObject(account);
        const QList<std::pair<QString, QString>> moves{
            {made["folder"].toString(), m_desk->path({})},
            {made["api"].toString() + '/', m_dlcs->url() + '/'},
            {made["publicUrl"].toString() + '/', m_dlcs->publicUrl() + '/'}};
        const Database database(databasePath());
        const QMap<QString, QStringList> tables = tablesOf(database);
        for (const auto &[from, to] : moves) {
            account.replace(from.toUtf8(), to.toUtf8());
            for (const QString table : {"items", "pages", "conversions", "submitted_assets"}) {
                for (const QString &column : tables[table])
                    database.run(QString("UPDATE %1 SET %2 = replace(%2, ?, ?) WHERE instr(%2, ?)")
                                     .arg(table, column),
                                 {from, to, from});
            }
        }
        m_account = jsonObject(account);
    }

    /// Gives the stand-in what the first release sent it.
    void replayRequests() const
    {
        runProgram("cp", {"-rT", m_desk->path("origins"), m_dlcs->destination().originFolder});
        const DlcsClient client(m_dlcs->destination(), StandInDlcs::secrets().dlcs);
        for (const QJsonValue request : m_account["requests"].toArray()) {
            if (request["method"] == "GET" || !request["body"].isObject())
                continue;
            client.send(client.call(request["method"].toString().toUtf8(),
                                    m_dlcs->url() + request["path"].toString(),
                                    request["body"].toObject()));
            QTRY_VERIFY(!compactJson(m_dlcs->assets()).contains("\"ingesting\":true"));
        }
        m_dlcs->set({{"forgetRequests", true}});
    }

    /// Where `now` lacks or contradicts something of `then`. New keys are no break.
    static QStringList departuresFrom(const QJsonValue &then, const QJsonValue &now,
                                      const QString &place)
    {
        QStringList departures;
        if (then.isObject()) {
            for (const QString &key : then.toObject().keys())
                departures += departuresFrom(then[key], now[key], place + '/' + key);
        } else if (then.isArray() && then.toArray().size() == now.toArray().size()) {
            for (qsizetype index = 0; index < then.toArray().size(); ++index)
                departures +=
                    departuresFrom(then[index], now[index], place + '/' + QString::number(index));
        } else if (then != now) {
            departures.append(place);
        }
        return departures;
    }

    /// A master that is made again has the same name and bytes, but is another file.
    QMap<QString, QDateTime> masterTimes() const
    {
        QMap<QString, QDateTime> times;
        const QString folder = m_desk->workspaceFolder() + "/masters/";
        for (const QString &file : filesUnder(folder).filter(QRegularExpression("^[^/]+/[^/]+$")))
            times.insert(file, QFileInfo(folder + file).lastModified());
        return times;
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        m_dlcs = std::make_unique<StandInDlcs>();
        m_dlcs->set({{"version", "1.13"}});
        QCOMPARE(runProgram("tar", {"--no-same-owner", "-xzf",
                                    QString(RECTO_TESTS_DIR) + "/fixtures/format-1.tar.gz", "-C",
                                    m_desk->path({})})
                     .err,
                 "");
        relocateFixture();
    }

    void itOpensWholeAndTheOldDatabaseIsKept()
    {
        const QStringList before = dumpOf(databasePath());
        QCOMPARE(before.first(), "1");
        const QJsonValue items = m_desk->recto({"list", "--json"}).json().value("items");
        QCOMPARE(items.toArray().size(), 11);
        // The table's image column is no longer published.
        QCOMPARE(departuresFrom(m_account["items"], items, {}), QStringList{"/5/metadata"});
        QJsonObject manifests;
        for (const QString &id : m_account["manifests"].toObject().keys())
            manifests[id] = m_desk->recto({"build", "item/" + id}).json();
        // A range now lists its pages in the order that the curator gave them.
        QCOMPARE(departuresFrom(m_account["manifests"], manifests, {}),
                 QStringList({"/coins-7/metadata", "/diary/structures/1/items/0/id",
                              "/diary/structures/1/items/1/id"}));
        const QJsonObject texts = m_account["texts"].toObject();
        QVERIFY(compactJson(texts).contains("Fern") && compactJson(texts).contains("Moss"));
        for (const QString &id : texts.keys())
            QCOMPARE(toJson(m_desk->workspace().textOf(m_desk->workspace().asset(id).value().page)),
                     texts[id].toArray());

        QCOMPARE(dumpOf(databasePath()).first(), "3");
        QCOMPARE(dumpOf(copyPath()), before);
        QVERIFY(!m_desk->workspace().database().run("PRAGMA foreign_key_check").next());
    }

    void storedTextIsSearchedByTodaysRules()
    {
        Database(databasePath())
            .run(
                "UPDATE page_texts SET folded = 'old', lines = ? WHERE page IN (SELECT key FROM "
                "pages WHERE asset_id = ?)",
                {R"([[["ר",10,10,5,9],["פ",15,10,5,9],["ס",20,10,5,9]],[["Stra¬",10,30,20,9]],[["ße",10,50,9,9]]])",
                 m_account["texts"].toObject().keys().filter("diary").first()});
        QCOMPARE(matchesOf(*m_desk, "ספר"), QStringList("ספר"));
        QCOMPARE(matchesOf(*m_desk, "strasse"), QStringList("Stra¬ ße"));
        QCOMPARE(item("diary").waitingCount(), 0);
    }

    void nothingIsConvertedAgain()
    {
        for (const Item &each : m_desk->workspace().items())
            QCOMPARE(each.waitingCount(), each.id == "waiting" ? 1 : 0);
        const QMap<QString, QDateTime> before = masterTimes();
        QCOMPARE(m_desk
                     ->recto({"add", "diary.pdf", "scans", "map.png", "notes.txt", "coins.csv",
                              "bell.wav", "batch.zip", "kept"})
                     .status,
                 0);
        QCOMPARE(masterTimes(), before);
        QCOMPARE(item("diary").masterOf(item("diary").pages[0])->decodedSize, QSize(80, 100));
    }

    void nothingIsSentAgainAndWhatWasTooOpenIsPutRight()
    {
        replayRequests();
        const Item diary = item("diary");
        const Publication publication =
            Publication::of(diary, Journal(m_desk->workspace()).entriesOf(diary.key));
        QCOMPARE(publication.state, Publication::State::Published);
        QCOMPARE(publication.entries["plate"].page, diary.pages[2].key);
        const QStringList submit = QStringList("submit") + m_dlcs->options(Route::Folder);
        VERIFY_CONTAINS(m_desk->recto(submit + QStringList("diary")).err,
                        "Already published: 3 files");
        QCOMPARE(m_dlcs->requests("POST", "queue").size() + m_dlcs->requests("PUT").size() +
                     m_dlcs->requests("PATCH").size(),
                 0);

        VERIFY_CONTAINS(visitorGets(*m_dlcs, "closed-0001"), "image max");
        VERIFY_CONTAINS(m_desk->recto(submit + QStringList("closed")).err, "Put right");
        QCOMPARE(visitorGets(*m_dlcs, "closed-0001"), nothingAtAll);
    }

    void canvasesStayAndUnfinishedWorkGoesOn()
    {
        writeFile(m_desk->path("scans/p2.png"), pngOfWidth(22));
        QList<int> numbers;
        for (const Page &page : m_desk->add(m_desk->path("scans")).pages)
            numbers.append(page.number);
        QCOMPARE(numbers, QList({1, 4, 2, 3}));

        m_desk->variables["RECTO_API_TOKEN"] = "t";
        const auto server = m_desk->start({"serve", "--port", "0", "--automation"});
        const auto hasMaster = [this](const QString &id) {
            return m_desk->workspace().asset(id).value_or(StoredAsset()).master.has_value();
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasMaster("queued") && hasMaster("waiting-0002"), 60'000);
        server->kill();
        server->waitForFinished();
    }

    void aKillOrAFullDiskLeavesFormat1Whole()
    {
        // With so many pages, SQLite writes to its log long before it commits.
        Database(databasePath())
            .run("WITH RECURSIVE n(i) AS (SELECT 10 UNION SELECT i + 1 FROM n WHERE i < 100000) "
                 "INSERT INTO pages SELECT NULL, item, i, i, file, i, label, stamp, 1, 90, NULL, "
                 "NULL, recipe FROM n, pages WHERE asset_id = 'waiting-0001'");
        const QStringList before = dumpOf(databasePath());
        QCOMPARE(runPrepared(*m_desk, {"list", "map"}, limitingFileSize(1 << 20)).status, 1);
        QCOMPARE(dumpOf(databasePath()), before);
        QVERIFY(!QFile::exists(copyPath()));

        const auto process = m_desk->start({"list", "map"});
        while (QFileInfo(databasePath() + "-wal").size() < 100'000)
            QVERIFY(!process->waitForFinished(1));
        process->kill();
        process->waitForFinished();
        QCOMPARE(dumpOf(databasePath()), before);
        QCOMPARE(m_desk->recto({"list", "map"}).status, 0);
        QCOMPARE(dumpOf(copyPath()), before);
    }

    void aScriptMayHaveWindowsLineEnds()
    {
        QCOMPARE(statementsIn("-- One; two\r\nSELECT 1;\r\n\r\nSELECT ';'; \r\nSELECT 3;"),
                 QStringList({"-- One; two\r\nSELECT 1", "SELECT ';'", "SELECT 3"}));
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<StandInDlcs> m_dlcs;
    QJsonObject m_account; ///< What the first release said of the workspace.
};

RECTO_SUITE(MigrationTest)

} // namespace recto::test

#include "MigrationTest.moc"
