#include "core/base/Files.h"
#include "core/publish/Publication.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "core/publish/exports/Exports.h"
#include "core/workspace/Database.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"
#include "tests/support/Visitor.h"

namespace recto::test {

/// Nothing stays more open than was chosen, and whatever does is named.
class ExposureTest : public QObject
{
    Q_OBJECT

    Item addPdf(int pages, const Delivery &delivery = {})
    {
        return m_desk->add(savePlainPdf(m_desk->path("a.pdf"), pages),
                           [&](Item &item) { item.delivery = delivery; });
    }
    void setDelivery(const Item &item, const Delivery &delivery)
    {
        m_desk->edit(item.key, [&](Item &each) { each.delivery = delivery; });
    }
    SubmissionResult submit(Route route = Route::Direct)
    {
        return submitAll(*m_desk, m_dlcs->destination(route));
    }
    Run submitByCommand(const QStringList &more = {}, Route route = Route::Direct) const
    {
        return m_desk->recto(QStringList("submit") + m_dlcs->options(route) + more);
    }
    QString gets(const QString &id) const { return visitorGets(*m_dlcs, id); }
    QStringList textsAtOrigin() const
    {
        return filesUnder(m_dlcs->destination().originFolder).filter(".xml");
    }

    Publication::State stateOf(const Item &item)
    {
        const Workspace &workspace = m_desk->workspace();
        return Publication::of(workspace.item(item.key).value(),
                               Journal(workspace).entriesOf(item.key))
            .state;
    }

    RemoteAsset writeRemotely(const QByteArray &method, const QString &id,
                              const QJsonObject &body = {}) const
    {
        const DlcsClient client(m_dlcs->destination(), StandInDlcs::secrets().dlcs);
        client.send(client.call(method, client.assetUrl(id), body));
        return client.lookUp({id}).value(id);
    }

    /// With the requests that release 0.1.0 made, and the journal that it wrote.
    void restrictAsFirstReleased(const Item &item, const Delivery &delivery)
    {
        setDelivery(item, delivery);
        const Journal journal(m_desk->workspace());
        for (JournalEntry entry : journal.entriesOf(item.key)) {
            QJsonObject patch{{"roles", QJsonArray::fromStringList(delivery.roles)}};
            if (delivery.maxUnauthorised)
                patch["maxUnauthorised"] = *delivery.maxUnauthorised;
            writeRemotely("PATCH", entry.id(), patch);
            patch.remove("maxUnauthorised");
            entry.knownIngest = writeRemotely("PATCH", entry.id(), patch).lastIngest();
            entry.intent.delivery.roles = delivery.roles;
            entry.intent.delivery.maxUnauthorised = delivery.maxUnauthorised;
            journal.write({entry});
        }
        m_desk->workspace().database().run(
            "UPDATE submitted_assets SET text_origin = '', needs_reprocessing = 0, sighting = '', "
            "sighting_detail = ''");
    }

    static void addVersions()
    {
        QTest::addColumn<QString>("version");
        for (const char *version : {"1.11", "1.13", "1.15"})
            QTest::newRow(version) << version;
    }

private Q_SLOTS:
    void init()
    {
        m_dlcs = std::make_unique<StandInDlcs>();
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
    }

    void whatTheFirstReleaseLeftOpenIsPutRight_data()
    {
        QTest::addColumn<QString>("version");
        QTest::addColumn<bool>("hasRole");
        QTest::addColumn<int>("route");
        QTest::addColumn<QString>("leak");
        QTest::newRow("a role alone") << "1.11" << true << int(Route::Direct) << "thumbnail 200";
        QTest::newRow("no role") << "1.13" << false << int(Route::Direct) << wholeImage;
        QTest::newRow("no role, 1.15")
            << "1.15" << false << int(Route::Folder) << wholeImage + ", text";
        QTest::newRow("no reingest") << "1.13" << true << int(Route::Direct) << "thumbnail 200";
        QTest::newRow("text") << "1.15" << true << int(Route::Folder) << "text";
    }

