#include "core/base/Files.h"
#include "core/iiif/ImageInfo.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/pages/PageArea.h"
#include "ui/viewer/RemoteViewer.h"
#include "ui/viewer/TileView.h"

#include <QClipboard>
#include <QLabel>
#include <QTcpServer>
#include <QTcpSocket>

namespace recto::test {

class ViewerTest : public QObject
{
    Q_OBJECT

    ui::TileView *view(const QString &url)
    {
        m_viewer = std::make_unique<ui::RemoteViewer>(nullptr);
        m_viewer->openUrl(url);
        m_viewer->show();
        return sharp(child<ui::TileView>(m_viewer.get()));
    }

    static ui::TileView *sharp(ui::TileView *view)
    {
        waitUntil("the tiles", [view] { return view->isSharp(); });
        return view;
    }

    static QImage pageIn(ui::TileView *view)
    {
        return view
            ->grab(view->camera()
                       .toView()
                       .mapRect(QRectF({}, view->camera().image))
                       .toRect()
                       .adjusted(1, 1, -1, -1))
            .toImage();
    }

    static void dragIn(QWidget *widget, QPoint from, QPoint to)
    {
        QTest::mousePress(widget, Qt::LeftButton, {}, from);
        QTest::mouseMove(widget, to);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_desk.add(savePlainPdf(m_desk.path("book.pdf"), 3));
        m_desk.add(save(photograph({3073, 2050}, 1, 0), m_desk.path("map.png")),
                   inFormat(MasterFormat::Htj2kLossless));
        m_desk.add(save(VImage::black(3073, 2050) + 250, m_desk.path("white.png")));
        m_server = std::make_unique<EmbeddedServer>(m_desk.workspaceFolder(), ServerOptions());
    }

    void cleanup() { m_viewer.reset(); }
    void cleanupTestCase() { m_server.reset(); }

    void actualSizeShowsTheImagesOwnPixelsInBothVersions()
    {
        for (const char *path : {"/iiif/3/map-0001/info.json", "/iiif/2/map-0001/info.json"}) {
            ui::TileView *tiles = view(m_server->origin() + path);
            trigger(m_viewer.get(), "actual-size");
            const QPoint corner =
                sharp(tiles)->camera().toView().inverted().map(QPointF(0, 0)).toPoint();
            QVERIFY(psnr(tiles->grab({0, 0, 600, 400}).toImage(),
                         toQImage(photograph({3073, 2050}, 1, 0))
                             .copy(QRect(corner, QSize(600, 400)))) > 40);
        }
    }

    void noSeamShowsAtAnyZoomOrTurn()
    {
        ui::TileView *tiles = view(m_server->origin() + "/iiif/3/white-0001/info.json");
        for (const double factor : {2.3, 1.37, 1.19, 2.9}) {
            tiles->turn();
            tiles->zoomBy(factor);
            const QImage middle = sharp(tiles)->grab({200, 50, 500, 380}).toImage();
            QImage plain = middle;
            plain.fill(qRgb(250, 250, 250));

            QVERIFY(std::isinf(psnr(middle, plain)));
        }
    }

    void theWheelZoomsAboutThePointerAndDragsAndKeysPan()
    {
        ui::TileView *tiles = view(m_server->origin() + "/iiif/item/map");
        const auto under = [tiles](QPointF point) {
            return tiles->camera().toView().inverted().map(point).toPoint();
        };
        const QPoint held = under({300, 200});
        const double zoom = tiles->camera().zoom;
        QWheelEvent wheel({300, 200}, {}, {}, {0, 600}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(tiles, &wheel);
        QCOMPARE(sharp(tiles)->camera().zoom, 4 * zoom);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(),
                                  2, {300, 200}, {}, {}, 0.5, {});
        QCoreApplication::sendEvent(tiles, &pinch);
        QCOMPARE(tiles->camera().zoom, 6 * zoom);
        QCOMPARE(under({300, 200}), held);
        dragIn(tiles, {300, 200}, {340, 260});
        QCOMPARE(under({340, 260}), held);
        QTest::keyClick(tiles, Qt::Key_Right);
        QVERIFY(under({340, 260}).x() > held.x());
        QTest::mouseClick(tiles, Qt::LeftButton, {}, {tiles->width() - 20, tiles->height() - 20});
        QVERIFY2(tiles->camera().centre.x() > 2700, "the navigator leads to the corner");
    }

