#include "core/base/Files.h"
#include "core/base/Settings.h"
#include "core/convert/Acceptance.h"
#include "core/publish/SavedDestinations.h"
#include "tests/support/Books.h"
#include "tests/support/HeldWorkers.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/ScriptedHost.h"
#include "tests/support/Servers.h"
#include "tests/support/Sites.h"
#include "tests/support/Suite.h"
#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/pages/PageArea.h"
#include "ui/panels/Inspector.h"
#include "ui/publish/SubmitDialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QInputDialog>
#include <QLineEdit>
#include <QStatusBar>
#include <QTreeView>

namespace recto::test {

/// From the window to a link.
class LinkTest : public QObject
{
    Q_OBJECT

public Q_SLOTS:
    void browse(const QUrl &url) { m_browsed = url.toString(QUrl::FullyEncoded); }

private:
    ui::MainWindow *window() const { return m_window.get(); }
    ui::SubmitDialog *dialog() const { return child<ui::SubmitDialog>(window()); }

    QString submitForLink() const
    {
        click(window(), "go");
        waitForText(window(), "headline", "Published");
        return child<QLineEdit>(dialog(), "link")->text();
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(settings::path());
        for (const char *scheme : {"http", "file"})
            QDesktopServices::setUrlHandler(scheme, this, "browse");
        m_browsed.clear();
        m_desk = std::make_unique<Desk>();
        m_window = std::make_unique<ui::MainWindow>(m_desk->workspaceFolder());
        m_window->show();
        drop(*m_window, {savePlainPdf(m_desk->path("a.pdf"), 2)});
        waitUntil("conversion", [this] { return stateOfItem(window()) == "Ready"; });
    }

    void cleanup()
    {
        m_window.reset();
        for (const char *scheme : {"http", "file"})
            QDesktopServices::unsetUrlHandler(scheme);
    }

    void beforePublishingThereIsAPreviewAndALocalLink()
    {
        trigger(window(), "preview");
        VERIFY_CONTAINS(get(m_browsed).body, "This is a preview");
        trigger(window(), "copyLink");
        VERIFY_CONTAINS(window()->statusBar()->currentMessage(), "this computer only");
    }

    void aSiteInAFolderEndsInALinkThatStaysOnTheItem()
    {
        click(window(), "submitButton");
        click(window(), "kindSite");
        type(window(), "siteFolder", m_desk->path("site"));
        click(window(), "save");
        const QString link = submitForLink();
        QCOMPARE(QUrl(link).toLocalFile(), m_desk->path("site/items/a/index.html"));
        waitForText(dialog(), "linkRemark", "this computer only");
        click(dialog(), "openLink");
        QTRY_COMPARE(m_browsed, link);
        click(dialog(), "copyEmbedCode");
        VERIFY_CONTAINS(QApplication::clipboard()->text(),
                        "<iframe src=\"" + link + "?embed\" title=\"a\"");
        delete dialog();

        click(&window()->inspector(), "copyPageLink");
        QCOMPARE(QApplication::clipboard()->text(), link);
        trigger(window(), "copyLink");
        QCOMPARE(QApplication::clipboard()->text(),
                 QString(link).replace("index.html", "manifest.json"));
        QCOMPARE(stateOfItem(window()), "Published");

        trigger(window(), "withdraw");
        answer(window(), "Withdraw");
        QTRY_COMPARE(filesUnder(m_desk->path("site")), QStringList());
    }

    void takingARestrictedItemOffASiteIsNoFailure()
    {
        click(window(), "submitButton");
        click(window(), "kindSite");
        type(window(), "siteFolder", m_desk->path("site"));
        click(window(), "save");
        submitForLink();
        delete dialog();
        m_desk->recto({"edit", "a", "--max-unauthorised", "0"});
        QTRY_COMPARE(stateOfItem(window()), "Not restricted yet");
        click(window(), "submitButton");
        click(window(), "go");
        waitForText(window(), "headline", "Nothing restricted is on the site.");
        QCOMPARE(filesUnder(m_desk->path("site")), QStringList());
    }

    void submitSaysWhoWillSeeItAndLeadsToWhatNeedsALook()
    {
        saveScans(*m_desk, "small", {"1.png", "2.png"});
        m_desk->recto({"add", "small"});
        m_desk->recto({"edit", "small", "--pages", "1", "--accept", "all"});
        const Item small = m_desk->workspace().items().last();
        QTRY_VERIFY(window()->session().item(small.key) &&
                    hasAcceptedFindings(*window()->session().item(small.key)));
        QTRY_COMPARE(window()->session().status(small.key).findings.size(), 1);
        child<QTreeView>(window(), "items")->selectAll();
        click(window(), "submitButton");
        click(window(), "kindSite");
        type(window(), "siteFolder", m_desk->path("site"));
        click(window(), "save");
        waitForText(window(), "audience", "Anyone can see this.");
        QVERIFY(!dialog()->findChild<QWidget *>("results")->isVisible());
        auto *findings = child<QTreeView>(dialog(), "findings");
        QTest::mouseClick(findings->viewport(), Qt::LeftButton, {},
                          findings->visualRect(findings->model()->index(0, 0)).center());
        QCOMPARE(window()->pageArea().selectedPages(), QSet{small.pages[1].key});
        QVERIFY(!QFile::exists(m_desk->path("site/items")));
    }

