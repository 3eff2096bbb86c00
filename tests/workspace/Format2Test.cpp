// The fixture is a workspace and a site that the second release wrote, with the faults that it had.
// tests/fixtures/make-format-2.sh tells what was done.

#include "core/base/Files.h"
#include "core/publish/Publication.h"
#include "core/workspace/Database.h"
#include "tests/support/Desk.h"
#include "tests/support/MarkedScans.h"
#include "tests/support/Suite.h"

namespace recto::test {

class Format2Test : public QObject
{
    Q_OBJECT

    Item item(const QString &id) const
    {
        return m_desk->workspace().item(m_desk->workspace().itemWithId(id).value()).value();
    }

    /// The fixture names the folder that it was made in.
    void relocateFixture() const
    {
        const QString made = readFile(m_desk->path("folder.txt"));
        const Database database(m_desk->workspaceFolder() + "/workspace.sqlite");
        QList<std::pair<QString, QString>> columns;
        Statement row = database.run("SELECT m.name, c.name FROM sqlite_master m, "
                                     "pragma_table_info(m.name) c WHERE m.type = 'table'");
        while (row.next())
            columns.append({row.text(0), row.text(1)});
        for (const auto &[table, column] : std::as_const(columns))
            database.run(QString("UPDATE %1 SET %2 = replace(%2, ?, ?) WHERE instr(%2, ?)")
                             .arg(table, column),
                         {made, m_desk->path({}), made});
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        QCOMPARE(runProgram("tar", {"--no-same-owner", "-xzf",
                                    QString(RECTO_TESTS_DIR) + "/fixtures/format-2.tar.gz", "-C",
                                    m_desk->path({})})
                     .status,
                 0);
        relocateFixture();
    }

    void whatWasRightIsNeitherConvertedNorSentAgain()
    {
        for (const QString id : {"kept", "a", "c"}) {
            const Publication publication = Publication::in(m_desk->workspace(), item(id));
            QCOMPARE(item(id).waitingCount(), 0);
            QCOMPARE(publication.state, Publication::State::Published);
            QVERIFY(publication.links.link.endsWith("/site/items/" + id + "/index.html"));
            QCOMPARE(publication.revealing.size(), id == "a" ? 1 : 0);
        }
        QCOMPARE(item("kept").pages[0].redactions, item("kept").pages[1].redactions);
        QVERIFY(QFile::exists(m_desk->workspaceFolder() + "/workspace-format2.sqlite"));
    }

    void aRedactionThatTheGutterHadPassedCoversAgain()
    {
        VERIFY_CONTAINS(m_desk->recto({"check", "moved", "--quick"}).out, "items/moved/index.html");
        const Run run = m_desk->recto({"edit", "moved", "--json"});
        QCOMPARE(MarkFinder().marksIn(run.assets().at(0)["file"].toString()), QSet<int>());
    }

    void anAbsorbedItemIsNamedAndRemoved_data()
    {
        QTest::addColumn<QString>("flag");
        QTest::newRow("revealing") << "--revealing";
        QTest::newRow("removed") << "--removed";
    }

    void anAbsorbedItemIsNamedAndRemoved()
    {
        QFETCH(QString, flag);
        VERIFY_CONTAINS(m_desk->recto({"check", "a", "--quick"}).out, "items/b/index.html");
        const QStringList before = MarkFinder().filesShowing({0}, m_desk->path("site"));
        QCOMPARE(m_desk->recto({"withdraw", flag, "--yes", "--site", "site"}).status, 0);
        QVERIFY(!QFile::exists(m_desk->path("site/items/b/index.html")));
        QVERIFY(QFile::exists(m_desk->path("site/items/a/index.html")));
        QVERIFY(MarkFinder().filesShowing({0}, m_desk->path("site")).size() < before.size());
        QVERIFY(!m_desk->recto({"check", "a", "--quick"}).out.contains("revealing"));
    }

    void whatItHadHiddenIsRemembered()
    {
        m_desk->recto({"list"});
        QVERIFY(QDir().rename(m_desk->path("c"), m_desk->path("d")));
        m_desk->recto({"remove", "c"});
        m_desk->recto({"add", "d"});
        QCOMPARE(item("d").pages[0].redactions.size(), 1);
        QVERIFY(item("d").pages[1].excluded);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(Format2Test)

} // namespace recto::test

#include "Format2Test.moc"
