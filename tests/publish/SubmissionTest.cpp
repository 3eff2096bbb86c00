#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/publish/Publication.h"
#include "core/publish/dlcs/DlcsClient.h"
#include "core/publish/exports/Exports.h"
#include "core/workspace/Database.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class SubmissionTest : public QObject
{
    Q_OBJECT

    Item addPdf(int pages, const std::function<void(Item &)> &adjust = {})
    {
        return m_desk->add(savePlainPdf(m_desk->path("a.pdf"), pages), adjust);
    }
    QString submit(Route route = Route::Direct)
    {
        return outcomeOf(submitAll(*m_desk, m_dlcs.destination(route)));
    }

    void forgetJournal() { m_desk->workspace().database().run("DELETE FROM submitted_assets"); }

    static void restrictToStaff(Item &item)
    {
        item.delivery.roles = QStringList{"https://a.example/roles/staff"};
        item.delivery.tags = QStringList{"maps"};
    }

    /// As someone else would, straight at the API.
    void writeRemotely(const QByteArray &method, const QString &id, const QJsonObject &body)
    {
        const DlcsClient client(m_dlcs.destination(), StandInDlcs::secrets().dlcs);
        client.send(client.call(method, client.assetUrl(id), body));
    }

    Publication::State stateOf(ItemKey key)
    {
        return Publication::of(m_desk->workspace().item(key).value(),
                               Journal(m_desk->workspace()).entriesOf(key))
            .state;
    }

private Q_SLOTS:
    void init()
    {
        m_dlcs.set({{"reset", true}});
        m_desk = std::make_unique<Desk>();
    }

    void theDirectRouteDeliversBytesAndFieldsOnce()
    {
        const Item item =
            addPdf(3, [](Item &each) { each.naming.formats[Field::String2] = "Ünï \"{page}\""; });
        QCOMPARE(submit(), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
        const QJsonValue asset = m_dlcs.asset("a-0002");
        QCOMPARE(asset["string2"], "Ünï \"2\"");
        QCOMPARE(asset["number1"], 2);
        QCOMPARE(asset["deliveryChannels"][0]["policy"], "use-original");
        QCOMPARE(stateOf(item.key), Publication::State::Published);

        QCOMPARE(submit(), "complete");
        QCOMPARE(m_dlcs.requests("PUT").size(), 3);
        QCOMPARE(m_dlcs.requests("PATCH").size(), 0);
    }

    void theFolderRouteSendsBatchesOfAtMost250AndAdaptsToLess()
    {
        for (int index = 0; index < 260; ++index)
            save(quarters({4 + index, 4}), m_desk->path(QString("many/%1.png").arg(index)));
        m_desk->add(m_desk->path("many"));
        m_dlcs.set({{"batchLimit", 100}});
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
        QList<qsizetype> sizes;
        for (const QJsonValue post : m_dlcs.requests("POST", "/queue"))
            sizes.append(post["body"]["member"].toArray().size());
        QCOMPARE(sizes, QList<qsizetype>({250, 100, 100, 60}));
    }

    void rolesAndTagsSurviveAnUpdate()
    {
        const Item item = addPdf(1, restrictToStaff);
        QCOMPARE(submit(), "complete");
        m_desk->edit(item.key, [](Item &each) { each.naming.formats[Field::String1] = ""; });
        QCOMPARE(stateOf(item.key), Publication::State::ChangedSince);
        QCOMPARE(submit(), "complete");
        QCOMPARE(m_dlcs.asset("a-0001")["string1"], "");
        QCOMPARE(m_dlcs.asset("a-0001")["roles"], QJsonArray{"https://a.example/roles/staff"});
        QCOMPARE(m_dlcs.asset("a-0001")["tags"], QJsonArray{"maps"});
        writeRemotely("PATCH", "a-0001", {{"string3", "x"}});
        QCOMPARE(m_dlcs.asset("a-0001")["roles"], QJsonArray());
    }

    void onlyWhatChangedIsSent()
    {
        const Item item = addPdf(3);
        QCOMPARE(submit(), "complete");
        m_dlcs.set({{"forgetRequests", true}});
        m_desk->edit(item.key, [](Item &each) {
            each.pages[0].overrides[Field::Number2] = "7";
            each.pages[1].rotation = 90;
        });
        QCOMPARE(submit(), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
        QCOMPARE(column(m_dlcs.requests("PUT"), "path"),
                 QStringList{"/customers/2/spaces/1/images/a-0002"});
        QCOMPARE(m_dlcs.requests("PATCH").size(), 1);
        QCOMPARE(m_dlcs.requests("PATCH").at(0)["body"],
                 QJsonObject({{"number2", 7}, {"roles", QJsonArray()}, {"tags", QJsonArray()}}));
        VERIFY_CONTAINS(
            errorOf([&] { writeRemotely("PUT", "a-0001", m_dlcs.asset("a-0001").toObject()); }),
            "Should not include");
    }

    void theRfcsSpellingsGoOnlyToAnOlderServer()
    {
        addPdf(1, [](Item &item) {
            item.naming.formats[Field::Text] = "https://a.example/{}.xml";
            item.delivery = {.channels = {Channel::File}, .publishesSource = true};
        });
        m_desk->add(save(quarters({8, 8}), m_desk->path("b.png")));
        Destination older = m_dlcs.destination();
        older.dialect = ChannelDialect::Legacy;
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, older)), "400: Should not include");
        m_dlcs.set({{"mode", "older"}, {"forgetRequests", true}});
        QCOMPARE(outcomeOf(submitAll(*m_desk, older)), "complete");

        const QJsonValue fileOnly = m_dlcs.requests("PUT", "a-0001").at(0)["body"];
        QCOMPARE(fileOnly["deliveryChannel"], "file");
        QCOMPARE(fileOnly["width"], 600);
        QCOMPARE(fileOnly["textType"], "alto");
        const QJsonValue transcoded = m_dlcs.requests("PUT", "b-0001").at(0)["body"];
        QCOMPARE(transcoded["deliveryChannel"], "iiif-img,thumbs");
        QCOMPARE(transcoded["imageOptimisationPolicy"], "fast-higher");
        QCOMPARE(m_dlcs.asset("a.pdf")["family"], "F");
        QCOMPARE(m_dlcs.asset("a.pdf")["sha256"], sha256OfFile(m_desk->path("a.pdf")));
    }

    void aFailedIngestEndsTheWaitAndOnlyItIsRetried()
    {
        addPdf(3);
        m_dlcs.set({{"failIngest", QJsonArray{"a-0002"}}, {"ingestDelay", 0.03}});
        VERIFY_CONTAINS(submit(Route::Folder),
                        QRegularExpression(R"(\Aa-0002: The DLCS could not process it from \S+: )"
                                           R"(The image processor failed\n\z)"));
        QCOMPARE(m_dlcs.requests("GET", "errorImages").size(), 0);
        m_dlcs.set({{"failIngest", QJsonArray()}, {"forgetRequests", true}});
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(column(m_dlcs.requests("POST", "/queue").at(0)["body"]["member"].toArray(), "id"),
                 QStringList{"a-0002"});
    }

    void aRepeatedRequestMakesNoDuplicates()
    {
        addPdf(2);
        m_dlcs.set({{"losesQueue", true}});
        SubmissionOptions impatient = briskOptions();
        impatient.longestWait = std::chrono::milliseconds(50);
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, m_dlcs.destination(Route::Folder), impatient)),
                        "has not finished it");
        m_dlcs.set({{"losesQueue", false}});
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(m_dlcs.requests("POST", "/queue").size(), 2);
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
    }

    void anOpenImageIsNotLocked()
    {
        const Item item = addPdf(1);
        for (const std::optional<int> side : {std::optional<int>(), {400}, {}}) {
            m_desk->edit(item.key, [side](Item &each) { each.delivery.maxUnauthorised = side; });
            QCOMPARE(submit(), "complete");
            QCOMPARE(m_dlcs.asset("a-0001")["maxUnauthorised"], side.value_or(-1));
        }
        QVERIFY(m_dlcs.requests("PUT").at(0)["body"]["maxUnauthorised"].isUndefined());
    }

    void whatLegacyModeChangesIsReadBackAndPutRight()
    {
        addPdf(1, [](Item &item) {
            item.delivery = {.maxUnauthorised = 0, .channels = {Channel::File}};
            item.naming.formats[Field::Text] = "https://a.example/1.xml";
        });
        m_dlcs.set({{"mode", "legacy"}});
        const Submission submission(m_desk->workspaceFolder(), m_dlcs.destination(),
                                    StandInDlcs::secrets(), briskOptions());
        const SubmissionPlan plan = submission.plan(m_desk->workspace().revisions().keys());
        VERIFY_CONTAINS(plan.summary().join('\n'), "discards the text field");
        const SubmissionResult result = submission.carryOut(plan);
        QCOMPARE(outcomeOf(result), "complete");
        VERIFY_CONTAINS(result.notes.join('\n'), "legacy mode");
        QCOMPARE(column(m_dlcs.asset("a-0001")["deliveryChannels"].toArray(), "channel"),
                 QStringList{"file"});
        QCOMPARE(m_dlcs.asset("a-0001")["maxUnauthorised"], 0);
    }

    void originsMustBeReachableAndFilesSmallEnough()
    {
        const Item item = addPdf(2);
        Destination unreachable = m_dlcs.destination(Route::Folder);
        unreachable.originUrl = m_dlcs.url() + "/elsewhere";
        VERIFY_CONTAINS(
            outcomeOf(submitAll(*m_desk, unreachable)),
            QRegularExpression(R"(process it from \S+/elsewhere/a-0001\S+ HTTP Error 404)"));

        Conversion large = item.conversions[item.pages[0].key];
        large.master.value().bytes = 80'000'000;
        m_desk->workspace().record(item.pages[0].key, large);
        m_dlcs.set({{"forgetRequests", true}});
        VERIFY_CONTAINS(submit(), large.master.value().file +
                                      " has 80 MB, and the direct route takes 74 MB "
                                      "at most. Use the route folder or s3.");
        QCOMPARE(m_dlcs.requests("PUT").size(), 1);
    }

    void aJp2ArrivesAsImageJp2AndAtItsSize()
    {
        addPdf(1);
        m_dlcs.set({{"widthError", 1}});
        VERIFY_CONTAINS(submit(Route::Folder),
                        "holds an image of 601 × 750, but the master is 600 × 750");
        QCOMPARE(m_dlcs.asset("a-0001")["contentType"], "image/jp2");
    }

    void aWrongKeyOrCustomerStopsAtOnce()
    {
        addPdf(1);
        Destination other = m_dlcs.destination();
        other.customer = 3;
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, other)), "belong to this customer number");
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, m_dlcs.destination(), briskOptions(),
                                            {{"the-key", "wrong"}})),
                        "refused the key");
        QCOMPARE(m_dlcs.requests("").size(), 2);
    }

    void eachWrongPartOfADestinationIsNamed()
    {
        const auto tested = [this](const std::function<void(Destination &)> &spoil) {
            Destination destination = m_dlcs.destination(Route::Folder);
            spoil(destination);
            return errorOf([&] {
                Submission({}, destination, StandInDlcs::secrets(), briskOptions())
                    .checkConnection();
            });
        };
        const QString nobody = "127.0.0.1:" + QString::number(freePorts());
        VERIFY_CONTAINS(tested([&](Destination &to) { to.api = "http://" + nobody; }),
                        "Cannot reach " + nobody);
        VERIFY_CONTAINS(tested([](Destination &to) { to.api += "/portal"; }),
                        "does not answer as the API");
        VERIFY_CONTAINS(tested([](Destination &to) { to.space = 9; }), "has no space 9");
        VERIFY_CONTAINS(
            tested([&](Destination &to) { to.originFolder = m_desk->path("no/share"); }),
            "no/share");

        Destination exposed{.api = "http://dlcs.example", .customer = 2};
        VERIFY_CONTAINS(errorOf([&] { exposed.validateAccount(); }),
                        "anyone on the way could read your key");
        exposed.allowsPlainHttp = true;
        QCOMPARE(errorOf([&] { exposed.validateAccount(); }), "(no error)");
    }

    void aFullQuotaStopsAtOnceAndABadMemberFailsAlone()
    {
        addPdf(12);
        m_dlcs.set({{"forbiddenIds", "0002|0009"}});
        const QString refusal = QUrl(m_dlcs.url()).authority() +
                                " answered 400: Asset id contains restricted characters\n";
        QCOMPARE(submit(Route::Folder), "a-0002: " + refusal + "a-0009: " + refusal);
        QCOMPARE(m_dlcs.assets().size(), 10);
        forgetJournal();
        m_dlcs.set({{"reset", true}, {"quota", 0}});
        VERIFY_CONTAINS(submit(), "no room left");
        QVERIFY(m_dlcs.requests("PUT").size() <= briskOptions().transfers);
    }

    void otherPeoplesAssetsAndEditsAreReplacedOnlyWhenAllowed()
    {
        addPdf(2);
        writeRemotely("PUT", "a-0001",
                      {{"mediaType", "application/pdf"},
                       {"file", "AAAA"},
                       {"string3", "theirs"},
                       {"family", "I"}});
        VERIFY_CONTAINS(
            submit(),
            "a-0001: The DLCS has a file with this id that did not come from this workspace");
        writeRemotely("PATCH", "a-0002", {{"roles", QJsonArray{"https://a.example/takedown"}}});
        VERIFY_CONTAINS(submit(),
                        "a-0002: Someone has changed it on the DLCS since it was submitted: roles");
        QCOMPARE(m_dlcs.asset("a-0001")["string3"], "theirs");
        QCOMPARE(m_dlcs.asset("a-0002")["roles"].toArray().size(), 1);

        SubmissionOptions options = briskOptions();
        options.overwrites = true;
        QCOMPARE(outcomeOf(submitAll(*m_desk, m_dlcs.destination(), options)), "complete");
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
        QCOMPARE(m_dlcs.asset("a-0001")["string3"], "");
    }

    void aDamagedMasterIsNeverSent()
    {
        writeFile(m_desk->masterOf(save(quarters({9, 9}), m_desk->path("rot.png"))).file, "rotted");
        for (const Route route : {Route::Direct, Route::Folder})
            VERIFY_CONTAINS(submit(route), "has changed since it was made");
        QCOMPARE(m_dlcs.assets().size(), 0);
    }

    void renamingLeavesAssetsBehindUntilTheyAreWithdrawn()
    {
        const Item item = addPdf(2);
        QCOMPARE(submit(), "complete");
        m_desk->edit(item.key, [](Item &each) { each.naming.seed = 2; });
        const Submission submission(m_desk->workspaceFolder(), m_dlcs.destination(),
                                    StandInDlcs::secrets(), briskOptions());
        VERIFY_CONTAINS(submission.plan({item.key}).warnings.join(' '), "1 file (a-0001)");
        QCOMPARE(submit(), "complete");
        submission.withdraw(leftBehind(m_desk->workspace(), m_dlcs.destination().spaceUrl()));
        QCOMPARE(differenceBetween(*m_desk, m_dlcs), "");
    }

    void theKeyGoesToNoOtherHost()
    {
        const StandInDlcs other;
        addPdf(2);
        m_dlcs.set({{"linkBase", other.url()}, {"pageLimit", 1}, {"ingestDelay", 0.02}});
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(submit(Route::Composite), "complete");
        const DlcsClient client(m_dlcs.destination(), StandInDlcs::secrets().dlcs);
        QCOMPARE(client.createSpace("Maps").id, 2);
        QCOMPARE(client.spaces().value(1).name, "Maps");
        m_dlcs.set(
            {{"forgetRequests", true},
             {"fault",
              QJsonObject{{"at", 1},
                          {"status", 307},
                          {"headers", QJsonObject{{"Location", other.url() + "/customers/2"}}}}}});
        VERIFY_CONTAINS(submit(), "does not send your key on");
        QCOMPARE(other.requests("").size(), 0);
        for (const QString &file : filesUnder(m_desk->workspaceFolder()))
            QVERIFY(!readFile(m_desk->workspaceFolder() + '/' + file).contains("the-secret"));
    }

    void anUntrustedCertificateIsRefused()
    {
        const QStringList files{m_desk->path("certificate.pem"), m_desk->path("key.pem")};
        QCOMPARE(runProgram("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj",
                                        "/CN=127.0.0.1", "-out", files[0], "-keyout", files[1]})
                     .status,
                 0);
        const StandInDlcs secure(QStringList("--tls") + files);
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, secure.destination())), "cannot be trusted");
    }

    void altoIsAttachedWhereTheServerOffersAdjuncts()
    {
        addPdf(1);
        VERIFY_CONTAINS(submitAll(*m_desk, m_dlcs.destination(Route::Folder)).notes.join(' '),
                        "text was not sent");
        m_dlcs.set({{"adjuncts", true}});
        QCOMPARE(submit(Route::Folder), "complete");
        QCOMPARE(submit(Route::Folder), "complete");
        VERIFY_CONTAINS(m_dlcs.asset("a-0001")["adjunct"]["content"].toString(),
                        "CONTENT=\"Page\"");
        QCOMPARE(m_dlcs.requests("PUT", "adjuncts").size(), 1);

        const Item scan =
            m_desk->add(save(quarters({9, 9}), m_desk->path("b.png")), [](Item &item) {
                item.naming.formats[Field::Text] = "https://a.example/b.xml";
            });
        QCOMPARE(submit(), "complete");
        QCOMPARE(m_dlcs.asset("b-0001")["adjunct"]["externalId"], "https://a.example/b.xml");
        m_desk->edit(scan.key, [](Item &item) { item.naming.formats.remove(Field::Text); });
        QCOMPARE(submit(), "complete");
        QVERIFY(m_dlcs.asset("b-0001")["adjunct"].isUndefined());
    }

    void aCompositeIsRewrittenAndFollowedInBothProtocols()
    {
        QCOMPARE(m_desk
                     ->recto({"add", savePlainPdf(m_desk->path("a{1}.pdf"), 3), "--no-convert",
                              "--id", "{name}-{0:D3}-of-{count}", "--number2", "{page:03}"})
                     .status,
                 0);
        for (const char *protocol : {"implemented", "published"}) {
            forgetJournal();
            m_dlcs.set({{"reset", true},
                        {"compositeProtocol", protocol},
                        {"failRasterising", true},
                        {"ingestDelay", 0.02}});
            VERIFY_CONTAINS(submit(Route::Composite), "Unable to rasterize");
            m_dlcs.set({{"failRasterising", false}});
            QCOMPARE(submit(Route::Composite), "complete");
            QCOMPARE(submit(Route::Composite), "complete");
            QCOMPARE(m_dlcs.requests("POST", "/composite/").size(), 2);
            QCOMPARE(m_dlcs.requests("POST", "/composite/").at(0)["body"]["member"][0]["id"],
                     "a-1-{0:03d}-of-3");
            QCOMPARE(m_dlcs.asset("a-1-003-of-3")["string1"], "a{1}");
            QCOMPARE(m_dlcs.asset("a-1-003-of-3")["number2"], 3);
        }
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), QStringList());
    }

    void whatACompositeCannotExpressIsRefusedUpFront()
    {
        const Item item =
            addPdf(2, [](Item &each) { each.naming.formats[Field::Id] = "p{label}"; });
        VERIFY_CONTAINS(submit(Route::Composite), "id of page 2 (“p2”) does not follow");
        m_desk->edit(item.key, [](Item &each) { each.pages[1].excluded = true; });
        VERIFY_CONTAINS(submit(Route::Composite), "cannot leave out");
        QCOMPARE(m_dlcs.requests("POST", "/queue").size(), 0);
    }

    void aDlcsThatIsNoCompositeHandlerIsNamedAsSuch()
    {
        addPdf(1);
        Destination destination = m_dlcs.destination(Route::Composite);
        destination.compositeApi.clear();
        VERIFY_CONTAINS(outcomeOf(submitAll(*m_desk, destination)), "(--composite-api)");
    }

    void aReceiptAndAManifestTellWhatWasPublished()
    {
        const Item item = addPdf(2, [](Item &each) {
            each.description.label = "=HYPERLINK(\"x\")";
            each.delivery.publishesSource = true;
        });
        VERIFY_CONTAINS(errorOf([&] { publishedManifestOf(m_desk->workspace(), item); }),
                        "is not published");
        QCOMPARE(submit(Route::Folder), "complete");
        for (const char *name : {"receipt.csv", "receipt.json"})
            QCOMPARE(m_desk->recto({"export", "--as", "receipt", "--to", name}).status, 0);
        const QString service = m_dlcs.publicUrl() + "/iiif-img/2/1/a-0002";
        const QString sha256 = assetsOf(item)[1].master.value().sha256;
        VERIFY_CONTAINS(readFile(m_desk->path("receipt.csv")),
                        QString("\"a-0002\",\"'=HYPERLINK(\"\"x\"\")\",\"%1\",\"2\",\"%2\",\"1\","
                                "\"published\",\"%3\"")
                            .arg(item.source, sha256, service));
        QCOMPARE(jsonObject(readFile(m_desk->path("receipt.json"))).value("assets")[1]["iiif"],
                 service);

        QCOMPARE(m_desk
                     ->recto({"export", "a", "--as", "manifest", "--to", "m.json", "--base-url",
                              "https://a.example"})
                     .status,
                 0);
        const QJsonObject manifest = jsonObject(readFile(m_desk->path("m.json")));
        QCOMPARE(manifest["id"], "https://a.example/m.json");
        QCOMPARE(manifest["items"][1]["items"][0]["items"][0]["body"]["service"][0]["id"], service);
        QCOMPARE(manifest["rendering"][0]["id"], m_dlcs.publicUrl() + "/file/2/1/a.pdf");
    }

private:
    StandInDlcs m_dlcs;
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(SubmissionTest)

} // namespace recto::test

#include "SubmissionTest.moc"
