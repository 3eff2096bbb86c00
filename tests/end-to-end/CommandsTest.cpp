#include "core/base/Files.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>
#include <QThread>

namespace recto::test {

class CommandsTest : public QObject
{
    Q_OBJECT

    static QMap<QString, QDateTime> mastersIn(const Run &run)
    {
        QMap<QString, QDateTime> masters;
        for (const QJsonValue asset : run.assets()) {
            if (const QString file = asset["file"].toString(); !file.isEmpty())
                masters.insert(file, sha256OfFile(file) == asset["sha256"]
                                         ? QFileInfo(file).lastModified()
                                         : QDateTime());
        }
        return masters;
    }

private Q_SLOTS:
    void messagesAndPluralsFollowTheLanguage()
    {
        Desk desk;
        desk.add(savePlainPdf(desk.path("two.pdf"), 2));
        desk.variables = {{"LANGUAGE", "de"}};
        VERIFY_CONTAINS(desk.recto({"list"}).out, "2 Seiten");
        desk.variables = {{"LANGUAGE", "pl:fr"}};
        VERIFY_CONTAINS(desk.recto({"add", "absent.pdf"}).err, "Impossible de lire");
        desk.variables = {{"LANGUAGE", "en:de"}};
        VERIFY_CONTAINS(desk.recto({"list"}).out, "2 pages");
    }

    void addPrintsTheAssetsAndAddsNothingTwice()
    {
        const Desk desk;
        savePlainPdf(desk.path("my-pdf.pdf"), 4);
        const QStringList add{"add",    "my-pdf.pdf", "--json",    "--id", "my-pdf-{0:D4}",
                              "--seed", "0",          "--pages",   "2-3",  "--dpi",
                              "100",    "--number2",  "{page:03d}"};
        const Run first = desk.recto(add);
        QCOMPARE(first.status, 0);
        QCOMPARE(first.json().value("items")[0]["source"], "my-pdf.pdf");
        QCOMPARE(column(first.assets(), "id"), QStringList({"my-pdf-0000", "my-pdf-0001"}));
        const QJsonValue asset = first.assets().at(1);
        QCOMPARE(asset["number2"], 3);
        QCOMPARE(asset["mediaType"], "image/jp2");
        QCOMPARE(pixelsOfFile(asset["file"].toString()).size(), QSize(asset["width"].toInt(), 250));
        QVERIFY(asset["error"].isUndefined());

        const auto masters = mastersIn(first);
        QCOMPARE(desk.recto(add).out, first.out);
        QCOMPARE(desk.recto({"list", "--json"}).out, first.out);
        QCOMPARE(mastersIn(desk.recto({"add", "my-pdf.pdf", "--json", "--id", "new-{}"})), masters);
        QFile::remove(masters.firstKey());
        QCOMPARE(mastersIn(desk.recto(add)).keys(), masters.keys());
    }

