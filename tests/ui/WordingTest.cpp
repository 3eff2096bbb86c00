#include "core/base/Files.h"
#include "core/base/Translations.h"
#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ProblemList.h"

namespace recto::test {

/// The window speaks a curator's language, where the commands speak a programmer's.
class WordingTest : public QObject
{
    Q_OBJECT

    static QString problemOnDropping(const Desk &desk, const QString &name)
    {
        ui::MainWindow window(desk.workspaceFolder());
        window.show();
        drop(window, {desk.path(name)});
        const QAbstractItemModel *problems = window.problemList().view()->model();
        waitUntil("a problem", [problems] { return problems->rowCount() > 0; });
        return columnOf(*problems, 0).join('\n');
    }

private Q_SLOTS:
    void initTestCase() { hideCommandHints(); }

    void aCutPdfIsExplainedWithoutItsInnards()
    {
        const Desk desk;
        writeFile(desk.path("cut.pdf"), readFile(savePlainPdf(desk.path("a.pdf"), 2)).left(300));
        VERIFY_CONTAINS(problemOnDropping(desk, "cut.pdf"), "as when a copy is cut short");
    }

    void aMessageCitesItsFlagOnlyInTheCommand()
    {
        const Desk desk;
        desk.recto({"add", savePlainPdf(desk.path("a.pdf"), 1)});
        VERIFY_CONTAINS(desk.recto({"submit", "--site", "site", "--site-url", "books"}).err,
                        "The site's public address (--site-url)");
        ui::MainWindow window(desk.workspaceFolder());
        window.show();
        click(&window, "submitButton");
        click(&window, "kindSite");
        type(&window, "siteFolder", desk.path("site"));
        type(&window, "siteUrl", "books");
        click(&window, "save");
        waitForText(&window, "status", "The site's public address");
        QVERIFY(!child<QLabel>(&window, "status")->text().contains("--"));
    }
};

RECTO_SUITE(WordingTest)

} // namespace recto::test

#include "WordingTest.moc"

#include <QLabel>
