#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/iiif/Canvases.h"
#include "core/server/EmbeddedServer.h"
#include "tests/support/Desk.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <QStandardPaths>

namespace recto::test {

class BrowserTest : public QObject
{
    Q_OBJECT

    void expectOpenSeadragonToShow(const QString &manifestUrl)
    {
        const QString service =
            iiif::presentationOf(get(manifestUrl).json()).canvases.first().service;
        const Run run = runProgram("node", {RECTO_TESTS_DIR "/browser/view.mjs",
                                            QStandardPaths::findExecutable("chromium"),
                                            m_host.url() + "/empty.html", service + "/info.json"});
        QVERIFY2(run.status == 0, qPrintable(run.err));
        const QJsonObject report = run.json();
        QCOMPARE(jsonStrings(report["failed"]), QStringList());
        QVERIFY(report["loaded"].toInt() >= 8);
        const auto shown = [&report](const char *key) {
            return QImage::fromData(QByteArray::fromBase64(report[key].toString().toLatin1()));
        };
        QVERIFY(psnr(shown("whole"), m_source.scaled(800, 600, Qt::IgnoreAspectRatio,
                                                     Qt::SmoothTransformation)) > 32);
        QVERIFY(psnr(shown("corner"), m_source.copy(m_source.width() - 800, m_source.height() - 600,
                                                    800, 600)) > 36);
    }

private Q_SLOTS:
    void initTestCase()
    {
        const VImage source = photograph({2052, 1539});
        m_source = toQImage(source);
        m_desk.add(save(source, m_desk.path("map.png")));
        writeFile(m_desk.path("www/empty.html"), "<!DOCTYPE html><title>Empty</title>");
    }

    void theLiveServerWorksInOpenSeadragon()
    {
        const EmbeddedServer server(m_desk.workspaceFolder(), {});
        expectOpenSeadragonToShow(server.origin() + "/iiif/item/map");
    }

    void theStaticExportWorksInOpenSeadragon()
    {
        QCOMPARE(m_desk
                     .recto({"export", "--as", "static", "--to", "www/iiif", "--base-url",
                             m_host.url() + "/iiif/"})
                     .status,
                 0);
        const QString manifest =
            get(m_host.url() + "/iiif/collection.json").json().value("items")[0]["id"].toString();
        expectOpenSeadragonToShow(manifest);
        QCOMPARE(get(get(manifest).json().value("thumbnail")[0]["id"].toString()).status, 200);
        QCOMPARE(QImage::fromData(
                     get(iiif::presentationOf(get(manifest).json()).canvases.first().image).body)
                     .size(),
                 m_source.size());
    }

    void aRestrictedItemIsNotExportedForAll()
    {
        m_desk.add(m_desk.path("map.png"), [](Item &item) { item.delivery.maxUnauthorised = 0; });
        VERIFY_CONTAINS(
            m_desk.recto({"export", "--as", "static", "--to", "open", "--base-url", m_host.url()})
                .err,
            "is restricted");
        QVERIFY(!QFile::exists(m_desk.path("open")));
    }

private:
    Desk m_desk;
    WebHost m_host{m_desk.path("www")};
    QImage m_source;
};

RECTO_SUITE(BrowserTest)

} // namespace recto::test

#include "BrowserTest.moc"