    void aDryRunChangesNothing()
    {
        Desk desk;
        const Run run = desk.recto({"add", savePlainPdf(desk.path("x/a.pdf"), 1),
                                    savePlainPdf(desk.path("y/a.pdf"), 1), "--dry-run", "--json"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json().value("items")[1]["assets"][0]["id"], "a-2-0001");
        QCOMPARE(desk.workspace().items().size(), 0);
    }

    void aWrongCallExitsWithTwoBeforeAnyWork_data()
    {
        QTest::addColumn<QString>("message");
        QTest::newRow("add a.pdf --id x{:04d") << "id, position 2";
        QTest::newRow("add a.pdf --id same") << "must vary";
        QTest::newRow("add a.pdf --format gif") << "--format takes one of jp2,";
        QTest::newRow("add a.pdf --dpi 0") << "--dpi takes a whole number";
        QTest::newRow("add a.pdf --pages 3-1") << "rising range";
        QTest::newRow("add a.pdf --channels video") << "not a delivery channel";
        QTest::newRow("add a.pdf --channels iiif-av") << "iiif-av cannot";
        QTest::newRow("add a.pdf --role staff") << "not a URI";
        QTest::newRow("add a.pdf --preset none") << "No preset";
        QTest::newRow("add --secret x") << "Unknown option";
        QTest::newRow("add") << "Name a PDF";
        QTest::newRow("submit --customer 2") << "--api is needed";
        QTest::newRow("export --as receipt --to r.csv absent") << "no item “absent”";
        QTest::newRow("a.pdf") << "no display";
    }

    void aWrongCallExitsWithTwoBeforeAnyWork()
    {
        QFETCH(QString, message);
        Desk desk;
        savePlainPdf(desk.path("a.pdf"), 2);
        const Run run = desk.recto(QString(QTest::currentDataTag()).split(' '));
        VERIFY_CONTAINS(run.err, message);
        QCOMPARE(run.status, 2);
        QCOMPARE(desk.workspace().items().size(), 0);
    }

    void badSourcesAreNamedAndTheRestCarryOn()
    {
        Desk desk;
        writeFile(desk.path("empty.pdf"), {});
        writeFile(desk.path("damaged.pdf"), "%PDF-1.4 and no more");
        encryptPdf(savePlainPdf(desk.path("locked.pdf"), 1), "open");
        savePlainPdf(desk.path("good.pdf"), 1);
        const Run run = desk.recto(
            {"add", "missing.pdf", "empty.pdf", "damaged.pdf", "locked.pdf", "good.pdf", "--json"});
        QCOMPARE(run.status, 1);
        const QStringList errors = column(run.json().value("items").toArray(), "error");
        VERIFY_CONTAINS(errors[0], "missing.pdf: No such file");
        VERIFY_CONTAINS(errors[1], "empty.pdf is empty");
        VERIFY_CONTAINS(errors[2], "damaged.pdf is damaged");
        VERIFY_CONTAINS(errors[3], "RECTO_PDF_PASSWORD");
        QCOMPARE(desk.workspace().items().value(0).waitingCount(), 0);
        desk.variables["RECTO_PDF_PASSWORD"] = "open";
        QCOMPARE(desk.recto({"add", "locked.pdf"}).status, 0);
    }

    void aFullDiskLosesNothingAndTheNextRunFinishes()
    {
        const Desk desk;
        save(quarters({50, 50}), desk.path("scans/1.png"));
        save(photograph({900, 900}, 1, 20), desk.path("scans/2.png"));
        // A limit on file size fails writes as a full disk does, and needs no privileges.
        const Run full =
            runProgram("prlimit", {"--fsize=400000", rectoProgram(), "add", desk.path("scans"),
                                   "--json", "--workspace", desk.workspaceFolder()});
        QCOMPARE(full.status, 1);
        VERIFY_CONTAINS(full.assets().at(1)["error"].toString(), "disk has room");
        const auto finished = mastersIn(full);
        const Run next = desk.recto({"add", "scans", "--json"});
        QCOMPARE(next.status, 0);
        QCOMPARE(mastersIn(next)[finished.firstKey()], finished.first());
    }

    void killedAtAnyMomentItResumesWithoutRedoing()
    {
        const Desk desk;
        const QStringList add{"add", savePlainPdf(desk.path("a.pdf"), 120), "--json"};
        QRandomGenerator random(9);
        QMap<QString, QDateTime> finished;
        for (int round = 0; round < 10; ++round) {
            const std::unique_ptr<QProcess> process = desk.start(add);
            QThread::msleep(random.bounded(40 + 50 * round));
            const QList<qint64> workers = childrenOf(process->processId());
            process->kill();
            process->waitForFinished();
            for (const qint64 worker : workers)
                QTRY_VERIFY(QFile::symLinkTarget(QString("/proc/%1/exe").arg(worker)).isEmpty());

            const Run listed = desk.recto({"list", "--json"});
            QVERIFY2(listed.status == 0, qPrintable(listed.err));
            const auto now = mastersIn(listed);
            QVERIFY(!now.values().contains(QDateTime()));
            for (auto master = finished.cbegin(); master != finished.cend(); ++master)
                QCOMPARE(now[master.key()], master.value());
            finished = now;
        }
        QCOMPARE(mastersIn(desk.recto(add)).size(), 120);
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/masters").size(), 120);
        QCOMPARE(filesUnder(desk.workspaceFolder() + "/scratch"), QStringList());
    }

    void severalProgramsShareAWorkspace()
    {
        Desk desk;
        savePlainPdf(desk.path("a.pdf"), 12);
        savePlainPdf(desk.path("b.pdf"), 12);
        const std::unique_ptr<QProcess> server =
            desk.start({"serve", "--port", "0", "--mount", "/m/"});
        const std::array adders{desk.start({"add", "a.pdf", "b.pdf"}),
                                desk.start({"add", "b.pdf", "a.pdf"})};
        const QString line = firstLineOf(*server);
        QVERIFY(line.startsWith("Listening on http://127.0.0.1:"));
        for (const auto &adder : adders) {
            QVERIFY(adder->waitForFinished(120'000));
            QVERIFY2(adder->exitCode() == 0, adder->readAllStandardError());
        }
        QCOMPARE(desk.workspace().items().size(), 2);
        QCOMPARE(cornersOf(QImage::fromData(
                     get(line.section(' ', 2) + "/m/iiif/3/b-0012/full/max/0/default.jpg").body)),
                 "RGBY");
        server->terminate();
        QVERIFY(server->waitForFinished());
        QCOMPARE(server->exitStatus(), QProcess::NormalExit);
    }

    void checkFindsADamagedMasterAndRepairHasItMadeAgain()
    {
        const Desk desk;
        const QStringList add{"add", savePlainPdf(desk.path("a.pdf"), 2), "--json"};
        const QString file = desk.recto(add).assets().at(1)["file"].toString();
        QCOMPARE(desk.recto({"check"}).status, 0);
        QByteArray bytes = readFile(file);
        bytes[bytes.size() / 2] = char(~bytes[bytes.size() / 2]);
        writeFile(file, bytes);
        const Run check = desk.recto({"check", "--repair", "--json"});
        QCOMPARE(check.status, 1);
        QCOMPARE(column(check.json().value("items")[0]["problems"].toArray(), "asset"),
                 QStringList{"a-0002"});
        QCOMPARE(desk.recto(add).status, 0);
        QCOMPARE(desk.recto({"check"}).status, 0);
    }

    void submitSendsWhatItsDryRunPrintedAndWithdrawAsksFirst()
    {
        Desk desk;
        const StandInDlcs dlcs;
        desk.variables = StandInDlcs::variables();
        QCOMPARE(desk.recto({"add", savePlainPdf(desk.path("a.pdf"), 2), "--role",
                             "https://a.example/r", "--max-unauthorised", "200", "--tag", "t"})
                     .status,
                 0);
        const QStringList options = dlcs.options(Route::Folder) << "--json";
        const Run rehearsal = desk.recto(QStringList{"submit", "--dry-run"} + options);
        VERIFY_CONTAINS(rehearsal.err, "Restricted, open up to 200 px: 2 files");
        QCOMPARE(filesUnder(dlcs.destination().originFolder).size() + dlcs.assets().size(), 0);

        const Run run = desk.recto(QStringList("submit") + options);
        QCOMPARE(run.status, 0);
        QCOMPARE(column(run.assets(), "status"), QStringList({"published", "published"}));
        QCOMPARE(dlcs.requests("POST", "/queue").at(0)["body"],
                 rehearsal.json().value("requests")[0]["body"]);
        QCOMPARE(desk.recto(QStringList{"withdraw", "a"} + options).status, 0);
        QCOMPARE(differenceBetween(desk, dlcs), "");
        QCOMPARE(desk.recto(QStringList{"withdraw", "a", "--yes"} + options).status, 0);
        QCOMPARE(dlcs.assets().size(), 0);
    }

    void aProxyIsHonoured()
    {
        Desk desk;
        const StandInDlcs proxy; // It answers a proxy's requests as its own.
        desk.variables = StandInDlcs::variables();
        desk.variables.insert({{"http_proxy", proxy.url()}, {"no_proxy", ""}});
        QCOMPARE(desk.recto({"spaces", "--api", "http://dlcs.invalid", "--customer", "2",
                             "--allow-http"})
                     .out,
                 "1\tDiaries\n");
        QCOMPARE(proxy.requests("GET").at(0)["host"], "dlcs.invalid");
    }
};

RECTO_SUITE(CommandsTest)

} // namespace recto::test

#include "CommandsTest.moc"
