#include "core/base/Json.h"
#include "core/publish/Publication.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Sites.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class ManifestStoreTest : public QObject
{
    Q_OBJECT

    QStringList to() const
    {
        return m_dlcs->options(Route::Folder) + QStringList{"--manifests", m_dlcs->storeUrl()};
    }
    Run submit(const QStringList &more = {}) const
    {
        return m_desk->recto(QStringList{"submit", "--json"} + to() + more);
    }
    static QString manifestIn(const Run &run)
    {
        return run.json().value("items")[0]["manifest"].toString();
    }
    QStringList stored() const { return jsonStrings(m_dlcs->set({}).value("stored")); }
    qsizetype writes() const { return m_dlcs->requests("PUT", "/2/manifests/").size(); }
    Publication::State state() const
    {
        return Publication::in(m_desk->workspace(), m_desk->workspace().item(m_book.key).value())
            .state;
    }
    QString titleThere() const
    {
        return get(m_dlcs->storeUrl() + "/2/flora").json().value("label")["none"][0].toString();
    }

    void retitle(const QString &title) const
    {
        m_desk->edit(m_book.key, [&title](Item &item) { item.description.label = title; });
    }

    void changeAsSomeoneElse() const
    {
        net::Call call{
            .url = QUrl(m_dlcs->storeUrl() + "/2/manifests/flora"),
            .headers = {{"Authorization", "Basic " + QByteArray("the-key:the-secret").toBase64()},
                        {"X-IIIF-CS-Show-Extras", "All"}}};
        const net::Answer read = net::send(call);
        QJsonObject manifest = read.json();
        manifest["homepage"] = QJsonArray{QJsonObject{{"id", "https://a.example"}}};
        call.method = "PUT";
        call.headers["If-Match"] = read.headers["etag"];
        call.body.head = compactJson(manifest);
        if (!net::send(call).isSuccess())
            throw Error("the store refused the change");
    }

private Q_SLOTS:
    void init()
    {
        m_dlcs = std::make_unique<StandInDlcs>();
        m_dlcs->set({{"version", "1.13"}});
        m_desk = std::make_unique<Desk>();
        m_desk->variables = StandInDlcs::variables();
        m_book = m_desk->add(saveBookWithChapters(m_desk->path("flora.pdf")));
    }

    void theManifestHasTheWholeItem()
    {
        m_desk->recto({"edit", "flora", "--label", "Flora", "--rights",
                       "https://creativecommons.org/licenses/by/4.0/", "--publish-source",
                       "--collection", "Books/Botany"});
        const Run run = submit();
        QCOMPARE(run.status, 0);
        const QJsonObject manifest = get(manifestIn(run)).json();
        QCOMPARE(titleThere(), "Flora");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/licenses/by/4.0/");
        QCOMPARE(manifest["structures"][1]["items"][0]["id"], manifest["items"][1]["id"]);
        QCOMPARE(
            cornersOf(QImage::fromData(
                get(manifest["items"][1]["items"][0]["items"][0]["body"]["id"].toString()).body)),
            "YRGB");
        QCOMPARE(get(manifest["thumbnail"][0]["id"].toString()).status, 200);
        QVERIFY(get(manifest["rendering"][0]["id"].toString()).body.startsWith("%PDF"));
        VERIFY_CONTAINS(get(manifest["items"][2]["seeAlso"][0]["id"].toString()).body, "Pteridium");
        const QJsonObject books = get(m_dlcs->storeUrl() + "/2/Books~collection").json();
        QCOMPARE(get(books["items"][0]["id"].toString()).json().value("items")[0]["id"],
                 manifestIn(run));
        QCOMPARE(manifestIn(m_desk->recto({"list", "--json"})), manifestIn(run));

        m_desk->recto({"edit", "flora", "--collection", "Books"});
        QCOMPARE(manifestIn(submit()), manifestIn(run));
        QCOMPARE(stored(), QStringList({"collections/Books~collection", "collections/root",
                                        "manifests/flora"}));
        QCOMPARE(m_desk->recto(QStringList{"withdraw", "--yes"} + to()).status, 0);
        QCOMPARE(stored(), QStringList("collections/root"));
    }

    void onlyAChangeIsWritten()
    {
        submit();
        QCOMPARE(submit().status, 0);
        QCOMPARE(writes(), 1);
        QCOMPARE(state(), Publication::State::Published);
        retitle("Another");
        QCOMPARE(state(), Publication::State::ChangedSince);
        QCOMPARE(submit().status, 0);
        QCOMPARE(titleThere(), "Another");
        QCOMPARE(state(), Publication::State::Published);
    }

    void someoneElsesChangeIsAConflict()
    {
        m_dlcs->set({{"storeVersion", "0.8.0"}});
        submit();
        changeAsSomeoneElse();
        retitle("Another");
        const Run refused = submit();
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "Someone else has written or changed");
        QCOMPARE(titleThere(), "flora");
        QCOMPARE(submit({"--overwrite"}).status, 0);
        QCOMPARE(titleThere(), "Another");
        changeAsSomeoneElse();
        VERIFY_CONTAINS(m_desk->recto(QStringList{"withdraw", "--yes"} + to()).err,
                        "It stays there");
        QCOMPARE(titleThere(), "Another");
    }

    void aLostAnswerIsFoundOutByReading_data()
    {
        QTest::addColumn<int>("faults");
        QTest::newRow("at once") << 1;
        QTest::newRow("by the next run") << 1000;
    }

    void aLostAnswerIsFoundOutByReading()
    {
        QFETCH(const int, faults);
        Destination destination = m_dlcs->destination();
        destination.manifestStore = m_dlcs->storeUrl();
        submitAll(*m_desk, destination);
        retitle("First");
        m_dlcs->set({{"forgetRequests", true}});
        submitAll(*m_desk, destination);
        const qsizetype put = column(m_dlcs->requests({}), "method").indexOf("PUT") + 1;

        retitle("Second");
        m_dlcs->set(
            {{"forgetRequests", true},
             {"fault",
              QJsonObject{{"at", put}, {"count", faults}, {"status", 0}, {"after", true}}}});
        QCOMPARE(submitAll(*m_desk, destination).isComplete(), faults == 1);
        m_dlcs->set({{"fault", QJsonValue()}});
        QVERIFY(submitAll(*m_desk, destination).isComplete());
        QCOMPARE(titleThere(), "Second");
        QCOMPARE(writes(), 1);
    }

    void aRestrictedItemsManifestNeedsConsentAndNamesTheLogin()
    {
        const QString url = manifestIn(submit());
        m_desk->recto({"edit", "flora", "--role", "https://a.example/roles/staff"});
        VERIFY_CONTAINS(m_desk->recto({"verify"}).err, "Anyone can fetch " + url);
        const Run unasked = submit();
        VERIFY_CONTAINS(unasked.err, "every stored manifest is public");
        QCOMPARE(manifestIn(unasked), "");
        QCOMPARE(get(url).status, 404);

        QCOMPARE(manifestIn(submit({"--public-manifest"})), url);
        QCOMPARE(manifestIn(submit()), url);
        QCOMPARE(m_desk->recto({"verify"}).status, 0);
        const QJsonObject manifest = get(url).json();
        const QJsonValue body = manifest["items"][1]["items"][0]["items"][0]["body"];
        QCOMPARE(body["service"][0]["service"][0]["id"],
                 m_dlcs->publicUrl() + "/auth/v2/probe/2/1/flora-0002");
        QCOMPARE(body["service"][1]["service"][0]["id"], manifest["services"][0]["id"]);
        QVERIFY(!get(url).body.contains("alto"));
        submit({"--no-public-manifest"});
        QCOMPARE(get(url).status, 404);
    }

    void noManifestIsStoredWhilePagesAreMissing()
    {
        m_dlcs->set({{"failIngest", QJsonArray{"flora-0002"}}});
        VERIFY_CONTAINS(submit().err, "gets its link once all its pages are published");
        QCOMPARE(writes(), 0);
    }

    void aWrongAddressIsNamedBeforeAnythingIsSent()
    {
        const Run run = m_desk->recto(
            QStringList{"submit", "--manifests", m_dlcs->storeUrl() + "/2"} + m_dlcs->options());
        VERIFY_CONTAINS(run.err, "There is no manifest store at");
        QCOMPARE(m_dlcs->assets().size(), 0);
    }

    void idsThatTheStoreWouldRefuseGetOtherSlugs()
    {
        m_desk->add(savePlainPdf(m_desk->path("Flora.pdf"), 1));
        m_desk->add(savePlainPdf(m_desk->path("queue.pdf"), 1));
        QCOMPARE(submit().status, 0);
        QCOMPARE(stored().filter("manifests/").size(), 3);
    }

    void withoutAStoreANamedQueryIsOffered()
    {
        const QStringList plain = QStringList{"submit", "--json"} + m_dlcs->options();
        VERIFY_CONTAINS(m_desk->recto(plain).err, "there is no link to the whole");
        const QStringList call = plain + QStringList("--named-query");
        const Run run = m_desk->recto(call);
        VERIFY_CONTAINS(run.err, "but not the title");
        QCOMPARE(get(manifestIn(run))
                     .json()
                     .value("items")[2]["items"][0]["items"][0]["body"]["service"][0]["id"],
                 m_dlcs->publicUrl() + "/iiif-img/2/1/flora-0003");
        m_desk->recto({"edit", "flora", "--pages", "3", "--leave-out"});
        VERIFY_CONTAINS(m_desk->recto(call).err, "also shows other files");
        m_desk->recto({"edit", "flora", "--number1", "7"});
        VERIFY_CONTAINS(m_desk->recto(call).err, "a number1 that rises");
        QCOMPARE(m_dlcs->requests("POST", "namedQueries").size(), 1);
    }

private:
    std::unique_ptr<StandInDlcs> m_dlcs;
    std::unique_ptr<Desk> m_desk;
    Item m_book;
};

RECTO_SUITE(ManifestStoreTest)

} // namespace recto::test

#include "ManifestStoreTest.moc"
