// Does the walk-through's job in the real window, and saves its pictures: take_screenshots FOLDER

#include "core/base/Files.h"
#include "core/base/Translations.h"
#include "tests/support/Desk.h"
#include "tests/support/Home.h"
#include "tests/support/Scans.h"
#include "tests/support/Servers.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/common/Appearance.h"
#include "ui/pages/PageArea.h"
#include "ui/prepare/PrepareCanvas.h"
#include "ui/publish/SubmitDialog.h"
#include "ui/viewer/TileView.h"

#include <QApplication>
#include <QJsonDocument>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QRandomGenerator>
#include <QStandardPaths>

namespace recto::test {
namespace {

/// A page of an invented harbour log.
QImage logPage(int number)
{
    const QStringList sentences{"The wind stood in the north all morning.",
                                "Two boats came in with herring and one with salt.",
                                "The harbour light was trimmed at dusk.",
                                "A schooner lay off the bar and waited for the tide.",
                                "Rain fell until noon, and the nets were left to dry.",
                                "The pilot went out at six and returned at nine.",
                                "Timber was landed at the east quay.",
                                "Fog came down, and the bell was rung every minute.",
                                "The sea wall was mended where the storm had broken it."};
    QRandomGenerator random(number);
    QImage page(1400, 2000, QImage::Format_RGB32);
    page.fill(QColor(238, 229, 206));
    QPainter painter(&page);
    painter.setPen(QColor(45, 34, 24));
    QFont font("DejaVu Serif");
    for (int entry = 0; entry < 3; ++entry) {
        const QRect area(170, 180 + entry * 560, 1060, 500);
        QStringList text;
        for (int count = 4 + random.bounded(3); count > 0; --count)
            text.append(sentences[random.bounded(int(sentences.size()))]);
        font.setPixelSize(58);
        painter.setFont(font);
        painter.drawText(area, Qt::AlignHCenter, QString("March %1").arg(3 * number + entry + 1));
        font.setPixelSize(42);
        painter.setFont(font);
        painter.drawText(area.adjusted(0, 90, 0, 0), Qt::TextWordWrap, text.join(' '));
    }
    return page;
}

/// A first page and three openings on a dark table, each a little askew.
QString saveRawScans(const QString &folder)
{
    saveScan(onGround(logPage(0), {1650, 2400}, {120, 190}, -0.8), folder + "/scan_1.jpg");
    for (int scan = 1; scan < 4; ++scan)
        saveScan(onGround(openingOf(logPage(2 * scan - 1), logPage(2 * scan)), {3300, 2400},
                          {210 + 25 * scan, 190}, scan % 2 == 0 ? -0.9 : 1.2),
                 folder + QString("/scan_%1.jpg").arg(scan + 1));
    return folder;
}

class WalkThrough
{
public:
    explicit WalkThrough(QString folder)
        : m_folder(std::move(folder))
    {
        m_window.resize(1024, 640);
        m_window.show();
    }

    void add()
    {
        drop(m_window, {saveRawScans(m_desk.path("Harbour log"))});
        waitForPages(4);
        save("added");
    }

    void prepare()
    {
        m_window.pageArea().setCurrentIndex(3);
        click(&m_window, "automatic");
        click(&m_window, "prepareNow");
        waitForPages(7);
        m_window.pageArea().showPage(m_window.pageArea().model().pageAt(1).key);
        waitUntil("the source",
                  [this] { return child<ui::PrepareCanvas>(&m_window)->showsSource(); });
        save("prepared");
    }

    void describe()
    {
        m_window.pageArea().setCurrentIndex(0);
        m_window.pageArea().showPage(m_window.pageArea().model().pageAt(0).key);
        type(&m_window, "label", "Harbour log, March 1851");
        type(&m_window, "rights", "Public domain\r");
        type(&m_window, "id", "ms12-{:04d}\r");
        type(&m_window, "pageLabel", "1r\r");
        click(&m_window, "takeOcrOffer");
        click(&m_window, "recogniseNow");
        waitForPages(7);
        save("described");
    }

    void read()
    {
        m_window.pageArea().textAction()->setChecked(false);
        trigger(&m_window, "two-pages");
        type(&m_window, "textSearch", "schooner\r");
        auto *hits = child<QListView>(&m_window, "viewerHits");
        hits->setCurrentIndex(hits->model()->index(2, 0));
        waitUntil("the tiles", [this] { return child<ui::TileView>(&m_window)->isSharp(); });
        save("reading");
    }

    void submit()
    {
        const WebHost host(m_desk.path("site"));
        m_window.pageArea().setCurrentIndex(0);
        click(&m_window, "submitButton");
        click(&m_window, "kindSite");
        type(&m_window, "siteFolder", m_desk.path("site"));
        type(&m_window, "siteUrl", host.url());
        click(&m_window, "save");
        waitForText(&m_window, "audience", "Anyone");
        save("submit");
        click(&m_window, "go");
        waitForText(&m_window, "headline", "Published");
        save("link");
        visit(child<QLineEdit>(child<ui::SubmitDialog>(&m_window), "link")->text() + "#page=2");
    }

private:
    void waitForPages(int count)
    {
        waitUntilStored(m_window.session());
        waitUntil("the pages", [&] {
            const QList<Item> items = m_window.session().items().values();
            return items.size() == 1 && items.first().pages.size() == count &&
                   items.first().waitingCount() == 0 && m_window.session().progress().isIdle();
        });
    }

    /// The window with any dialog that lies over it, in few enough colours to keep the file small.
    void save(const QString &name)
    {
        QTest::qWait(1500); // For thumbnails, which tell nobody that the last has come.
        QImage picture = m_window.grab().toImage();
        if (QWidget *dialog = QApplication::activeModalWidget()) {
            QPainter painter(&picture);
            painter.fillRect(picture.rect(), QColor(0, 0, 0, 90));
            painter.drawPixmap(picture.rect().center() - dialog->rect().center(), dialog->grab());
        }
        saveSmall(picture, name);
    }

    void saveSmall(const QImage &picture, const QString &name) const
    {
        const QString path = m_folder + '/' + name + ".png";
        VImage::new_from_file(qUtf8Printable(saveScan(picture, m_desk.path(name + ".png"))))
            .pngsave(qUtf8Printable(path),
                     VImage::option()->set("palette", true)->set("dither", 0.0));
    }

    void visit(const QString &link) const
    {
        const QString picture = m_desk.path("visit.png");
        const QJsonObject wishes{{"twoPages", true}, {"screenshot", picture}};
        const Run run = runProgram("node", {RECTO_TESTS_DIR "/browser/visit.mjs",
                                            QStandardPaths::findExecutable("chromium"), link,
                                            QJsonDocument(wishes).toJson()});
        if (run.status != 0)
            throw Error(run.err);
        saveSmall(QImage(picture).scaledToWidth(1024, Qt::SmoothTransformation), "page");
    }

    QString m_folder;
    Desk m_desk;
    ui::MainWindow m_window{m_desk.workspaceFolder()};
};

} // namespace
} // namespace recto::test

int main(int argc, char **argv)
try {
    const recto::test::Home home;
    const QApplication application(argc, argv);
    recto::installTranslations();
    recto::ui::installStyle();
    if (QApplication::arguments().size() != 2)
        return 2;
    recto::makeFolder(QApplication::arguments().last());
    recto::test::WalkThrough job(QApplication::arguments().last());
    job.add();
    job.prepare();
    job.describe();
    job.read();
    job.submit();
} catch (const std::exception &error) {
    qCritical() << error.what();
    return 1;
}
