#include "core/server/automation/Automation.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class AutomationTest : public QObject
{
    Q_OBJECT

    void startServer(const QStringList &options = {"--automation"})
    {
        m_desk->variables["RECTO_API_TOKEN"] = "the-token";
        makeFolder(m_desk->path("in"));
        m_server = m_desk->start(QStringList{"serve", "--port", "0", "--allow-origin",
                                             m_desk->path("in"), "--max-body", "1"} +
                                 options);
        m_url = firstLineOf(*m_server).section(' ', 2);
    }

    void killServer()
    {
        m_server->kill();
        m_server->waitForFinished();
    }

    net::Answer call(const QByteArray &method, const QString &target, const QByteArray &body = {},
                     const QByteArray &type = "application/json") const
    {
        return net::send(
            {method,
             QUrl(m_url + QUrl(target).toString(QUrl::RemoveScheme | QUrl::RemoveAuthority)),
             {{"Authorization", "Bearer the-token"}, {"Content-Type", type}},
             {body}});
    }

    net::Answer post(const QJsonArray &members) const
    {
        return call("POST", "/customers/2/queue", compactJson({{"member", members}}));
    }

    /// Posts a Composite, and returns its member's status once that is no longer working.
    int outcomeOf(const QJsonObject &member) const
    {
        const QString url = post({member}).json().value("members")[0]["id"].toString();
        return QTest::qWaitFor([&] { return call("GET", url).status != 200; }, 60'000)
                   ? call("GET", url).status
                   : 0;
    }

    QJsonObject composite(const QString &name, int pages) const
    {
        return {{"@type", "vocab:Composite"},
                {"id", name + "-{0:D4}"},
                {"space", 1},
                {"incrementSeed", 0},
                {"number1", "{:03d}"},
                {"originFormat", "application/pdf"},
                {"origin", "file://" + savePlainPdf(m_desk->path("in/" + name + ".pdf"), pages)}};
    }

    QJsonObject image(const QString &id) const
    {
        writeFile(m_desk->path("in/" + id + ".png"), pngOfWidth(30));
        return {{"id", id},
                {"space", 1},
                {"mediaType", "image/png"},
                {"string1", "{as it is}"},
                {"origin", m_desk->path("in/" + id + ".png")}};
    }

    QString newObject(const QString &parent = {}) const
    {
        QJsonObject document{{"rdf:type", "islandora:sp_basic_image"}, {"dcterms:title", "A map"}};
        if (!parent.isEmpty())
            document["fedora:hasParent"] = parent;
        return call("POST", "/islandora/services/object/", compactJson(document))
            .headers["location"];
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        startServer();
    }

    void cleanup() { killServer(); }

    void everyRouteNeedsTheTokenBeforeItsBodyAndHasNoCors()
    {
        for (const ApiRoute &route : Automation::routes()) {
            const QByteArray path =
                QString(route.pattern).replace(QRegularExpression(R"(\{\w+\})"), "1").toLatin1();
            const QByteArray answer = rawExchange(
                m_url, route.method + ' ' + path +
                           " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer wrong\r\n"
                           "Content-Length: 999\r\nConnection: close\r\n\r\n");
            VERIFY_CONTAINS(answer, "HTTP/1.1 401");
            QVERIFY(!answer.contains("Access-Control"));
        }
        QVERIFY(!call("GET", "/collections/none").headers.contains("access-control-allow-origin"));
        VERIFY_CONTAINS(
            rawExchange(m_url,
                        "POST /customers/2/queue HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
                        "Bearer the-token\r\nContent-Length: 2000000\r\n\r\n"),
            "HTTP/1.1 413");
        killServer();
        startServer({});
        QCOMPARE(call("GET", "/customers/2/queue/batches/1").status, 404);
        VERIFY_CONTAINS(call("GET", "/collections/none").body, "Nothing is served");
    }

    void theOpenApiFileHasJustTheRealRoutes()
    {
        const QString script =
            "import sys, yaml\nfor path, item in yaml.safe_load(open(sys.argv[1], "
            "'rb'))['paths'].items():\n"
            "    for method in item.keys() - {'parameters'}: print(method.upper(), path)";
        QStringList described =
            runProgram("/usr/bin/python3", {"-c", script, RECTO_TESTS_DIR "/../docs/openapi.yaml"})
                .out.split('\n', Qt::SkipEmptyParts);
        QStringList real;
        for (const ApiRoute &route : Automation::routes())
            real.append(route.method + ' ' + route.pattern);
        described.sort();
        real.sort();
        QCOMPARE(described, real);
    }

    void theManualsExamplesWork()
    {
        savePlainPdf(m_desk->path("in/diary.pdf"), 2);
        writeFile(m_desk->path("in/map.png"), pngOfWidth(30));
        writeFile(m_desk->path("in/map.xml"), modsTitled("A map"));
        QString script = QString("set -e; cd %1; RECTO=%2; RECTO_API_TOKEN=the-token\n")
                             .arg(m_desk->path("in"), m_url);
        const QString manual = readFile(RECTO_TESTS_DIR "/../docs/automation.md");
        for (const auto &block :
             QRegularExpression("```bash\n(.*?)```", QRegularExpression::DotMatchesEverythingOption)
                 .globalMatch(manual))
            script += block.captured(1);
        const Run run = runProgram("bash", {}, script.toUtf8());
        QVERIFY2(run.status == 0, qPrintable(run.out + run.err));
        QTRY_VERIFY_WITH_TIMEOUT(m_desk->workspace().asset("diary-0002") &&
                                     m_desk->workspace().asset("map-0001"),
                                 30'000);
    }

    void aCompositeSurvivesAKillAndLeadsToItsBatch()
    {
        QJsonObject bad = composite("bad", 1);
        writeFile(m_desk->path("in/bad.pdf"), "not a PDF");
        const net::Answer accepted = post({composite("a", 30), bad});
        killServer();
        QCOMPARE(accepted.status, 202);
        const QJsonObject job = accepted.json();
        QCOMPARE(job["members"][0]["status"], "PENDING");
        startServer();

        QTRY_COMPARE_WITH_TIMEOUT(call("GET", job["members"][0]["id"].toString()).status, 301,
                                  60'000);
        const QJsonValue member = call("GET", job["id"].toString()).json().value("members")[0];
        QCOMPARE(member["image_count"], 30);
        const QJsonObject batch = call("GET", member["dlcs_uri"].toString()).json();
        QCOMPARE(batch["completed"], 30);
        QVERIFY(batch.contains("finished"));
        const QJsonObject firstPage =
            call("GET", batch["completedImages"].toString() + "?pageSize=20").json();
        const QJsonValue asset =
            call("GET", firstPage["view"]["next"].toString()).json().value("member")[0];
        QCOMPARE(asset["id"], "a-0020");
        QCOMPARE(asset["number1"], 20);
        QCOMPARE(get(asset["imageService"].toString() + "/info.json").json().value("width"), 600);

        const net::Answer failed = call("GET", job["members"][1]["id"].toString());
        QCOMPARE(failed.status, 422);
        VERIFY_CONTAINS(failed.json().value("Error").toString(), "not a PDF");

        QCOMPARE(call("DELETE", "/customers/2/spaces/1/images/a-0003").status, 204);
        QCOMPARE(call("GET", "/customers/2/spaces/1/images/a-0003").status, 404);
        QCOMPARE(call("GET", "/customers/2/spaces/1/images/a-0004").json().value("number1"), 4);
    }

    void anInvalidMemberIsNamedWithItsField()
    {
        const QList<std::tuple<QString, QJsonValue, QString>> mistakes{
            {"id", "same", "id, position 1"},
            {"string2", "{:q}", "string2, position 1"},
            {"incrementSeed", "0", "incrementSeed"},
            {"originFormat", "image/tiff", "originFormat"},
            {"deliveryChannel", "iiif-img,iiif-av", "deliveryChannel: The channel iiif-av"},
            {"deliveryChannels", QJsonArray{QJsonObject{{"channel", "video"}}}, "deliveryChannels"},
            {"family", "T", "family"},
            {"origin", m_desk->path("in/../workspace/workspace.sqlite"),
             "origin: It is not under"}};
        for (const auto &[field, value, report] : mistakes) {
            QJsonObject member = composite("a", 1);
            member[field] = value;
            const net::Answer answer = post({image("fine"), member});
            QCOMPARE(answer.status, 400);
            QCOMPARE(answer.headers["content-type"], "application/problem+json");
            VERIFY_CONTAINS(answer.json().value("detail").toString(),
                            QRegularExpression("^member\\[1\\] .*" + report));
        }
        QCOMPARE(call("GET", "/customers/2/queue/batches/1").status, 404);
    }

    void imagesMakeABatchAndRedirectsAreCheckedAgain()
    {
        const QByteArray png = pngOfWidth(40);
        const ScriptedSite site([&png](const http::Request &request) {
            return request.path.last() == "away" ? http::Response::redirect(302, "/open-not/a.png")
                                                 : http::Response::of(png, "image/png");
        });
        killServer();
        startServer({"--automation", "--allow-origin", site.url() + "/open"});
        QJsonObject fetched = image("fetched");
        QJsonObject redirected = image("redirected");
        fetched["origin"] = site.url() + "/open/%2e%2e/a.png";
        QCOMPARE(post({fetched}).status, 400);
        fetched["origin"] = site.url() + "/open/a.png";
        redirected["origin"] = site.url() + "/open/away";
        const net::Answer accepted = post({fetched, redirected, image("local")});
        QCOMPARE(accepted.status, 201);
        const QString batch = accepted.headers["location"];
        QTRY_VERIFY_WITH_TIMEOUT(call("GET", batch).json().contains("finished"), 30'000);
        QCOMPARE(column(call("GET", batch + "/completedImages").json().value("member").toArray(),
                        "width"),
                 QStringList({"40", "30"}));
        VERIFY_CONTAINS(
            call("GET", batch + "/errorImages").json().value("member")[0]["error"].toString(),
            "has not been allowed");
    }

    void oneImageIsPutPatchedAndDeleted()
    {
        const QString path = "/customers/2/spaces/1/images/one";
        QJsonObject body = image("one");
        body["roles"] = QJsonArray{"https://a.example/staff"};
        QCOMPARE(call("PUT", path, compactJson(body)).status, 201);
        const net::Answer replaced =
            call("PUT", path,
                 compactJson(
                     {{"mediaType", "image/png"}, {"file", QString(pngOfWidth(50).toBase64())}}));
        QCOMPARE(replaced.status, 200);
        QCOMPARE(replaced.json().value("width"), 50);
        const QJsonObject patched = call("PATCH", path, compactJson({{"number2", 7}})).json();
        QCOMPARE(patched["number2"], 7);
        QCOMPARE(patched["string1"], "{as it is}");
        QCOMPARE(patched["roles"], body.value("roles"));
        QCOMPARE(call("GET", "/customers/2/spaces/9/images/one").status, 404);
        QCOMPARE(call("DELETE", path).status, 204);
        QCOMPARE(m_desk->workspace().items().size(), 0);
    }

    void aRefusedReplacementLosesNothing()
    {
        const QString path = "/customers/2/spaces/1/images/a-0002";
        const auto put = [&](const QByteArray &png) {
            return call(
                "PUT", path,
                compactJson({{"mediaType", "image/png"}, {"file", QString(png.toBase64())}}));
        };
        QCOMPARE(put(pngOfWidth(50)).status, 201);
        QCOMPARE(put(pngOfWidth(60).left(60)).status, 422);
        QCOMPARE(call("GET", path).json().value("width"), 50);

        QCOMPARE(post({composite("a", 2), composite("a", 2)}).status, 400);
        QCOMPARE(outcomeOf(composite("a", 2)), 301);
        const QByteArray kept = readFile(m_desk->path("in/a.pdf"));
        QCOMPARE(outcomeOf(composite("a", 3)), 422);
        QCOMPARE(readFile(m_desk->workspace().items().last().source), kept);
    }

    void aCompositeSentAgainBringsBackItsDeletedPage()
    {
        QCOMPARE(outcomeOf(composite("a", 3)), 301);
        QCOMPARE(call("DELETE", "/customers/2/spaces/1/images/a-0001").status, 204);
        QCOMPARE(outcomeOf(composite("a", 3)), 301);
        QCOMPARE(idsIn(m_desk->workspace().items().first()),
                 QStringList({"a-0000", "a-0001", "a-0002"}));
    }

    void aCuratorsItemKeepsItsPagesAndItsKind()
    {
        const QString uuid = m_desk->add(savePlainPdf(m_desk->path("own.pdf"), 1)).uuid;
        QCOMPARE(call("DELETE", "/islandora/services/file/obj/" + uuid + '/').status, 409);
        QCOMPARE(call("PATCH", "/islandora/services/object/" + uuid,
                      compactJson({{"rdf:type", "islandora:audio"}}))
                     .status,
                 400);
        QCOMPARE(idsIn(m_desk->workspace().items().first()), QStringList{"own-0001"});
    }

    void aZipOfImagesWithoutRecordsGivesAnObjectForEach()
    {
        const QString zip =
            saveZip(m_desk->path("a.zip"), {{"a.png", pngOfWidth(20)}, {"b.png", pngOfWidth(30)}});
        QCOMPARE(column(call("POST", "/islandora/services/zip/ingest/basic_image/", readFile(zip),
                             "application/zip")
                            .json()
                            .value("@graph")
                            .toArray(),
                        "dcterms:title"),
                 QStringList({"a", "b"}));
    }

    void collectionsAndObjectsAreKeptByUuid()
    {
        const QString collection = call("POST", "/islandora/services/collection/",
                                        compactJson({{"dcterms:title", "Maps"}}))
                                       .headers["location"];
        const QString object = newObject(collection.section('/', -1));
        QCOMPARE(call("GET", object).json().value("fedora:hasParent")["@id"], collection);
        QCOMPARE(call("DELETE", collection).status, 409);
        QCOMPARE(call("PATCH", collection, compactJson({{"fedora:hasParent", collection}})).status,
                 400);
        QCOMPARE(call("PATCH", object, "{}", "text/plain").status, 415);

        const QJsonObject patched =
            call("PATCH", object, compactJson({{"http://purl.org/dc/terms/subject", "Rivers"}}))
                .json();
        QCOMPARE(patched["dcterms:subject"], "Rivers");
        QCOMPARE(patched["dcterms:title"], "A map");
        QCOMPARE(patched["@type"], QJsonArray({"pcdm:Object", "islandora:basic_image"}));
        QCOMPARE(call("PUT", object, compactJson({{"dcterms:title", "No model"}})).status, 400);
        QVERIFY(!call("PUT", object, compactJson({{"@type", "audio"}}))
                     .json()
                     .contains("dcterms:subject"));
        QCOMPARE(call("DELETE", collection).status, 204);
        QCOMPARE(call("DELETE", object).status, 204);
        QCOMPARE(call("GET", object).status, 404);
    }

    void aRecordDescribesAnUploadAsItDoesAnAddedItem()
    {
        const QByteArray licence = "http://creativecommons.org/licenses/by/4.0/";
        const QByteArray licensed =
            modsTitled("A map", "<abstract>Of Leith</abstract><accessCondition>" + licence +
                                    "</accessCondition>");
        writeFile(m_desk->path("batch/map/MODS.xml"), licensed);
        writeFile(m_desk->path("batch/map/1/OBJ.png"), pngOfWidth(30));
        const QString file = newObject().replace("object", "file/mods") + '/';
        const ItemKey uploaded = m_desk->workspace().items().first().key;
        const auto description = [&] {
            return m_desk->workspace().item(uploaded).value().description;
        };
        QCOMPARE(call("PUT", file, licensed, "text/xml").status, 201);
        QCOMPARE(description().rights, licence);
        QCOMPARE(description(), m_desk->add(m_desk->path("batch/map")).description);

        // What only the earlier record gave goes with it, and the curator's own date stays.
        m_desk->edit(uploaded, [](Item &item) { item.description.date = "1914-08-04"; });
        QVERIFY(call("PUT", file, modsTitled("A plan"), "text/xml").status < 300);
        QCOMPARE(description(), Description({.label = "A plan", .date = "1914-08-04"}));
        writeFile(m_desk->path("batch/map/MODS.xml"), modsTitled("A plan"));
        QCOMPARE(m_desk->add(m_desk->path("batch/map")).description,
                 Description{.label = "A plan"});
    }

    void filesAndDerivativesComeAndGo()
    {
        const QString object = newObject();
        const auto at = [&object](const QString &kind) {
            return QString(object).replace("object", kind) + '/';
        };
        QCOMPARE(call("POST", at("file/obj"), pngOfWidth(400), "image/png").status, 201);
        QCOMPARE(call("POST", at("file/obj"), pngOfWidth(40), "image/png").status, 409);
        QCOMPARE(call("GET", at("file/obj")).body, pngOfWidth(400));
        QCOMPARE(call("PUT", at("file/mods"), "<mods>", "text/xml").status, 400);
        QCOMPARE(call("PUT", at("file/mods"), modsTitled("Renamed"), "text/xml").status, 201);
        QCOMPARE(call("GET", object).json().value("dcterms:title"), "Renamed");

        QTRY_COMPARE_WITH_TIMEOUT(QImage::fromData(call("GET", at("derivative/tn")).body).size(),
                                  QSize(200, 10), 30'000);
        QCOMPARE(call("PUT", at("derivative/tn"), pngOfWidth(8), "image/png").status, 201);
        QCOMPARE(call("GET", at("derivative/tn")).body, pngOfWidth(8));
        QCOMPARE(call("PATCH", at("derivative/tn")).status, 202);
        QTRY_COMPARE(filesUnder(m_desk->workspaceFolder()).filter("tn.jpg").size(), 1);
        QCOMPARE(cornersOf(QImage::fromData(call("GET", at("derivative/tn")).body)), "RGBY");
        QCOMPARE(call("GET", at("derivative/mp3")).status, 404);
        QCOMPARE(call("DELETE", at("file/mods")).status, 204);
        QCOMPARE(call("DELETE", at("file/obj")).status, 204);
        QCOMPARE(filesUnder(m_desk->workspaceFolder() + "/masters"), QStringList());
    }

    void anIngestIsWholeOrNothing()
    {
        const auto form = [](const QByteArray &mods) {
            return "--b\r\nContent-Disposition: form-data; name=\"obj\"; "
                   "filename=\"../../a.png\"\r\n\r\n" +
                   pngOfWidth(30) +
                   "\r\n--b\r\nContent-Disposition: form-data; name=\"mods\"\r\n\r\n" + mods +
                   "\r\n--b--\r\n";
        };
        const QByteArray multipart = "multipart/form-data; boundary=b";
        const QString services = "/islandora/services/";
        QMap<QString, QByteArray> books{{"a/1/OBJ.png", pngOfWidth(20)},
                                        {"b/1/OBJ.png", pngOfWidth(20)},
                                        {"b/MODS.xml", "<mods"}};
        QCOMPARE(call("POST", services + "ingest/basic_image/", form("<mods"), multipart).status,
                 400);
        QCOMPARE(call("POST", services + "ingest/audio/", form(modsTitled("x")), multipart).status,
                 400);
        QCOMPARE(call("POST", services + "ingest/basic_image/", form(modsTitled("x")).chopped(9),
                      multipart)
                     .status,
                 400);
        QCOMPARE(call("POST", services + "zip/ingest/book/",
                      readFile(saveZip(m_desk->path("b.zip"), books)), "application/zip")
                     .status,
                 400);
        QCOMPARE(m_desk->workspace().items().size() +
                     filesUnder(m_desk->workspaceFolder() + "/masters").size(),
                 0);

        books["b/MODS.xml"] = modsTitled("B");
        QCOMPARE(call("POST", services + "zip/ingest/book/",
                      readFile(saveZip(m_desk->path("b.zip"), books)), "application/zip")
                     .json()
                     .value("@graph")[1]["dcterms:title"],
                 "B");
        QCOMPARE(
            call("POST", services + "ingest/basic_image/", form(modsTitled("x")), multipart).status,
            201);
        QTRY_COMPARE_WITH_TIMEOUT(get(m_url + "/iiif/3/a-2-0001/info.json").json().value("width"),
                                  30, 30'000);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<QProcess> m_server;
    QString m_url;
};

RECTO_SUITE(AutomationTest)

} // namespace recto::test

#include "AutomationTest.moc"
