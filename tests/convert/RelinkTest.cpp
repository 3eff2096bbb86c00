#include "core/base/Files.h"
#include "tests/support/Faults.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QDateTime>
#include <QDir>

namespace recto::test {

/// Relinking goes by content.
class RelinkTest : public QObject
{
    Q_OBJECT

    QList<Item> items() { return m_desk->workspace().items(); }
    QMap<QString, QString> masters() const
    {
        return contentsOf(m_desk->workspaceFolder() + "/masters");
    }

    /// As copying to another disk does: the bytes stay, and the times do not.
    void move(const QString &from, const QString &to) const
    {
        makeFolder(QFileInfo(m_desk->path(to)).path());
        QVERIFY(QDir().rename(m_desk->path(from), m_desk->path(to)));
        for (const QString &name : filesUnder(m_desk->path({}))) {
            if (QFile file(m_desk->path(name)); name.startsWith(to))
                QVERIFY(file.open(QIODevice::Append) &&
                        file.setFileTime(QDateTime::currentDateTime().addDays(-9),
                                         QFile::FileModificationTime));
        }
    }

    /// Adding the new place afterwards must find every item, and convert nothing.
    void verifyRelinked(const QString &id, const QString &place, const QString &added)
    {
        const QList<Item> before = items();
        const auto made = masters();
        const Run run = m_desk->recto({"relink", id, "--to", place, "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(run.json()["items"].toArray().size(), before.size());
        QCOMPARE(m_desk->recto({"add", added, "--no-convert"}).status, 0);
        QCOMPARE(items().size(), before.size());
        for (const Item &item : before) {
            const Item after = m_desk->workspace().item(item.key).value();
            QCOMPARE(idsIn(after), idsIn(item));
            QCOMPARE(after.waitingCount(), 0);
        }
        QCOMPARE(masters().values(), made.values());
        QVERIFY(!m_desk->recto({"check"}).out.contains("source-"));
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void anIdenticalCopyKeepsItsMasters()
    {
        m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 3));
        move("a.pdf", "new/copy.pdf");
        verifyRelinked("a", "new/copy.pdf", "new/copy.pdf");
    }

    void whatMovedInOneFolderIsRelinkedTogether()
    {
        m_desk->add(savePlainPdf(m_desk->path("old/a.pdf"), 1));
        m_desk->add(savePlainPdf(m_desk->path("old/letters/b.pdf"), 2));
        writeFile(m_desk->path("old/scans/1.png"), pngOfWidth(30));
        m_desk->add(m_desk->path("old/scans"));
        move("old", "new");
        verifyRelinked("a", "new", "new/letters/b.pdf");
    }

    void aTableMovesAsOne()
    {
        writeFile(m_desk->path("old/t.csv"), "id,image\n1,1.png\n2,2.png\n3,3.png\n");
        for (const int number : {1, 2, 3})
            writeFile(m_desk->path(QString("old/%1.png").arg(number)), pngOfWidth(30 + number));
        QCOMPARE(m_desk->recto({"add", "old/t.csv"}).status, 0);
        move("old", "new");
        verifyRelinked("t-2", "new/t.csv", "new/t.csv");
    }

    void aZipMovesAsOne()
    {
        const QString pdf = savePlainPdf(m_desk->path("a.pdf"), 1);
        saveZip(m_desk->path("z.zip"), {{"a.pdf", readFile(pdf)}, {"scans/1.png", pngOfWidth(30)}});
        QCOMPARE(m_desk->recto({"add", "z.zip"}).status, 0);
        move("z.zip", "new/renamed.zip");
        verifyRelinked(items().first().id, "new/renamed.zip", "new/renamed.zip");
    }

    void aDifferentDocumentNeedsForce_data()
    {
        QTest::addColumn<int>("pages");
        QTest::addColumn<QString>("reason");
        QTest::newRow("longer") << 3 << "It has 3 pages, not 2";
        QTest::newRow("as many bytes") << 2 << "differs";
    }

    void aDifferentDocumentNeedsForce()
    {
        QFETCH(int, pages);
        QFETCH(QString, reason);
        const Item item = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2));
        const QString other = savePlainPdf(m_desk->path("other.pdf"), pages);
        writeFile(other, readFile(other).replace("(Page 2", "(Leaf 2"));
        QFile::remove(item.source);
        const auto made = masters();

        const Run refused = m_desk->recto({"relink", "a", "--to", other});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, QRegularExpression(reason + ".*--force"));
        QCOMPARE(items().first().source, item.source);
        QCOMPARE(masters(), made);

        QCOMPARE(m_desk->recto({"relink", "a", "--to", other, "--force"}).status, 0);
        QCOMPARE(items().first().waitingCount(), pages);
        QCOMPARE(idsIn(items().first()).mid(0, 2), idsIn(item));
    }

    void aNeighbourThatDiffersIsNamedAndLeft()
    {
        m_desk->add(savePlainPdf(m_desk->path("old/a.pdf"), 1));
        const Item neighbour = m_desk->add(savePlainPdf(m_desk->path("old/b.pdf"), 1));
        move("old", "new");
        savePlainPdf(m_desk->path("new/b.pdf"), 2);
        VERIFY_CONTAINS(m_desk->recto({"relink", "a", "--to", "new/a.pdf"}).err,
                        "“b” was not relinked");
        QCOMPARE(items().first().source, m_desk->path("new/a.pdf"));
        QCOMPARE(items().last().source, neighbour.source);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(RelinkTest)

} // namespace recto::test

#include "RelinkTest.moc"
