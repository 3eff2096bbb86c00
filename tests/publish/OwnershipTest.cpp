#include "core/base/Files.h"
#include "core/publish/Publication.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// Whose an asset on the DLCS is, after removals, interruptions and other people's work.
class OwnershipTest : public QObject
{
    Q_OBJECT

    static Item addScan(Desk &desk, int seed, const std::function<void(Item &)> &adjust = {})
    {
        return desk.add(
            save(photograph({120, 90}, seed), desk.path(QString("%1/scan.png").arg(seed))), adjust);
    }

    QString submit(Route route = Route::Direct)
    {
        return outcomeOf(submitAll(*m_desk, m_dlcs.destination(route)));
    }

    /// The DLCS goes silent from the request that registers the assets.
    void submitUntilTheQueue(bool takesEffect)
    {
        m_dlcs.set(
            {{"forgetRequests", true},
             {"fault",
              QJsonObject{{"at", 4}, {"status", 0}, {"after", takesEffect}, {"count", 9999}}}});
        QVERIFY(submit(Route::Folder) != "complete");
        m_dlcs.set({{"fault", QJsonValue()}});
    }

    Run withdraw(const QStringList &options = {})
    {
        m_desk->variables = StandInDlcs::variables();
        return m_desk->recto(QStringList{"withdraw", "--yes"} + m_dlcs.options() + options);
    }

private Q_SLOTS:
    void init()
    {
        m_dlcs.set({{"reset", true}});
        m_desk = std::make_unique<Desk>();
    }

    void aNewSourceDoesNotTakeOverARemovedItemsAssets()
    {
        const Item first = addScan(*m_desk, 1);
        QCOMPARE(submit(), "complete");
        const QJsonValue published = m_dlcs.asset("scan-0001");
        m_desk->workspace().remove(first.key);
        const Item other = addScan(*m_desk, 2);
        VERIFY_CONTAINS(submit(), "Another item of this workspace was published under this id");
        QCOMPARE(m_dlcs.asset("scan-0001"), published);

        m_desk->workspace().remove(other.key);
        const Item again = addScan(*m_desk, 1);
        QCOMPARE(submit(), "complete");
        QCOMPARE(Publication::of(again, Journal(m_desk->workspace()).entriesOf(again.key)).state,
                 Publication::State::Published);
    }

    void anEarlierIngestThatEndsIsNotTakenForANewRequest()
    {
        const Item item = addScan(*m_desk, 1);
        m_dlcs.set({{"ingestDelay", 2}});
        submitUntilTheQueue(true);
        m_desk->edit(item.key, inFormat(MasterFormat::Jp2Lossless));
        submitUntilTheQueue(false);
        m_dlcs.set({{"ingestDelay", 0}});
        QTRY_COMPARE(m_dlcs.asset("scan-0001")["ingesting"], false);
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
    }

    void aLostReplyInLegacyModeLeavesNoImageOpen()
    {
        addScan(*m_desk, 1, [](Item &item) { item.delivery.maxUnauthorised = 0; });
        m_dlcs.set({{"mode", "legacy"}});
        submitUntilTheQueue(true);
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(m_dlcs.asset("scan-0001")["maxUnauthorised"], 0);
    }

    void someoneElsesReplacementIsNeitherClaimedNorDeleted()
    {
        addScan(*m_desk, 1);
        QCOMPARE(submit(), "complete");
        Desk other;
        addScan(other, 2);
        SubmissionOptions options = briskOptions();
        options.overwrites = true;
        QCOMPARE(outcomeOf(submitAll(other, m_dlcs.destination(), options)), "complete");

        VERIFY_CONTAINS(submit(), "Someone has replaced or reprocessed it");
        VERIFY_CONTAINS(withdraw().err, "Left on the DLCS");
        QCOMPARE(differenceBetween(other, m_dlcs), "");
        QCOMPARE(outcomeOf(submitAll(*m_desk, m_dlcs.destination(), options)), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
    }

    void whatWasTakenDownIsNotPublishedAgainUnasked()
    {
        addScan(*m_desk, 1);
        QCOMPARE(submit(), "complete");
        const DlcsClient client(m_dlcs.destination(), StandInDlcs::secrets().dlcs);
        client.send(client.call("DELETE", client.assetUrl("scan-0001")));
        VERIFY_CONTAINS(submit(), "Someone has deleted it");
        QCOMPARE(m_dlcs.assets().size(), 0);
    }

    void withdrawingFindsWhatAnInterruptedRunSent()
    {
        addScan(*m_desk, 1);
        submitUntilTheQueue(true);
        QCOMPARE(withdraw().out, "scan-0001\n");
        QCOMPARE(m_dlcs.assets().size(), 0);
    }

    void aRemovedItemsAssetsGoOnlyWhenAskedFor()
    {
        const Item item = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 2));
        QCOMPARE(submit(), "complete");
        m_desk->workspace().remove(item.key);
        QCOMPARE(withdraw({"--left-behind"}).out, "");
        QCOMPARE(withdraw({"--removed", "--asset", "a-0002"}).out, "a-0002\n");
        QCOMPARE(m_dlcs.assets().keys(), QStringList{"a-0001"});
        m_desk->add(m_desk->path("a.pdf"));
        QCOMPARE(withdraw({"--removed"}).out, "");
        QCOMPARE(withdraw({"a"}).out, "a-0001\n");
    }

    void theSummaryTellsOfReplacedImagesAndOfLeftOutPagesInTheDownload()
    {
        const Item item = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 3));
        QCOMPARE(submit(), "complete");
        m_desk->edit(item.key, [](Item &each) {
            each.pages[0].excluded = true;
            each.delivery.publishesSource = true;
        });
        const QString summary =
            Submission(m_desk->workspaceFolder(), m_dlcs.destination(), StandInDlcs::secrets())
                .plan({item.key})
                .summary()
                .join('\n');
        VERIFY_CONTAINS(summary, "In place of what is published now: 2 files");
        VERIFY_CONTAINS(summary, "the whole PDF, with the 1 page that you left out");
    }

    void aSignedOriginThatAHandlerQuotesIsNotKept()
    {
        m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 1));
        m_dlcs.set(
            {{"failRasterising", "at https://a.example/a.pdf?X-Amz-Signature=abc123 today"}});
        VERIFY_CONTAINS(submit(Route::Composite), "https://a.example/a.pdf today");
        for (const QString &file : filesUnder(m_desk->workspaceFolder()))
            QVERIFY(!readFile(m_desk->workspaceFolder() + '/' + file).contains("abc123"));
    }

private:
    StandInDlcs m_dlcs;
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(OwnershipTest)

} // namespace recto::test

#include "OwnershipTest.moc"
