#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Settings.h"
#include "core/publish/Publication.h"
#include "tests/support/Faults.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Sites.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QRegularExpression>

#include <csignal>

namespace recto::test {

class SiteTest : public QObject
{
    Q_OBJECT

    using State = Publication::State;

    QString www() const { return m_desk->path("www"); }
    QStringList to() const { return {"--site", www(), "--site-url", m_host->url()}; }
    Run submit(const QStringList &more = {}) const
    {
        return m_desk->recto(QStringList{"submit", "--json"} + to() + more);
    }
    QJsonObject manifest() const { return get(m_host->url() + "/items/a/manifest.json").json(); }
    QString firstImage() const
    {
        return manifest().value("items")[0]["items"][0]["items"][0]["body"]["id"].toString();
    }
    Publication publication() const
    {
        return Publication::in(m_desk->workspace(), m_desk->workspace().item(m_book.key).value());
    }

    QMap<QString, QDateTime> times() const
    {
        QMap<QString, QDateTime> times;
        for (const QString &file : filesUnder(www()))
            times.insert(file, QFileInfo(www() + '/' + file).lastModified());
        return times;
    }

    /// The kinds of file, by top folder, that a submission writes.
    QString writtenBySubmitting() const
    {
        const QMap<QString, QDateTime> before = times();
        if (const Run run = submit(); run.status != 0)
            return run.err;
        QStringList written;
        const QMap<QString, QDateTime> after = times();
        for (auto file = after.begin(); file != after.end(); ++file) {
            if (before.value(file.key()) != file.value())
                written.append(file.key().startsWith("images/") ? file.key().left(27) : file.key());
        }
        written.removeDuplicates();
        return written.join(' ').remove(QRegularExpression("[-/][0-9a-f]{20}"));
    }

    void changeTheBook() const
    {
        m_desk->edit(m_book.key, [](Item &item) {
            item.pages[0].rotation = 90;
            item.pages[2].excluded = true;
            item.description.label = "Changed";
        });
    }

    QMap<QString, QString> cleanSite() const
    {
        const Desk other;
        const Run run =
            runProgram("cp", {"-a", m_desk->workspaceFolder(), other.workspaceFolder()});
        other.recto({"submit", "--site", "www", "--site-url", m_host->url()});
        return run.status == 0 ? contentsOf(other.path("www")) : QMap<QString, QString>();
    }

private Q_SLOTS:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_host = std::make_unique<WebHost>(www());
        m_book = m_desk->add(savePlainPdf(m_desk->path("a.pdf"), 3));
    }

