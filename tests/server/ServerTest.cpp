#include "core/base/Files.h"
#include "core/iiif/Canvases.h"
#include "core/iiif/ImageService.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <QTcpSocket>
#include <QXmlStreamReader>

namespace recto::test {

class ServerTest : public QObject
{
    Q_OBJECT

    net::Answer at(const QString &path, const QMap<QByteArray, QByteArray> &headers = {}) const
    {
        return get(m_server->origin() + path, headers);
    }
    QImage imageAt(const QString &path) const { return QImage::fromData(at(path).body); }

    QByteArray statusOfRaw(const QByteArray &target, const QByteArray &host = "127.0.0.1") const
    {
        return rawExchange(m_server->origin(),
                           target + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
            .mid(9);
    }

    void addImage(const QString &id, QSize size, const Channels &channels = {})
    {
        m_desk.add(save(quarters(size), m_desk.path(id + ".png")), [&](Item &item) {
            item.naming.formats[Field::Id] = id;
            item.delivery.channels = channels;
        });
    }

    void addBook()
    {
        PdfMaker pdf;
        QByteArrayList pages;
        for (const QByteArray text : {"A <b>& fern", "Nothing", "Royal Ferns", ""})
            pages.append(pdf.page({144, 72}, "BT /F1 14 Tf 10 30 Td (" + text + ") Tj ET"));
        const QByteArray section =
            pdf.object("<< /Title (Section) /Dest [" + pages[1] + " /Fit] >>");
        const QByteArray second = pdf.object("<< /Title (Two) /Dest [" + pages[2] + " /Fit] >>");
        const QByteArray first =
            pdf.object("<< /Title (One) /Dest [" + pages[0] + " /Fit] /First " + section +
                       " /Last " + section + " /Next " + second + " >>");
        m_desk.add(pdf.save(m_desk.path("book.pdf"),
                            "/PageLabels << /Nums [0 << /S /r >>] >> /Outlines << /First " + first +
                                " /Last " + second + " >>",
                            "/Title (A <b>& B) /Author (<i>Anon</i>)"),
                   [](Item &item) {
                       item.description.rights =
                           "https://creativecommons.org/licenses/by/4.0/deed.de";
                       item.description.provider = {"Library", "https://a.example",
                                                    "https://a.example/logo.png"};
                       item.description.viewingDirection = "right-to-left";
                       item.description.thumbnailPosition = 3;
                       item.delivery.publishesSource = true;
                   });
    }

private Q_SLOTS:
    void initTestCase()
    {
        addImage("q", {300, 200});
        addImage("wide", {3073, 600}, {Channel::Image, Channel::Thumbs, Channel::File});
        addImage("dot", {1, 1});
        addImage("only-file", {300, 200}, {Channel::File});
        addBook();
        m_server = std::make_unique<EmbeddedServer>(m_desk.workspaceFolder(), ServerOptions());
    }

    void infoJsonDescribesTheService()
    {
        const net::Answer answer = at("/iiif/3/wide/info.json");
        const QJsonObject info = answer.json();
        QCOMPARE(info["id"], m_server->origin() + "/iiif/3/wide");
        QCOMPARE(info["tiles"][0]["scaleFactors"], QJsonArray({1, 2, 4, 8}));
        QCOMPARE(info["sizes"][0], QJsonObject({{"width", 385}, {"height", 75}}));
        QCOMPARE(answer.headers["access-control-allow-origin"], "*");
        VERIFY_CONTAINS(answer.headers["content-type"], "application/ld+json;profile=");
        QCOMPARE(
            at("/iiif/3/wide/info.json", {{"Accept", "application/json"}}).headers["content-type"],
            "application/json");
        QCOMPARE(at("/iiif/2/wide/info.json").json().value("profile")[0],
                 "http://iiif.io/api/image/2/level2.json");
        QCOMPARE(at("/iiif/3/wide").status, 303);
        QCOMPARE(at("/iiif/3/wide").headers["location"], info["id"].toString() + "/info.json");
    }

    void turningAndMirroringMoveThePixels()
    {
        for (const auto &[rotation, corners] : {std::pair("0", "RGBY"),
                                                {"90", "YRGB"},
                                                {"180", "BYRG"},
                                                {"360", "RGBY"},
                                                {"!0", "GRYB"},
                                                {"!90", "BGRY"}})
            QCOMPARE(cornersOf(imageAt(QString("/iiif/3/q/full/max/%1/default.jpg").arg(rotation))),
                     corners);
        const QImage slanted = imageAt("/iiif/3/q/square/max/45.0/default.png");
        QCOMPARE(slanted.size(), QSize(283, 283));
        QCOMPARE(qAlpha(slanted.pixel(5, 5)), 0);
        QCOMPARE(slanted.pixel(141, 40), qRgb(255, 0, 0));
        QVERIFY(isNear(imageAt("/iiif/3/q/square/max/22.5/default.jpg").pixel(2, 2), 0xffffff));
    }

    void qualitiesChangeTheColours()
    {
        QVERIFY(imageAt("/iiif/3/q/full/max/0/gray.png").allGray());
        QCOMPARE(cornersOf(imageAt("/iiif/3/q/full/max/0/bitonal.png")).mid(1), "WKW");
        QCOMPARE(cornersOf(imageAt("/iiif/2/q/full/600,/0/color.png")), "RGBY");
    }

    void everyFormatHoldsTheImage()
    {
        for (const QString &format : iiif::imageFormats()) {
            const net::Answer answer = at("/iiif/3/q/full/150,/0/default." + format);
            QCOMPARE(answer.headers["content-type"], iiif::mediaTypeOfFormat(format));
            writeFile(m_desk.path("answer." + format), answer.body);
            Desk other;
            const Master master = other.masterOf(m_desk.path("answer." + format));
            QCOMPARE(master.size, QSize(150, 100));
            QCOMPARE(cornersOf(pixelsOfFile(master.file)), "RGBY");
        }
        QCOMPARE(at("/iiif/3/q/full/max/0/default.webp").body.mid(8, 4), "WEBP");
        QCOMPARE(at("/iiif/3/q/full/max/0/default.jp2").body.mid(4, 4), "jP  ");
        QCOMPARE(at("/iiif/3/q/full/max/0/default.pdf").body.left(5), "%PDF-");
    }

    void theLastTileIsRightAtEveryScaleFactor()
    {
        for (const auto &[tile, size] : {std::pair("3072,512,1,88/1,88", QSize(1, 88)),
                                         {"3072,0,1,600/1,300", {1, 300}},
                                         {"3072,0,1,600/1,", {1, 600}},
                                         {"2048,0,1025,600/257,150", {257, 150}},
                                         {"full/385,75", {385, 75}}}) {
            const QImage image = imageAt(QString("/iiif/3/wide/%1/0/default.jpg").arg(tile));
            QCOMPARE(image.size(), size);
            QVERIFY(isNear(image.pixel(size.width() - 1, size.height() - 1), 0x0000ff));
        }
    }

    void tinyImagesAndRegionsPastTheEdgeWork()
    {
        QVERIFY(isNear(imageAt("/iiif/3/dot/full/max/0/default.jpg").pixel(0, 0), 0xff0000));
        QCOMPARE(imageAt("/iiif/3/dot/square/^9,9/90/default.png").pixel(8, 8), qRgb(255, 0, 0));
        QCOMPARE(imageAt("/iiif/3/q/200,150,500,500/max/0/default.jpg").size(), QSize(100, 50));
        QCOMPARE(imageAt("/iiif/3/q/full/!2000,3000/0/default.jpg").size(), QSize(300, 200));
    }

    void errorsHaveTheirStatusAndAReason()
    {
        QCOMPARE(at("/iiif/3/q/full/400,/0/default.jpg").status, 400);
        VERIFY_CONTAINS(at("/iiif/3/q/full/400,/0/default.jpg").body, "start it with ^");
        VERIFY_CONTAINS(at("/iiif/3/q/full/^60000,/0/default.jpg").body, "past the limits");
        QCOMPARE(at("/iiif/3/nothing/info.json").status, 404);
        QCOMPARE(at("/iiif/item/nothing").status, 404);
        VERIFY_CONTAINS(statusOfRaw("DELETE /iiif/3/q/info.json"), "405 ");
    }

    void anIdentifierIsSplitAndThenDecodedOnce()
    {
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/%71/info.json"), "200 OK");
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/%2571/info.json"), "no asset “%71”");
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/a+b%2Fc/info.json"), "no asset “a+b/c”");
        VERIFY_CONTAINS(statusOfRaw("GET /file/1/1/..%2Fworkspace.sqlite"), "404 ");
    }

    void headersLetClientsCache()
    {
        const QString path = "/iiif/3/q/pct:0,0,100,100/150,/0/default.jpg";
        const net::Answer answer = at(path);
        VERIFY_CONTAINS(answer.headers["link"],
                        "/iiif/3/q/full/150,100/0/default.jpg>;rel=\"canonical\"");
        VERIFY_CONTAINS(answer.headers["link"], "3/level2.json>;rel=\"profile\"");
        QCOMPARE(at(path, {{"If-None-Match", answer.headers["etag"]}}).status, 304);
        QCOMPARE(at("/iiif/3/q/full/max/0/default.jpg", {{"If-None-Match", answer.headers["etag"]}})
                     .status,
                 200);
        const QByteArray head = statusOfRaw("HEAD " + path.toLatin1());
        VERIFY_CONTAINS(head, "Content-Length: " + QString::number(answer.body.size()));
        QVERIFY(head.endsWith("\r\n\r\n"));
    }

    void unpublishedMaterialStaysPrivate()
    {
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/q/info.json", "rebound.example"), "403 ");
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/q/info.json", "127.0.0.1.rebound.example"),
                        "403 ");
        VERIFY_CONTAINS(statusOfRaw("GET /iiif/3/q/info.json", "localhost:80"), "200 ");
        QVERIFY(!statusOfRaw("GET /iiif/3/q/info.json",
                             "localhost\r\nCookie: " + QByteArray(100'000, 'x'))
                     .startsWith("200"));
        const QString port =
            QString("%1").arg(QUrl(m_server->origin()).port(), 4, 16, QChar('0')).toUpper();
        VERIFY_CONTAINS(readFile("/proc/net/tcp"), "0100007F:" + port + " 00000000:0000 0A");
    }

    void theMountEndpointAndLeniencyAreSettings()
    {
        const EmbeddedServer server(m_desk.workspaceFolder(), {0, "a/b", "", true});
        QCOMPARE(get(server.origin() + "/a/b/q/full/full/0/default.jpg").status, 200);
        QCOMPARE(get(server.origin() + "/a/b/iiif/item/q")
                     .json()
                     .value("thumbnail")[0]["service"][0]["id"],
                 server.origin() + "/a/b/q");
        QCOMPARE(get(server.origin() + "/iiif/item/q").status, 404);
        QCOMPARE(at("/iiif/3/q/full/full/0/default.jpg").status, 400);
    }

    void droppedRequestsLeaveNothingBehind()
    {
        const auto threads = [] { return QDir("/proc/self/task").count(); };
        const auto before = threads();
        for (int index = 0; index < 500; ++index) {
            QTcpSocket socket;
            socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(m_server->origin()).port()));
            socket.write("GET /iiif/3/wide/" + QByteArray::number(index) +
                         ",0,64,64/max/0/default.jpg HTTP/1.1\r\nHost: localhost\r\n\r\n");
            socket.waitForBytesWritten();
            socket.abort();
        }
        // Connections are accepted in order, so only after an answer have all had their thread.
        QVERIFY(QTest::qWaitFor(
            [&] { return statusOfRaw("GET /iiif/3/q/info.json").contains("200 "); }, 30'000));
        QVERIFY(QTest::qWaitFor([&] { return threads() < before + 5; }, 30'000));
        QCOMPARE(at("/iiif/3/q/info.json").status, 200);
    }

    void aManifestDescribesItsItem()
    {
        const QJsonObject manifest = at("/iiif/item/book").json();
        QCOMPARE(manifest["label"]["none"][0], "A <b>& B");
        QCOMPARE(manifest["metadata"][0]["value"]["none"][0],
                 "<span>&lt;i&gt;Anon&lt;/i&gt;</span>");
        QCOMPARE(manifest["rights"], "http://creativecommons.org/licenses/by/4.0/");
        QCOMPARE(manifest["provider"][0]["logo"][0]["format"], "image/png");
        QCOMPARE(manifest["viewingDirection"], "right-to-left");
        VERIFY_CONTAINS(manifest["thumbnail"][0]["id"].toString(), "book-0003");
        QCOMPARE(get(manifest["rendering"][0]["id"].toString()).body,
                 readFile(m_desk.path("book.pdf")));
        const iiif::Canvas canvas = iiif::presentationOf(manifest).canvases.value(2);
        QCOMPARE(canvas.label, "iii");
        QCOMPARE(canvas.size, QSize(600, 300));
        QCOMPARE(QImage::fromData(get(canvas.image).body).size(), canvas.size);
        QCOMPARE(column(at("/iiif/collection/all").json().value("items").toArray(), "id").last(),
                 manifest["id"]);
    }

    void bookmarksBecomeRanges()
    {
        const QJsonObject manifest = at("/iiif/item/book").json();
        const QJsonValue ranges = manifest["structures"];
        QCOMPARE(ranges[0]["items"][0]["id"], manifest["items"][0]["id"]);
        QCOMPARE(ranges[0]["items"][1]["label"]["none"][0], "Section");
        QCOMPARE(ranges[0]["items"][1]["items"].toArray().size(), 1);
        QCOMPARE(column(ranges[1]["items"].toArray(), "id"),
                 column(manifest["items"].toArray(), "id").mid(2));
    }

    void theTextLayerIsAltoAndSearchable()
    {
        const QJsonObject manifest = at("/iiif/item/book").json();
        QVERIFY(manifest["items"][3]["seeAlso"].isUndefined());
        QStringList words;
        QString fernLeft;
        for (QXmlStreamReader alto(get(manifest["items"][0]["seeAlso"][0]["id"].toString()).body);
             !alto.atEnd();) {
            if (alto.readNext() == QXmlStreamReader::StartElement && alto.name() == u"String") {
                words.append(alto.attributes().value("CONTENT").toString());
                fernLeft = alto.attributes().value("HPOS").toString();
            }
        }
        QCOMPARE(words, QStringList({"A", "<b>&", "fern"}));

        const QString service = iiif::presentationOf(manifest).searchService;
        const QList<iiif::SearchHit> hits = iiif::searchHitsOf(get(service + "?q=FERN").json());
        QCOMPARE(hits.size(), 2);
        QCOMPARE(hits[0].boxes.value(0).x(), fernLeft.toInt());
        QCOMPARE(hits[1].canvas, manifest["items"][2]["id"]);
        QCOMPARE(iiif::searchHitsOf(get(service + "?q=royal+ferns").json()).value(0).boxes.size(),
                 2);
        QCOMPARE(at("/iiif/search/2/book?q=fern").json().value("items").toArray().size(), 2);
    }

    void theDlcsPathsAnswerForExactlyTheAssetsChannels()
    {
        for (const auto &[id, statuses] : {std::pair("q", "200 200 404"),
                                           {"wide", "200 200 200"},
                                           {"only-file", "404 404 200"},
                                           {"book.pdf", "404 404 200"}}) {
            QStringList found;
            for (const QString path :
                 {"/iiif-img/2/1/%1/info.json", "/thumbs/2/1/%1/info.json", "/file/2/1/%1"})
                found.append(QString::number(at(path.arg(id)).status));
            QCOMPARE(found.join(' '), statuses);
        }
        QCOMPARE(column(at("/thumbs/2/1/wide/info.json").json().value("sizes").toArray(), "width"),
                 QStringList({"100", "200", "400", "1024"}));
        QCOMPARE(imageAt("/thumbs/2/1/wide/full/!400,400/0/default.jpg").size(), QSize(400, 78));
        QCOMPARE(at("/thumbs/2/1/wide/full/500,/0/default.jpg").status, 404);

        const QByteArray original = readFile(m_desk.path("only-file.png"));
        QCOMPARE(at("/file/2/1/only-file").body, original);
        QCOMPARE(at("/file/2/1/only-file", {{"Range", "bytes=1-3"}}).body, "PNG");
        QCOMPARE(at("/file/2/1/only-file", {{"Range", "bytes=-8"}}).body, original.right(8));
        QCOMPARE(at("/file/2/1/only-file", {{"Range", "bytes=999999-"}}).status, 416);
    }

    void cleanupTestCase() { m_server.reset(); }

private:
    Desk m_desk;
    std::unique_ptr<EmbeddedServer> m_server;
};

RECTO_SUITE(ServerTest)

} // namespace recto::test

#include "ServerTest.moc"
