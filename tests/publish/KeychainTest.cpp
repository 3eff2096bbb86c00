#include "core/publish/Keychain.h"

#include "core/base/Files.h"
#include "core/base/Settings.h"
#include "core/publish/SavedDestinations.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

namespace recto::test {

class KeychainTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    /// A real Secret Service, on a message bus of the test's own.
    void initTestCase()
    {
        m_bus.start("dbus-daemon", {"--session", "--nofork", "--print-address",
                                    "--address=unix:path=" + m_desk.path("bus")});
        qputenv("DBUS_SESSION_BUS_ADDRESS", firstLineOf(m_bus).toLatin1());
        qputenv("XDG_CURRENT_DESKTOP", "GNOME");
        m_keyring.start("gnome-keyring-daemon",
                        {"--foreground", "--unlock", "--components=secrets"});
        m_keyring.write("a password");
        m_keyring.closeWriteChannel();
        const QStringList ask{"--session", "--print-reply", "--dest=org.freedesktop.DBus", "/",
                              "org.freedesktop.DBus.ListNames"};
        QTRY_VERIFY_WITH_TIMEOUT(
            runProgram("dbus-send", ask).out.contains("org.freedesktop.secrets"), 30'000);
    }

    void aSavedDestinationSubmitsWithTheKeychainsKeyAndOnlyThere()
    {
        saveDestination(m_dlcs.destination());
        std::optional<bool> isStored;
        keychain::storeSecrets(m_dlcs.destination(), StandInDlcs::secrets(), this,
                               [&isStored](bool stored) { isStored = stored; });
        QTRY_COMPARE_WITH_TIMEOUT(isStored, true, 30'000);
        QVERIFY(!readFile(settings::path()).contains("the-secret"));

        m_desk.add(savePlainPdf(m_desk.path("a.pdf"), 1));
        const Run run = m_desk.recto({"submit", "--destination", "Stand-in"});
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(differenceBetween(m_desk, m_dlcs), "");

        const StandInDlcs other;
        VERIFY_CONTAINS(
            m_desk.recto({"submit", "--destination", "Stand-in", "--api", other.url()}).err,
            "There is no key");
        QCOMPARE(other.requests("").size(), 0);
    }

    void aPassphraseIsKeptWithAPasswordOrWithout()
    {
        const Destination site = Destination::ofSite({"sftp://curator@127.0.0.1:1/www"});
        for (const QString password : {"", "the-password"}) {
            std::optional<Secrets> found;
            const KeyPair secrets{.key = "sftp", .secret = password, .passphrase = "open sesame"};
            keychain::storeSecrets(site, {.site = secrets}, this, [&](bool) {
                keychain::findSecrets(site, this, [&found](const Secrets &each) { found = each; });
            });
            QTRY_VERIFY_WITH_TIMEOUT(found.has_value(), 30'000);
            QCOMPARE(found.value_or(Secrets()).site.secret, password);
            QCOMPARE(found.value_or(Secrets()).site.passphrase, "open sesame");
        }
    }

    void cleanupTestCase()
    {
        for (QProcess *process : {&m_keyring, &m_bus}) {
            process->terminate();
            process->waitForFinished();
        }
    }

private:
    Desk m_desk;
    StandInDlcs m_dlcs;
    QProcess m_bus;
    QProcess m_keyring;
};

RECTO_SUITE(KeychainTest)

} // namespace recto::test

#include "KeychainTest.moc"
