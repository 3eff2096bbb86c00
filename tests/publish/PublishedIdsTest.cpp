#include "core/publish/exports/Exports.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"

namespace recto::test {

/// A link to a page goes on leading to that page.
class PublishedIdsTest : public QObject
{
    Q_OBJECT

    QStringList storedIds() { return idsIn(m_desk->workspace().items().first()); }
    Run submit(const QStringList &more = {}) const
    {
        return m_desk->recto(QStringList("submit") + m_dlcs.options() + more);
    }

    void publishWithoutTheSecondPage()
    {
        m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 4),
                    [](Item &item) { item.pages[1].excluded = true; });
        QCOMPARE(submit().status, 0);
        m_dlcs.set({{"forgetRequests", true}});
    }

private Q_SLOTS:
    void init()
    {
        m_dlcs.set({{"reset", true}});
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
    }

    void addWarnsOfMovesOrKeepsTheIds()
    {
        publishWithoutTheSecondPage();
        const QStringList putBack{"add", "a.pdf", "--pages", "1-4", "--json"};
        VERIFY_CONTAINS(
            m_desk->recto(putBack).err,
            QRegularExpression(
                "2 published ids .* a-0002 shows page 3, and would show page 2.*--keep-ids"));
        VERIFY_CONTAINS(errorOf([&] {
                            publishedManifestOf(m_desk->workspace(),
                                                m_desk->workspace().items().first());
                        }),
                        "have changed places");
        QCOMPARE(
            column(m_desk->recto(putBack + QStringList{"--keep-ids", "--dry-run"}).assets(), "id"),
            m_kept);
        QCOMPARE(storedIds().last(), "a-0004");
        QCOMPARE(column(m_desk->recto(putBack + QStringList("--keep-ids")).assets(), "id"), m_kept);
        QCOMPARE(m_desk->recto(putBack).err, "");
    }

    void submitWarnsOfMovesOrKeepsTheIds()
    {
        publishWithoutTheSecondPage();
        m_desk->recto({"add", "a.pdf", "--pages", "1-4"});
        VERIFY_CONTAINS(submit({"--dry-run"}).err,
                        QRegularExpression("(?s)would lead to another page.*--keep-ids"));
        VERIFY_CONTAINS(submit({"--dry-run", "--keep-ids"}).out, "/images/a-0001a");
        QCOMPARE(storedIds().last(), "a-0004");

        QCOMPARE(submit({"--keep-ids"}).status, 0);
        QCOMPARE(storedIds(), m_kept);
        QCOMPARE(column(m_dlcs.requests("PUT"), "path"),
                 QStringList{"/customers/2/spaces/1/images/a-0001a"});
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
    }

    void idsStayThroughReorderingLeavingOutAndNewFiles()
    {
        for (const int number : {2, 4, 6})
            save(quarters({10 + number, 10}), m_desk->path(QString("a/%1.png").arg(number)));
        const Item item = m_desk->add(m_desk->path("a"));
        QCOMPARE(submit().status, 0);
        for (const int number : {1, 3})
            save(quarters({10 + number, 10}), m_desk->path(QString("a/%1.png").arg(number)));
        m_desk->add(m_desk->path("a"));
        m_desk->edit(item.key, [](Item &each) {
            each.pages.swapItemsAt(3, 4);
            each.pages[1].excluded = true;
        });
        QCOMPARE(submit({"--keep-ids"}).status, 0);
        for (const int number : {1, 2, 3})
            QCOMPARE(m_dlcs.asset(QString("a-000%1").arg(number))["width"], 10 + 2 * number);
        QCOMPARE(m_dlcs.assets().size(), 5);
    }

    void turningOrRenamingPagesMovesNothing()
    {
        publishWithoutTheSecondPage();
        const ItemKey key = m_desk->workspace().items().first().key;
        m_desk->edit(key, [](Item &item) { item.pages[2].rotation = 90; });
        QVERIFY(!submit({"--dry-run"}).err.contains("another page"));
        m_desk->edit(key, [](Item &item) { item.naming.formats[Field::Id] = "b{}"; });
        QCOMPARE(submit({"--keep-ids"}).status, 0);
        QCOMPARE(storedIds(), QStringList({"b1", "b2", "b3"}));
    }

    void aRestrictedPagesIdIsNotOpenedForAnother()
    {
        const Item item = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2),
                                      [](Item &each) { each.delivery = {{staffRole}}; });
        QCOMPARE(submit().status, 0);
        m_desk->edit(item.key, [](Item &each) {
            each.pages[0].excluded = true;
            each.delivery = {};
        });
        VERIFY_CONTAINS(submit().err, "a-0001: This id shows another page, which is restricted");
        QCOMPARE(visitorGets(m_dlcs, "a-0001"), nothingAtAll);
    }

private:
    const QStringList m_kept{"a-0001", "a-0001a", "a-0002", "a-0003"};
    StandInDlcs m_dlcs;
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(PublishedIdsTest)

} // namespace recto::test

#include "PublishedIdsTest.moc"
