#include "core/publish/SendingAhead.h"

#include "core/publish/Publication.h"
#include "tests/support/Books.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"

namespace recto::test {

class SendingAheadTest : public QObject
{
    Q_OBJECT

    /// Leaves the second of the three pages waiting for a new master.
    void turnSecondPage() const
    {
        m_desk->recto({"edit", "book", "--pages", "2", "--rotate", "90", "--no-convert"});
    }

    void sendAhead(const Destination &destination) const
    {
        publisherFor(m_desk->workspaceFolder(), destination, StandInDlcs::secrets(), briskOptions())
            ->sendAhead({m_desk->workspace().items().first().key});
    }

    Destination site() const
    {
        return {.publisher = "site", .site = {.location = m_desk->path("www")}};
    }
    QStringList onSite(const QString &name) const
    {
        return filesUnder(m_desk->path("www")).filter(name);
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        saveScans(*m_desk, "book", {"1.png", "2.png", "3.png"});
        m_desk->add(m_desk->path("book"));
    }

    void aDlcsGetsEachPageOnce()
    {
        const StandInDlcs dlcs;
        turnSecondPage();
        sendAhead(dlcs.destination());
        sendAhead(dlcs.destination());
        QCOMPARE(dlcs.assets().keys(), QStringList({"book-0001", "book-0003"}));
        m_desk->variables = StandInDlcs::variables();
        QCOMPARE(m_desk->recto(QStringList{"submit", "--convert"} + dlcs.options()).status, 0);
        QCOMPARE(differenceBetween(*m_desk, dlcs), "");
        QCOMPARE(dlcs.requests("PUT", "/images/").size(), 3);
    }

    void nothingPublishedIsReplacedAhead()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        QCOMPARE(m_desk->recto({"submit", "--site", "www"}).status, 0);
        const QStringList before = onSite("/");
        m_desk->recto({"edit", "book", "--rotate", "90"});
        sendAhead(dlcs.destination());
        sendAhead(site());
        QCOMPARE(dlcs.requests("PUT", "/images/").size(), 3);
        QCOMPARE(onSite("/"), before);
    }

    void restrictedMastersWaitUnlessTheyGoPrivately()
    {
        const StandInDlcs dlcs;
        m_desk->recto({"edit", "book", "--max-unauthorised", "0"});
        sendAhead(dlcs.destination(Route::Folder));
        sendAhead(site());
        QVERIFY(dlcs.assets().isEmpty() && onSite("/").isEmpty());
        QCOMPARE(filesUnder(dlcs.destination(Route::Folder).originFolder), QStringList());
        sendAhead(dlcs.destination());
        QVERIFY(!dlcs.asset("book-0001")["roles"].toArray().isEmpty());
    }

    void restrictingDoesNotWaitForConversion()
    {
        const StandInDlcs dlcs;
        QCOMPARE(outcomeOf(submitAll(*m_desk, dlcs.destination())), "complete");
        QCOMPARE(m_desk->recto({"submit", "--site", "www"}).status, 0);
        m_desk->recto(
            {"edit", "book", "--rotate", "90", "--max-unauthorised", "0", "--no-convert"});
        const auto restrictAhead = [this](const Destination &destination) {
            return publisherFor(m_desk->workspaceFolder(), destination, StandInDlcs::secrets(),
                                briskOptions())
                ->restrictAhead({m_desk->workspace().items().first().key});
        };
        VERIFY_CONTAINS(visitorGets(dlcs, "book-0002"), "image max");
        restrictAhead(dlcs.destination());
        QCOMPARE(visitorGets(dlcs, "book-0002"), nothingAtAll);
        VERIFY_CONTAINS(restrictAhead(site()).join(' '), "Taken down, since it is restricted");
        QCOMPARE(onSite(".jpg"), QStringList());

        m_desk->variables = StandInDlcs::variables();
        QCOMPARE(m_desk->recto(QStringList{"submit", "--convert"} + dlcs.options()).status, 0);
        QCOMPARE(differenceBetween(*m_desk, dlcs), "");
    }

    void aSiteGetsTilesButNoPageUntilTheEnd()
    {
        turnSecondPage();
        sendAhead(site());
        QCOMPARE(onSite("info.json").size(), 2);
        QCOMPARE(onSite("index.html"), QStringList());
        m_desk->recto({"edit", "book", "--pages", "1", "--leave-out", "--no-convert"});
        VERIFY_CONTAINS(m_desk->recto({"submit", "--convert", "--site", "www"}).out, "\tlink\t");
        QCOMPARE(onSite("info.json").size(), 2);
    }

    void whatWentAheadCanBeWithdrawn()
    {
        turnSecondPage();
        sendAhead(site());
        QCOMPARE(Publication::in(m_desk->workspace(), m_desk->workspace().items().first()).state,
                 Publication::State::Unfinished);
        m_desk->recto({"withdraw", "book", "--site", "www", "--yes"});
        QCOMPARE(onSite("/"), QStringList());
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(SendingAheadTest)

} // namespace recto::test

#include "SendingAheadTest.moc"