    void whatTheFirstReleaseLeftOpenIsPutRight()
    {
        QFETCH(QString, version);
        QFETCH(bool, hasRole);
        QFETCH(int, route);
        QFETCH(QString, leak);
        m_dlcs->set({{"version", version}});
        const Item item = addPdf(2);
        QCOMPARE(outcomeOf(submit(Route(route))), "complete");
        restrictAsFirstReleased(item,
                                hasRole ? Delivery{{staffRole}} : Delivery{.maxUnauthorised = 0});
        QCOMPARE(gets("a-0002"), leak);

        m_dlcs->set({{"forgetRequests", true}});
        const SubmissionResult result = submit(Route(route));
        QCOMPARE(outcomeOf(result), "complete");
        VERIFY_CONTAINS(result.notes.join('\n'),
                        "2 restricted files had been more open than you chose");
        QCOMPARE(gets("a-0002"), nothingAtAll);
        QCOMPARE(textsAtOrigin(), QStringList());
        QCOMPARE(m_dlcs->requests("PUT").size() + m_dlcs->requests("POST", "/queue").size(), 0);
        QCOMPARE(stateOf(item), Publication::State::Published);
        QCOMPARE(submit(Route(route)).notes.filter("Put right"), QStringList());
    }

    void aDlcsThatWasUpgradedNeedsNoMending()
    {
        addPdf(1, {.maxUnauthorised = 150});
        QCOMPARE(outcomeOf(submit()), "complete");
        m_dlcs->set({{"version", "1.15"}});
        QCOMPARE(outcomeOf(submit()), "complete");
        QCOMPARE(m_dlcs->requests("PATCH").size(), 0);
        QCOMPARE(gets("a-0001"), "image 150, thumbnail 100");
    }

    void restrictingReachesWhatWasLeftBehind_data() { addVersions(); }

    void restrictingReachesWhatWasLeftBehind()
    {
        QFETCH(QString, version);
        m_dlcs->set({{"version", version}});
        const Item item = addPdf(2, {.publishesSource = true});
        QCOMPARE(outcomeOf(submit(Route::Folder)), "complete");
        QCOMPARE(gets("a.pdf"), "file");
        m_desk->edit(item.key, [](Item &each) {
            each.naming.formats[Field::Id] = "new-{}";
            each.delivery = {{staffRole}};
        });
        VERIFY_CONTAINS(submitByCommand({"--dry-run"}, Route::Folder).out, "/images/a-0002");
        const SubmissionResult result = submit(Route::Folder);
        QCOMPARE(outcomeOf(result), "complete");
        QCOMPARE(result.earlier.size(), 3);
        for (const char *id : {"a-0001", "a-0002", "a.pdf", "new-1", "new-2"})
            QCOMPARE(gets(id), nothingAtAll);
        QCOMPARE(textsAtOrigin(), QStringList());

        setDelivery(item, {});
        QCOMPARE(outcomeOf(submit(Route::Folder)), "complete");
        VERIFY_CONTAINS(gets("new-1"), wholeImage);
        QCOMPARE(gets("a-0001"), nothingAtAll);
    }

    void restrictingDoesNotWaitForWhatCannotBeSent_data() { addVersions(); }

    void restrictingDoesNotWaitForWhatCannotBeSent()
    {
        QFETCH(QString, version);
        m_dlcs->set({{"version", version}});
        const Item item = addPdf(2);
        QCOMPARE(outcomeOf(submit()), "complete");
        m_desk->workspace().edit(item.key, [](Item &each) {
            each.pages[0].rotation = 90;
            each.delivery = {{staffRole}};
        });
        VERIFY_CONTAINS(outcomeOf(submit()), "a-0001: It has not been converted yet");
        QCOMPARE(gets("a-0001"), nothingAtAll);
        QCOMPARE(gets("a-0002"), nothingAtAll);
    }

    void aRestrictionThatIsCutShortAtAnyRequestIsFinishedByTheNextRun()
    {
        for (int request = 1;; ++request) {
            init();
            m_dlcs->set({{"version", "1.13"}});
            const Item item = addPdf(1);
            QCOMPARE(outcomeOf(submit(Route::Folder)), "complete");
            m_desk->edit(item.key, [](Item &each) {
                each.naming.seed = 2;
                each.delivery = {{staffRole}};
            });
            m_dlcs->set(
                {{"forgetRequests", true},
                 {"fault",
                  QJsonObject{{"at", request}, {"count", 999}, {"status", 0}, {"after", true}}}});
            const bool wasCutShort = !submit(Route::Folder).isComplete();
            m_dlcs->set({{"fault", QJsonObject()}});
            QCOMPARE(outcomeOf(submit(Route::Folder)), "complete");
            QCOMPARE(gets("a-0001"), nothingAtAll);
            QCOMPARE(textsAtOrigin(), QStringList());
            if (!wasCutShort) {
                QVERIFY(request > 6);
                return;
            }
        }
    }