    void theLinkIsPrintedAndStaysOnTheItemAndInTheReceipt()
    {
        VERIFY_CONTAINS(submit({"--dry-run"}).out, "items/a/index.html");
        QCOMPARE(filesUnder(www()), QStringList());
        const QString link = m_host->url() + "/items/a/index.html";
        const Run run = submit();
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "this computer only");
        for (const Run &each : {run, m_desk->recto({"list", "--json"})}) {
            QCOMPARE(each.json().value("items")[0]["link"], link);
            QCOMPARE(each.json().value("items")[0]["manifest"], manifest().value("id"));
        }
        m_desk->recto({"export", "--as", "receipt", "--to", "receipt.csv"});
        QCOMPARE(readFile(m_desk->path("receipt.csv")).count(link.toUtf8()), 3);
        QCOMPARE(publication().state, State::Published);
        QVERIFY(!manifest().contains("service"));
        VERIFY_CONTAINS(get(manifest().value("items")[1]["seeAlso"][0]["id"].toString()).body,
                        "Page");
        VERIFY_CONTAINS(get(link).body,
                        "og:image\" content=\"" + m_host->url().toUtf8() + "/images/");
        QCOMPARE(missingFrom(www(), m_host->url(), "a"), QStringList());
    }

    void onlyWhatChangedIsSent()
    {
        submit();
        QCOMPARE(writtenBySubmitting(), "");
        m_desk->edit(m_book.key, [](Item &item) { item.naming.formats[Field::Id] = "other-{}"; });
        QCOMPARE(writtenBySubmitting(), "");
        QCOMPARE(idsOf(publication().everywhere).filter("other-").size(), 3);
        QCOMPARE(publication().everywhere.size(), 3);

        m_desk->edit(m_book.key, [](Item &item) { item.description.summary = "Of Leith"; });
        QCOMPARE(publication().state, State::ChangedSince);
        QCOMPARE(writtenBySubmitting(), "items/a/index.html items/a/manifest.json");
        m_desk->edit(m_book.key, [](Item &item) { item.pages[1].rotation = 90; });
        QCOMPARE(writtenBySubmitting(), "images items/a/book.js items/a/index.html "
                                        "items/a/manifest.json items/a/words.js text.xml");
        QCOMPARE(publication().state, State::Published);
    }

    void aChangedPageHasANewAddressAndALeftOutOneIsGone()
    {
        submit();
        const QString before = firstImage();
        changeTheBook();
        QCOMPARE(submit().status, 0);
        QCOMPARE(get(before).status, 404);
        QCOMPARE(cornersOf(QImage::fromData(get(firstImage()).body)), "YRGB");
        QCOMPARE(contentsOf(www()), cleanSite());
        QCOMPARE(QDir(www() + "/images").entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 2);
    }

    void aKillLeavesTheOldItemOrTheNewOneWhole_data()
    {
        QTest::addColumn<QString>("folder");
        for (const char *folder : {"images", "text", "items/a", "."})
            QTest::newRow(folder) << folder;
    }

    void aKillLeavesTheOldItemOrTheNewOneWhole()
    {
        QFETCH(const QString, folder);
        submit();
        changeTheBook();
        QCOMPARE(runPrepared(*m_desk, QStringList("submit") + to(),
                             signalledOnChanging(www() + '/' + folder, SIGKILL))
                     .status,
                 -SIGKILL);
        QCOMPARE(missingFrom(www(), m_host->url(), "a"), QStringList());
        QVERIFY(publication().state != State::Published);
        QCOMPARE(submit().status, 0);
        QCOMPARE(contentsOf(www()), cleanSite());
    }

    void atEveryStepTheItemIsWhole()
    {
        submit();
        changeTheBook();
        QStringList missing;
        QSet<qsizetype> lengths;
        SubmissionOptions options = briskOptions();
        options.onProgress = [&](const SubmissionProgress &) {
            missing += missingFrom(www(), m_host->url(), "a");
            lengths.insert(jsonObject(readFile(www() + "/items/a/manifest.json"))
                               .value("items")
                               .toArray()
                               .size());
        };
        const auto publisher = publisherFor(
            m_desk->workspaceFolder(), Destination::ofSite({www(), m_host->url()}), {}, options);
        QVERIFY(publisher->carryOut(publisher->plan({m_book.key})).isComplete());
        QCOMPARE(missing, QStringList());
        QCOMPARE(lengths, QSet<qsizetype>({3, 2}));
    }

    void whatRectoDidNotWriteIsLeftAlone()
    {
        writeFile(www() + "/index.html", "Our museum");
        writeFile(www() + "/items/a/index.html", "An older page");
        const Run refused = submit();
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "Someone else has written or changed");
        QCOMPARE(filesUnder(www()).size(), 2);

        VERIFY_CONTAINS(submit({"--overwrite"}).err, "index.html is not Recto's");
        const QString image = firstImage().mid(m_host->url().size() + 1, 27);
        for (const QString &place :
             {image + "/.htaccess", QString("items/a/manifest.json"), QString("viewer/theirs.js")})
            writeFile(www() + '/' + place, "theirs");
        QCOMPARE(m_desk->recto(QStringList{"withdraw", "--yes"} + to()).status, 0);
        QCOMPARE(contentsOf(www()).keys(),
                 QStringList({image + "/.htaccess", "index.html", "items/a/manifest.json",
                              "viewer/theirs.js"}));
        QCOMPARE(readFile(www() + "/index.html"), "Our museum");
        QCOMPARE(publication().state, State::NeverSent);
        QCOMPARE(publication().links.link, "");
    }

    void aRestrictedItemIsRefusedAndTakenDown()
    {
        m_desk->add(save(quarters({60, 40}), m_desk->path("b.png")));
        submit();
        const QString image = firstImage();
        m_desk->edit(m_book.key, [](Item &item) { item.delivery.maxUnauthorised = 200; });
        QCOMPARE(publication().moreOpenAt, QStringList(www()));
        const Run exposed = m_desk->recto({"verify", "--json"});
        QCOMPARE(exposed.status, 1);
        QCOMPARE(jsonStrings(exposed.json().value("exposed")).size(), 3);

        VERIFY_CONTAINS(submit({"b"}).err, "Taken down, since it is restricted");
        QCOMPARE(get(image).status, 404);
        QCOMPARE(filesUnder(www()).filter(QRegularExpression("^(text|items/a)/")), QStringList());
        QVERIFY(!(readFile(www() + "/index.html") + readFile(www() + "/collection.json"))
                     .contains("items/a/"));
        QCOMPARE(missingFrom(www(), m_host->url(), "b"), QStringList());
        const Run refused = submit();
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "“a” is restricted, and a site is open to all");
        QVERIFY(!QFile::exists(www() + "/items/a"));
        QCOMPARE(m_desk->recto({"verify"}).status, 0);
    }

    void listsShowItemsAsTheyWerePublished()
    {
        m_desk->recto({"edit", "a", "--label", "Psalter", "--collection", "Books/Latin"});
        submit();
        m_desk->recto({"edit", "a", "--label", "A secret draft"});
        m_desk->add(save(quarters({60, 40}), m_desk->path("b.png")));
        submit({"b", "--site-title", "Our library"});
        VERIFY_CONTAINS(readFile(www() + "/collections/Latin/index.html"), "Psalter");
        VERIFY_CONTAINS(
            readFile(www() + "/index.html"),
            QRegularExpression("Our library.*collections/Books/index.html.*items/b/index.html",
                               QRegularExpression::DotMatchesEverythingOption));
        const QJsonObject books =
            get(get(m_host->url() + "/collection.json").json().value("items")[0]["id"].toString())
                .json();
        QCOMPARE(get(books["items"][0]["id"].toString()).json().value("items")[0]["id"],
                 manifest().value("id"));

        m_desk->recto({"edit", "a", "--collection", ""});
        submit();
        QVERIFY(!QFile::exists(www() + "/collections"));
    }

    void itemsThatShareAnImageKeepItUntilTheLastGoes()
    {
        QVERIFY(QFile::copy(m_desk->path("a.pdf"), m_desk->path("b.pdf")));
        m_desk->add(m_desk->path("b.pdf"));
        submit();
        VERIFY_CONTAINS(
            m_desk->recto(QStringList{"withdraw", "--yes", "--asset", "a-0001"} + to()).err,
            "withdrawn whole");
        m_desk->recto(QStringList{"withdraw", "--yes", "a"} + to());
        QCOMPARE(missingFrom(www(), m_host->url(), "b"), QStringList());
        m_desk->recto({"remove", "b"});
        m_desk->recto(QStringList{"withdraw", "--yes", "--removed"} + to());
        QVERIFY(QDir(www()).isEmpty());
    }

    void onlyTheSameSourceTakesARemovedItemsPlaceUnasked()
    {
        submit();
        m_desk->recto({"remove", "a"});
        m_book = m_desk->add(m_desk->path("a.pdf"));
        QCOMPARE(writtenBySubmitting(), "");
        m_desk->recto({"remove", "a"});
        m_book = m_desk->add(savePlainPdf(m_desk->path("other/a.pdf"), 1));
        VERIFY_CONTAINS(submit().err, "has another item called “a”");
        QCOMPARE(manifest().value("items").toArray().size(), 3);
        QCOMPARE(submit({"--overwrite"}).status, 0);
        QCOMPARE(contentsOf(www()), cleanSite());
    }

    void whatIsDeletedThereIsNoticedAndPutBack()
    {
        submit();
        QVERIFY(QDir(www() + "/images").removeRecursively());
        VERIFY_CONTAINS(m_desk->recto({"verify"}).err, "Gone from the site: 3 files");
        QCOMPARE(writtenBySubmitting(), "images images images");
        QVERIFY(QFile::remove(www() + "/items/a/index.html"));
        QCOMPARE(m_desk->recto({"verify"}).status, 1);
        QCOMPARE(publication().state, State::NotShown);
        QCOMPARE(writtenBySubmitting(), "items/a/index.html");
        QCOMPARE(publication().state, State::Published);
    }

    void aLinkThatDoesNotWorkIsNotGivenOut()
    {
        const Run wrong = m_desk->recto(
            {"submit", "--json", "--site", www(), "--site-url", m_host->url() + "/elsewhere"});
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.err, "Check the destination's public address");
        QVERIFY(wrong.json().value("items")[0]["link"].isUndefined());
        QCOMPARE(publication().state, State::NotShown);

        // With the address put right, what was written under the wrong one is no stranger's.
        QCOMPARE(submit().status, 0);
        QCOMPARE(contentsOf(www()), cleanSite());

        const Run unreachable = m_desk->recto({"submit", "--site", "other", "--site-url",
                                               QString("http://127.0.0.1:%1").arg(freePorts())});
        QCOMPARE(unreachable.status, 0);
        VERIFY_CONTAINS(unreachable.err, "The link was not checked");
    }

    void aTrialThatGetsAnAddressNamesNoFolderOfThisComputer()
    {
        m_desk->add(save(quarters({60, 40}), m_desk->path("b.png")));
        m_desk->recto({"submit", "--site", www()});
        VERIFY_CONTAINS(submit({"b"}).err, "“a” does not show until you submit it again");
        QCOMPARE(runProgram("grep", {"-rl", www(), www()}).out, "");
        QCOMPARE(publication().state, State::NotShown);
        QCOMPARE(publication().links.link, "");
        QCOMPARE(submit().status, 0);
        QCOMPARE(publication().state, State::Published);
        QCOMPARE(missingFrom(www(), m_host->url(), "a"), QStringList());
    }

    void anOriginalIsNeverServedAsAPageOrAProgram()
    {
        save(quarters({60, 40}), m_desk->path("batch/c/1/OBJ.png"));
        writeFile(m_desk->path("batch/c/2/OBJ.php"), "<?php echo 1;");
        m_desk->add(m_desk->path("batch/c"));
        m_desk->edit(m_book.key, [](Item &item) { item.delivery.publishesSource = true; });
        QCOMPARE(submit().status, 0);
        QCOMPARE(filesUnder(www()).filter("c_php.bin").size(), 1);
        QCOMPARE(get(manifest().value("rendering")[0]["id"].toString()).body,
                 readFile(m_desk->path("a.pdf")));
    }

    void anSftpServersKeyIsAskedAboutOnceAndNeverChangesUnnoticed()
    {
        const SshServer ssh;
        m_desk->variables = {{"HOME", m_desk->path("home")},
                             {"SSH_AUTH_SOCK", ""},
                             {"RECTO_SFTP_PASSWORD", ssh.password()}};
        const WebHost host(ssh.path("home"));
        const QStringList call{"submit", "--site", ssh.location(), "--site-url",
                               host.url() + "/www"};
        VERIFY_CONTAINS(m_desk->recto(call).err,
                        "is not known yet, so nothing was sent. Its fingerprint is " +
                            ssh.fingerprint());
        VERIFY_CONTAINS(
            m_desk->recto(call + QStringList{"--host-key", "SHA256:" + QString(43, 'A')}).err,
            "has changed");
        QVERIFY(!readFile(ssh.path("log")).contains("password"));
        QCOMPARE(m_desk->recto(call + QStringList{"--host-key", ssh.fingerprint()}).status, 0);
        changeTheBook();
        QCOMPARE(m_desk->recto(call).status, 0);
        QCOMPARE(missingFrom(ssh.path("home/www"), host.url() + "/www", "a"), QStringList());
        QVERIFY(!readFile(settings::path()).contains(ssh.password().toUtf8()));

        settings::write("hostKeys", QJsonObject());
        writeFile(m_desk->path("home/.ssh/known_hosts"),
                  QString("[127.0.0.1]:%1 ").arg(QUrl(ssh.location()).port()).toUtf8() +
                      readFile(ssh.path("host-key.pub")));
        QCOMPARE(m_desk->recto(QStringList{"withdraw", "--yes"} + call.mid(1)).status, 0);
        QVERIFY(QDir(ssh.path("home/www")).isEmpty());
    }

    void sftpTakesAnAgentOrALockedKey()
    {
        const SshServer ssh;
        const QStringList call{"submit",     "--dry-run",   "--site",     ssh.location(),
                               "--site-url", m_host->url(), "--host-key", ssh.fingerprint()};
        const QString socket = ssh.path("agent");
        m_desk->variables = {{"HOME", m_desk->path("home")},
                             {"SSH_AUTH_SOCK", socket},
                             {"RECTO_SFTP_PASSWORD", "wrong"}};
        VERIFY_CONTAINS(m_desk->recto(call).err, "refused the login");
        const QStringList locked = call + QStringList{"--ssh-key", ssh.path("locked-key")};
        VERIFY_CONTAINS(m_desk->recto(locked).err, "passphrase is wrong");
        m_desk->variables["RECTO_SFTP_PASSWORD"] = "open sesame";
        QCOMPARE(m_desk->recto(locked).status, 0);

        QProcess agent;
        agent.start("ssh-agent", {"-D", "-a", socket});
        firstLineOf(agent);
        runProgram("env", {"SSH_AUTH_SOCK=" + socket, "ssh-add", ssh.path("key")});
        const Run run = m_desk->recto(call);
        agent.terminate();
        agent.waitForFinished();
        QCOMPARE(run.status, 0);
    }

private:
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<WebHost> m_host;
    Item m_book;
};

RECTO_SUITE(SiteTest)

} // namespace recto::test

#include "SiteTest.moc"
