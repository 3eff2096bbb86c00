// Drives the real window without a display: window_benchmark SCENARIO LONG_PDF

#include "core/base/Files.h"
#include "core/base/Translations.h"
#include "core/server/ServerOptions.h"
#include "core/workspace/Collections.h"
#include "core/workspace/Database.h"
#include "tests/support/Desk.h"
#include "tests/support/Home.h"
#include "tests/support/Images.h"
#include "tests/support/Servers.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/pages/PageArea.h"
#include "ui/publish/DestinationDialog.h"
#include "ui/viewer/TileView.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTest>
#include <QTimer>
#include <QTreeView>

#include <sys/resource.h>

#include <ctime>
#include <iostream>

namespace recto::test {
namespace {

void report(const char *what, qint64 value, const char *unit = "ms")
{
    std::cout << "  " << what << ": " << value << ' ' << unit << std::endl;
}

qint64 timeOf(const std::function<void()> &work)
{
    QElapsedTimer clock;
    clock.start();
    work();
    return clock.elapsed();
}

/// The longest turn of the event loop. A busy virtual machine's cores are paused now and then,
/// which shows by the clock but is no work.
struct Stall {
    qint64 byClock = 0;
    qint64 ofWork = 0;
};

void report(const char *what, Stall stall)
{
    std::cout << "  " << what << ": " << stall.ofWork << " ms of work, " << stall.byClock
              << " ms by the clock" << std::endl;
}

qint64 millisecondsWorked()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1000 + time.tv_nsec / 1'000'000;
}

Stall longestStallUntil(const std::function<bool()> &isOver)
{
    QEventLoop loop;
    QTimer beat;
    QElapsedTimer clock;
    Stall longest;
    qint64 worked = millisecondsWorked();
    QObject::connect(&beat, &QTimer::timeout, [&] {
        const qint64 before = std::exchange(worked, millisecondsWorked());
        longest = {std::max(longest.byClock, clock.restart()),
                   std::max(longest.ofWork, worked - before)};
        if (isOver())
            loop.quit();
    });
    clock.start();
    beat.start(2);
    loop.exec();
    return longest;
}

qint64 slowestKeystroke(QWidget *field, const QByteArray &keys)
{
    qint64 slowest = 0;
    for (const char key : keys) {
        slowest = std::max(slowest, timeOf([&] {
                               QTest::keyClick(field, key);
                               QCoreApplication::processEvents();
                           }));
        QTest::qWait(120);
    }
    return slowest;
}

std::unique_ptr<ui::MainWindow> windowOn(const Desk &desk)
{
    auto window = std::make_unique<ui::MainWindow>(desk.workspaceFolder());
    window->show();
    waitUntil("the workspace", [&] { return window->session().isLoaded(); });
    return window;
}

/// Adds converted items without converting: every page gets a link to the master of one.
void fill(Desk &desk, int items, int pages, QSize size)
{
    Workspace &workspace = desk.workspace();
    const Item model = desk.add(save(photograph(size), desk.path("model.png")));
    Conversion conversion = *model.conversionOf(model.pages.first());
    const QString master = desk.path("master.jp2");
    copyFile(conversion.master.value().file, master);
    workspace.remove(model.key);
    workspace.database().run("PRAGMA synchronous = OFF");
    for (int number = 1; number <= items; ++number) {
        Item item = model;
        item.id = item.name = item.origin = QString("volume-%1").arg(number);
        item.key = {};
        item.uuid.clear();
        item.conversions.clear();
        item.pages.fill(model.pages.first(), pages);
        for (int index = 0; index < pages; ++index) {
            item.pages[index].key = {};
            item.pages[index].position = index + 1;
        }
        item = workspace.add(item).value();
        makeFolder(workspace.folderOf(item));
        for (const Page &page : std::as_const(item.pages)) {
            QString &file = conversion.master.value().file;
            file = workspace.folderOf(item) + QString("/%1.jp2").arg(page.position);
            QFile::link(master, file);
            conversion.recipe = item.recipeFor(page);
            workspace.record(page.key, conversion);
        }
    }
}

void dropLongPdf(const QString &pdf)
{
    const Desk desk;
    const auto window = windowOn(desk);
    window->pageArea().setCurrentIndex(2);
    QElapsedTimer clock;
    clock.start();
    drop(*window, {pdf});
    longestStallUntil([&] { return window->pageArea().model().rowCount() > 0; });
    report("from dropping 2,000 pages to their ids", clock.elapsed());
    const auto *view = window->findChild<ui::TileView *>();
    longestStallUntil([&] { return view->isSharp(); });
    report("to the first page, sharp in the viewer", clock.elapsed());
    window->pageArea().setCurrentIndex(0);
    report("longest stall while converting",
           longestStallUntil([&] { return window->session().progress().done >= 150; }));
}

void typeTemplate(const QString &)
{
    Desk desk;
    fill(desk, 1, 10'000, {60, 80});
    const auto window = windowOn(desk);
    window->pageArea().setCurrentIndex(1);
    auto *id = child<QLineEdit>(window.get(), "id");
    QTest::qWait(1000);
    report("slowest keystroke with 10,000 pages, painted", slowestKeystroke(id, "-second-series"));
}

void typeLabels(const QString &)
{
    Desk desk;
    fill(desk, 1, 10'000, {60, 80});
    const auto window = windowOn(desk);
    auto *label = child<QLineEdit>(window.get(), "pageLabel");
    QTest::qWait(1000);
    child<QAbstractItemView>(window.get(), "pageGrid")->selectAll();
    report("slowest keystroke in the first of 10,000 labels, painted",
           slowestKeystroke(label, "1234v-1235r"));
    const ui::UndoStack &steps = window->session().undoStack();
    QTimer::singleShot(10, label, [label] { QTest::keyClick(label, Qt::Key_Return); });
    report("longest stall while they are stored",
           longestStallUntil([&] { return steps.count() > 0; }));
}

void openLargeWorkspace(const QString &)
{
    Desk desk;
    fill(desk, 500, 100, {600, 800});
    std::unique_ptr<ui::MainWindow> window;
    report("opening 500 items of 100 pages, with their states", timeOf([&] {
               window = windowOn(desk);
               const ui::Session &session = window->session();
               longestStallUntil([&] {
                   return session.items().size() == 500 &&
                          session.status(session.items().lastKey()).included == 100;
               });
           }));
    QScrollBar *bar = child<QTreeView>(window.get(), "items")->verticalScrollBar();
    report("longest stall while scrolling through them", longestStallUntil([bar] {
               bar->triggerAction(QScrollBar::SliderSingleStepAdd);
               return bar->value() == bar->maximum();
           }));
}

void browseArchive(const QString &)
{
    Desk desk;
    fill(desk, 5000, 2, {60, 80});
    int number = 0;
    for (const Item &item : desk.workspace().items(Workspace::Detail::WithoutPages)) {
        const QString box = Collections(desk.workspace())
                                .ensurePath(QString("Papers/Box %1").arg(number++ / 50 + 1));
        desk.workspace().edit(item.key, [&box](Item &stored) { stored.collection = box; });
    }
    std::unique_ptr<ui::MainWindow> window;
    report("opening 5,000 items in 100 boxes, with their states", timeOf([&] {
               window = windowOn(desk);
               const ui::Session &session = window->session();
               longestStallUntil([&] {
                   return session.items().size() == 5000 &&
                          session.status(session.items().lastKey()).included == 2;
               });
           }));
    QTest::qWait(1000);
    QScrollBar *bar = child<QTreeView>(window.get(), "items")->verticalScrollBar();
    report("longest stall while paging through them", longestStallUntil([bar] {
               bar->triggerAction(QScrollBar::SliderPageStepAdd);
               return bar->value() == bar->maximum();
           }));
    report("slowest keystroke in a title, painted",
           slowestKeystroke(child<QLineEdit>(window.get(), "label"), "Letters home"));
    report("slowest keystroke in the search, painted",
           slowestKeystroke(child<QLineEdit>(window.get(), "itemSearch"), "Box 27\b\b\b\b\b\b"));
}

void openWithAutomation(const QString &)
{
    ServerOptions{.automates = true}.save();
    for (const int count : {1000, 2000, 4000}) {
        Desk desk;
        fill(desk, count, 1, {60, 80});
        const std::clock_t start = std::clock();
        const auto window = windowOn(desk);
        const ui::Session &session = window->session();
        // Until the whole program has been all but idle for a second.
        for (std::clock_t before = start; std::clock() - before > CLOCKS_PER_SEC / 20;) {
            before = std::clock();
            QEventLoop loop;
            QTimer::singleShot(1000, &loop, &QEventLoop::quit);
            loop.exec();
        }
        report(qUtf8Printable(QString("processor time to open %1 items with automation on")
                                  .arg(session.items().size())),
               (std::clock() - start) * 1000 / CLOCKS_PER_SEC);
    }
}

void submitMany(const QString &)
{
    Desk desk;
    fill(desk, 1, 10'000, {60, 80});
    const StandInDlcs dlcs;
    const auto window = windowOn(desk);
    click(window.get(), "submitButton");
    const auto *dialog = child<ui::DestinationDialog>(window.get());
    type(dialog, "api", dlcs.url());
    type(dialog, "customer", "2");
    type(dialog, "key", "the-key");
    type(dialog, "secret", "the-secret");
    click(dialog, "test");
    waitForText(dialog, "status", "The connection works");
    click(dialog, "save");
    click(window.get(), "go");
    const auto *headline = child<QLabel>(window.get(), "headline");
    const auto *go = window->findChild<QWidget *>("go");
    Stall stall;
    const qint64 elapsed = timeOf([&] {
        stall = longestStallUntil([&] {
            return headline->text().contains("Published") || (go->isVisible() && go->isEnabled());
        });
    });
    report(qUtf8Printable(headline->text()), elapsed / 1000, "s");
    report("longest stall while submitting", stall);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    report("peak memory", usage.ru_maxrss / 1024, "MB");
}

} // namespace
} // namespace recto::test

int main(int argc, char **argv)
{
    using namespace recto::test;
    const Home home;
    const QApplication application(argc, argv);
    recto::installTranslations();
    const QMap<QString, void (*)(const QString &)> scenarios{
        {"drop", dropLongPdf},      {"typing", typeTemplate},
        {"labels", typeLabels},     {"opening", openLargeWorkspace},
        {"archive", browseArchive}, {"automation", openWithAutomation},
        {"submission", submitMany}};
    const QStringList arguments = QApplication::arguments();
    const auto scenario = scenarios.value(arguments.value(1));
    if (!scenario)
        return 2;
    scenario(arguments.value(2));
}