    void anExposedAssetFailsTheSubmissionAndIsNamedFirst()
    {
        const Item item = addPdf(5, {{staffRole}});
        m_dlcs->set({{"cachedOpen", QJsonArray{"a-0004"}}, {"failIngest", QJsonArray{"a-0001"}}});
        const Run run = submitByCommand({"--json"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.json()["exposed"], QJsonArray{"a-0004"});
        QCOMPARE(column(run.assets(), "status"),
                 QStringList({"failed", "published", "published", "failed", "published"}));
        VERIFY_CONTAINS(run.err, QRegularExpression(R"((?s)Exposed: .*\(a-0004\).*\na-0001: )"));
        QCOMPARE(stateOf(item), Publication::State::Exposed);
        QCOMPARE(
            column(m_dlcs->set({}).value("publicRequests").toArray(), "authorised").filter("true"),
            QStringList());

        m_desk->variables.clear();
        QCOMPARE(m_desk->recto({"verify"}).status, 1);
        m_dlcs->set({{"cachedOpen", QJsonArray()}, {"failIngest", QJsonArray()}});
        const Run later = m_desk->recto({"verify", "--json"});
        QCOMPARE(later.status, 0);
        QCOMPARE(later.json()["exposed"], QJsonArray());
        QCOMPARE(stateOf(item), Publication::State::Unfinished);
    }

    void theLaterLookHoldsAssetsToWhatTheItemSaysNow()
    {
        const Item item = addPdf(1);
        QCOMPARE(outcomeOf(submit()), "complete");
        setDelivery(item, {.maxUnauthorised = 150});
        QCOMPARE(m_desk->recto({"verify", "a"}).out, "a-0001\texposed\n");
        QCOMPARE(outcomeOf(submit()), "complete");
        QCOMPARE(m_desk->recto({"verify", "a"}).out, "a-0001\tas chosen\n");
        m_desk->workspace().remove(item.key);
        writeRemotely("PATCH", "a-0001", {{"maxUnauthorised", -1}});
        QCOMPARE(m_desk->recto({"verify"}).out, "a-0001\texposed\n");
    }

    void filesAndRecordingsAreTriedToo()
    {
        addPdf(1, {.roles = {staffRole}, .publishesSource = true});
        m_desk->add(saveRecording(m_desk->path("b.wav"), false),
                    [](Item &item) { item.delivery = {{staffRole}}; });
        QCOMPARE(outcomeOf(submit()), "complete");
        m_dlcs->set({{"cachedOpen", QJsonArray{"a.pdf", "b-0001"}}});
        QCOMPARE(submit().check.exposedIds(), QStringList({"a.pdf", "b-0001"}));
    }

    void aSampleOfWhatIsOpenMustShow()
    {
        const Item item = addPdf(9);
        QCOMPARE(submit().check.entries.size(), 3);
        m_dlcs->set({{"deliveryStatus", QJsonObject{{"a-0009", 401}, {"a-0002", 500}}}});
        const SubmissionResult result = submit();
        QVERIFY(!result.isComplete());
        VERIFY_CONTAINS(result.check.headline(), "2 files (a-0002, a-0009)");
        QCOMPARE(stateOf(item), Publication::State::NotShown);
        m_dlcs->set({{"deliveryStatus", QJsonObject()}});
        QCOMPARE(outcomeOf(submit()), "complete");
        QCOMPARE(stateOf(item), Publication::State::Published);
    }

    void aHostThatCannotBeReachedIsNotCheckedAndNoFailure()
    {
        const ScriptedSite portal(
            [](const http::Request &) { return http::Response::of("<p>Log in", "text/html"); });
        const Item item = addPdf(2, {{staffRole}});
        for (const QString &host :
             {"http://127.0.0.1:" + QString::number(freePorts()), portal.url(), m_dlcs->url()}) {
            m_dlcs->set({{"imageBase", host}});
            const Run run = submitByCommand({"--json"});
            QCOMPARE(run.status, 0);
            QCOMPARE(column(run.json()["access"].toArray(), "status"),
                     QStringList(2, "not checked"));
            VERIFY_CONTAINS(run.err,
                            QRegularExpression("Not checked: .*" + QUrl(host).authority()));
            QCOMPARE(m_desk->recto({"verify"}).status, 0);
            QCOMPARE(stateOf(item), Publication::State::Published);
        }
    }

    void anItemIsNotPublishedOnceItsAssetsAreFoundGone_data()
    {
        QTest::addColumn<bool>("isRestricted");
        QTest::addColumn<bool>("isSubmitted");
        QTest::newRow("open, by a submission") << false << true;
        QTest::newRow("open, by a look") << false << false;
        QTest::newRow("restricted, by a submission") << true << true;
        QTest::newRow("restricted, by a look") << true << false;
    }

    void anItemIsNotPublishedOnceItsAssetsAreFoundGone()
    {
        QFETCH(bool, isRestricted);
        QFETCH(bool, isSubmitted);
        const Item item = addPdf(2, isRestricted ? Delivery{{staffRole}} : Delivery());
        QCOMPARE(outcomeOf(submit()), "complete");
        writeRemotely("DELETE", "a-0002");
        QCOMPARE((isSubmitted ? submitByCommand() : m_desk->recto({"verify"})).status, 1);
        QCOMPARE(stateOf(item), Publication::State::Gone);
        VERIFY_CONTAINS(errorOf([&] { publishedManifestOf(m_desk->workspace(), item); }),
                        "a-0002 is not published");
        QCOMPARE(submitByCommand({"--overwrite"}).status, 0);
        QCOMPARE(stateOf(item), Publication::State::Published);
    }

    void theCompositeRouteRefusesWhatACropBoxHides()
    {
        PdfMaker pdf;
        pdf.page({144, 180}, quartersContent({0, 0, 144, 180}));
        pdf.page({144, 180}, quartersContent({0, 0, 144, 180}), {}, "/CropBox [0 0 144 90]");
        const Item item = m_desk->add(pdf.save(m_desk->path("a.pdf")));
        VERIFY_CONTAINS(outcomeOf(submit(Route::Composite)), "what the crop box of page 2 hides");
        QCOMPARE(filesUnder(m_dlcs->destination().originFolder), QStringList());
        setDelivery(item, {.publishesSource = true});
        VERIFY_CONTAINS(submitByCommand({"--dry-run"}).err, "with what its crop boxes hide");
        m_desk->edit(item.key, [](Item &each) { each.encoding.box = PageBox::Media; });
        QCOMPARE(outcomeOf(submit(Route::Composite)), "complete");
    }

    void aPublicOriginIsNamedBeforeRestrictedMastersGoThere()
    {
        const Item item = addPdf(2);
        const QString warning = "public at the origin";
        QVERIFY(!submitByCommand({"--dry-run"}, Route::Folder).err.contains(warning));
        setDelivery(item, {{staffRole}});
        QVERIFY(!submitByCommand({"--dry-run"}).err.contains(warning));
        VERIFY_CONTAINS(submitByCommand({"--dry-run"}, Route::Composite).err, warning);
        VERIFY_CONTAINS(submitByCommand({"--dry-run"}, Route::Folder).err,
                        warning + ": 2 files at full size under " + m_dlcs->url() + "/origins");
        QCOMPARE(filesUnder(m_dlcs->destination().originFolder), QStringList());
    }

    void aReplacedImageShowsFromTheCacheUntilItIsWithdrawn()
    {
        const auto shownCorners = [this] {
            return cornersOf(QImage::fromData(
                get(m_dlcs->publicUrl() + "/iiif-img/2/1/a-0001/full/max/0/default.jpg").body));
        };
        const Item item = addPdf(1);
        QCOMPARE(outcomeOf(submit()), "complete");
        m_desk->edit(item.key, [](Item &each) { each.pages[0].rotation = 180; });
        VERIFY_CONTAINS(submitByCommand().err, "may go on showing the earlier image");
        QCOMPARE(shownCorners(), "RGBY");

        m_dlcs->set({{"cachedOpen", QJsonArray{"a-0001"}}});
        VERIFY_CONTAINS(m_desk->recto(QStringList{"withdraw", "--yes"} + m_dlcs->options()).err,
                        "clears its caches");
        QCOMPARE(outcomeOf(submit()), "complete");
        QCOMPARE(shownCorners(), "BYRG");
        setDelivery(item, {{staffRole}});
        QCOMPARE(outcomeOf(submit()), "complete"); // The CDN has forgotten that it was open.
    }

    void hostedTextIsWaitedForAndItsErrorIsRead()
    {
        m_dlcs->set(
            {{"version", "1.15"}, {"ingestDelay", 0.2}, {"failAdjunct", QJsonArray{"a-0002"}}});
        addPdf(2);
        QCOMPARE(outcomeOf(submit(Route::Folder)),
                 "a-0002: The DLCS could not fetch its text: Unable to get adjunct from origin\n");
        m_dlcs->set({{"failAdjunct", QJsonArray()}});
        QCOMPARE(outcomeOf(submit(Route::Folder)), "complete");
        QCOMPARE(gets("a-0002"), wholeImage + ", text");
        QCOMPARE(m_dlcs->requests("PUT", "a-0001/adjuncts").size(), 1);
    }

private:
    std::unique_ptr<StandInDlcs> m_dlcs;
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(ExposureTest)

} // namespace recto::test

#include "ExposureTest.moc"