    void pagesTurnAndTheNextIsFetchedAhead()
    {
        ui::TileView *tiles = view(m_server->origin() + "/iiif/item/book");
        QTRY_VERIFY(tiles->tiles().find(m_server->origin() +
                                        "/iiif/3/book-0002/full/300,375/0/default.jpg#"));
        trigger(m_viewer.get(), "next");
        trigger(m_viewer.get(), "rotate-right");
        QCOMPARE(cornersOf(pageIn(sharp(tiles))), "YRGB");
    }

    void aSearchTurnsToItsHitAndHighlightsIt()
    {
        ui::TileView *tiles = view(m_server->origin() + "/iiif/item/book");
        const QImage before = pageIn(tiles);
        type(m_viewer.get(), "textSearch", "page 3\r");
        waitForText(m_viewer.get(), "viewerStatus", "Hit 1 of 1");
        const QPoint inWord = sharp(tiles)->camera().toView().map(QPoint(200, 342));
        QVERIFY(qGreen(tiles->grab().toImage().pixel(inWord)) > 50);
        QCOMPARE(cornersOf(before), "RGBY");
        QVERIFY(!m_viewer->findChild<QAction *>("next")->isEnabled());
    }

    void aSelectedRegionsLinkShowsThatRegion()
    {
        ui::TileView *tiles = view(m_server->origin() + "/iiif/item/book");
        trigger(m_viewer.get(), "region");
        const QTransform toView = sharp(tiles)->camera().toView();
        dragIn(tiles, toView.map(QPoint(400, 100)), toView.map(QPoint(580, 700)));
        QCOMPARE(cornersOf(QImage::fromData(get(QGuiApplication::clipboard()->text()).body)),
                 "GGBB");
    }

    void aFailedTileIsMarkedWhileCoarserOnesShow()
    {
        const WebHost host(m_desk.path("www"));
        QCOMPARE(m_desk
                     .recto({"export", "white", "--as", "static", "--to", "www", "--base-url",
                             host.url()})
                     .status,
                 0);
        QVERIFY(QDir(m_desk.path("www/images/white-0001/1024,512,512,512")).removeRecursively());
        ui::TileView *tiles = view(host.url() + "/items/white/manifest.json");
        tiles->showActualSize();
        QTRY_VERIFY(tiles->tiles().hasFailed(
            host.url() + "/images/white-0001/1024,512,512,512/512,512/0/default.jpg#"));
        QTRY_COMPARE(tiles->camera().zoom, 1.0);
        const QImage marked = tiles->grab({100, 20, 16, 16}).toImage();
        QSet<QRgb> colours;
        for (int index = 0; index < 256; ++index)
            colours.insert(marked.pixel(index % 16, index / 16));
        QCOMPARE(colours, QSet({qRgb(250, 250, 250), qRgb(0xe5, 0x39, 0x35)}));
    }

    void unwantedRequestsAreDroppedAndMemoryIsBounded()
    {
        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        ui::TileCache cache(3 << 20);
        cache.want({QString("http://127.0.0.1:%1/tile.jpg").arg(silent.serverPort())});
        QTRY_VERIFY(silent.hasPendingConnections());
        const QTcpSocket *connection = silent.nextPendingConnection();
        QStringList urls;
        for (int x = 0; x < 8; ++x)
            urls.append(m_server->origin() +
                        QString("/iiif/3/white-0001/%1,0,512,512/max/0/default.jpg").arg(x));
        cache.want(urls);
        QTRY_COMPARE(connection->state(), QAbstractSocket::UnconnectedState);
        QTRY_VERIFY(!cache.isBusy());
        QCOMPARE(cache.bytesHeld(), 3 << 20);
    }

    void theWipeShowsTheSourceBesideTheMaster()
    {
        Desk desk;
        const QString source = save(quarters({600, 400}), desk.path("plate.png"));
        const Master master = desk.masterOf(source, inFormat(MasterFormat::Jpeg));
        save(quarters({600, 400}).invert(), master.file);
        ui::MainWindow window(desk.workspaceFolder());
        window.show();
        window.pageArea().setCurrentIndex(2);
        ui::TileView *tiles = sharp(child<ui::TileView>(&window));
        trigger(&window, "compare");
        QTRY_COMPARE_WITH_TIMEOUT(cornersOf(pageIn(tiles)), "R?YY", 30'000);
        dragIn(tiles, tiles->rect().center(), {tiles->width() - 1, 50});
        QCOMPARE(cornersOf(pageIn(tiles)), "RGBY");
    }

private:
    Desk m_desk;
    std::unique_ptr<EmbeddedServer> m_server;
    std::unique_ptr<ui::RemoteViewer> m_viewer;
};

RECTO_SUITE(ViewerTest)

} // namespace recto::test

#include "ViewerTest.moc"