    void submitNeedNotWaitForConversion()
    {
        click(window(), "submitButton");
        click(window(), "kindSite");
        type(window(), "siteFolder", m_desk->path("site"));
        click(window(), "save");
        delete dialog();
        HeldWorkers workers;
        drop(*m_window, {savePlainPdf(m_desk->path("long.pdf"), 40)});
        waitUntil("the new item",
                  [this] { return stateOfItem(window(), 1).startsWith("Converting"); });
        click(window(), "submitButton");
        waitForText(window(), "details", "You need not wait");
        click(window(), "go");
        waitForText(window(), "headline", "Sending each page");
        workers.release();
        waitForText(window(), "headline", "Published");
        QVERIFY(child<QLineEdit>(dialog(), "link")->text().endsWith("long/index.html"));
        QCOMPARE(filesUnder(m_desk->path("site")).filter("info.json").size(), 40);
        delete dialog();
        m_desk->recto({"edit", "long", "--pages", "3-4", "--leave-out"});
        click(window(), "submitButton");
        waitForText(window(), "details", "To take off the site: 2 pages.");
    }

    void aRoleIsSavedOnceAndThenTicked()
    {
        const auto roles = [this] {
            waitUntilStored(window()->session());
            return m_desk->workspace().items().first().delivery.roles;
        };
        QTest::keyClick(child<QComboBox>(window(), "access"), Qt::Key_Down);
        type(window(), "roles", "https://a.example/roles/staff");
        click(window(), "saveRole");
        auto *question = child<QInputDialog>(window());
        question->setTextValue("Staff");
        question->accept();
        QCOMPARE(roles(), QStringList{"https://a.example/roles/staff"});
        click(window(), "role Staff");
        QCOMPARE(roles(), QStringList());
        click(window(), "role Staff");
        QCOMPARE(roles(), QStringList{"https://a.example/roles/staff"});

        const StandInDlcs dlcs;
        click(window(), "submitButton");
        fillInDestination(window(), dlcs, "the-secret");
        waitForText(window(), "status", "The connection works");
        click(window(), "save");
        waitForText(window(), "audience", "Only for: Staff");
    }

    void anSftpServersKeyIsAskedAbout()
    {
        const SshServer ssh;
        const WebHost host(ssh.path("home"));
        click(window(), "submitButton");
        click(window(), "kindSite");
        child<QComboBox>(window(), "siteStore")->setCurrentIndex(2);
        type(window(), "siteServer", ssh.location());
        type(window(), "siteKeyFile", ssh.path("key"));
        type(window(), "siteUrl", host.url() + "/www");
        click(window(), "save");
        answer(window(), "Trust It");
        waitForText(window(), "headline", "Submit “a”");
        QCOMPARE(get(submitForLink()).status, 200);
    }

    void aLockedKeyAndAPasswordAreBothTakenAndARedirectIsOffered()
    {
        const SshServer ssh({"AuthenticationMethods publickey,password"});
        const WebHost last(ssh.path("home/www"));
        const ScriptedHost first(ssh.path("home"), {{"redirect", last.url() + "{path}"}});
        click(window(), "submitButton");
        click(window(), "kindSite");
        child<QComboBox>(window(), "siteStore")->setCurrentIndex(2);
        type(window(), "siteServer", ssh.location());
        type(window(), "siteKeyFile", ssh.path("locked-key"));
        type(window(), "sitePassphrase", "open sesame");
        type(window(), "sitePassword", ssh.password());
        type(window(), "siteUrl", first.url());
        click(window(), "test");
        answer(window(), "Trust It");
        waitForText(window(), "status", "sends its visitors on");
        answer(window(), "Use It");
        waitForText(window(), "status", "The connection works");
        QCOMPARE(child<QLineEdit>(window(), "siteUrl")->text(), last.url());

        type(window(), "siteUrl", first.url());
        click(window(), "save");
        waitForText(window(), "warnings", "sends its visitors on to " + last.url());
        click(window(), "useFinalAddress");
        QCOMPARE(submitForLink(), last.url() + "/items/a/index.html");
        waitForText(window(), "details", "Access-Control-Allow-Origin");
        QCOMPARE(savedDestinations().size(), 1);
        QCOMPARE(savedDestinations().first().site.url, last.url());

        // With no keychain, the secrets have to follow it to its new name.
        dialog()->reject();
        click(window(), "submitButton");
        waitForText(window(), "details", "Nothing has changed");
    }

    void aRestrictedItemsManifestIsAskedAbout()
    {
        const StandInDlcs dlcs;
        m_desk->recto({"edit", "a", "--role", "https://a.example/roles/staff"});
        click(window(), "submitButton");
        type(window(), "manifestStore", dlcs.storeUrl());
        fillInDestination(window(), dlcs, "the-secret");
        waitForText(window(), "status", "The connection works");
        click(window(), "save");
        waitForText(window(), "warnings", "every stored manifest is public");
        click(window(), "publicManifest");
        waitForText(window(), "warnings", "as you chose");
        QCOMPARE(submitForLink(), dlcs.storeUrl() + "/2/a");
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<ui::MainWindow> m_window;
    QString m_browsed;
};

RECTO_SUITE(LinkTest)

} // namespace recto::test

#include "LinkTest.moc"
