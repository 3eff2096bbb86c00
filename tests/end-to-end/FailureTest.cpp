#include "core/base/Failure.h"

#include "core/base/Background.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/convert/Job.h"
#include "tests/support/Faults.h"
#include "tests/support/Holdings.h"
#include "tests/support/Images.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Servers.h"
#include "tests/support/Suite.h"

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace recto::test {

class FailureTest : public QObject
{
    Q_OBJECT

    /// Lets a running process take only this much more memory.
    static bool limitMemoryOf(const QProcess &process, qint64 moreBytes)
    {
        const qint64 pages =
            readFile(QString("/proc/%1/statm").arg(process.processId())).split(' ')[5].toLongLong();
        const auto bytes = rlim_t(pages * ::sysconf(_SC_PAGESIZE) + moreBytes);
        const rlimit limit{bytes, bytes};
        return ::prlimit(pid_t(process.processId()), RLIMIT_DATA, &limit, nullptr) == 0;
    }

private Q_SLOTS:
    void aResultThatCannotBePrintedIsAFailure_data()
    {
        QTest::addColumn<QString>("output");
        for (const char *call : {"--help", "--version", "list --help", "list", "list --json",
                                 "check --json", "build item/a", "add a.pdf --json",
                                 "export --as workbench --to w", "remove a --json"})
            QTest::newRow(call) << "/dev/full";
        QTest::newRow("list a") << "";
    }

    void aResultThatCannotBePrintedIsAFailure()
    {
        QFETCH(QString, output);
        Desk desk;
        desk.add(savePlainPdf(desk.path("a.pdf"), 1));
        const Run run =
            runPrepared(desk, QString(QTest::currentDataTag()).split(' '), printingTo(output));
        QCOMPARE(run.status, 1);
        QCOMPARE(run.err.count("Cannot write to standard output"), 1);
        VERIFY_CONTAINS(run.err, output.isEmpty() ? "Bad file descriptor" : "No space left");
    }

    void everyEncoderNamesWhyItCannotWrite_data()
    {
        QTest::addColumn<bool>("isFlat");
        for (const char *format : {"jp2", "jp2-lossless", "htj2k", "jpeg", "ptif"})
            QTest::newRow(format) << false;
        QTest::newRow("ptif exact") << true;
    }

    void everyEncoderNamesWhyItCannotWrite()
    {
        QFETCH(bool, isFlat);
        Desk desk;
        desk.workspace();
        const VImage grain = photograph({900, 900}, 1, 40);
        save(isFlat ? grain.zoom(8, 1) : grain, desk.path("a.png"));
        const QString format = QString(QTest::currentDataTag()).section(' ', 0, 0);
        const Run run =
            runPrepared(desk, {"add", "a.png", "--format", format}, limitingFileSize(300'001));
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "File too large. Check that the disk has room");
    }

    void theDatabaseAndZipsNameWhyTheyCannotWrite()
    {
        const Desk desk;
        VERIFY_CONTAINS(runPrepared(desk, {"list"}, limitingFileSize(2001)).err,
                        "workspace.sqlite: File too large");
        saveZip(desk.path("a.zip"), {{"a.png", QByteArray(500'000, 'x')}});
        VERIFY_CONTAINS(runPrepared(desk, {"add", "a.zip"}, limitingFileSize(300'001)).err,
                        "a.png: File too large");
    }

    void aTranscodingThatIsCutShortIsNotKept()
    {
        Desk desk;
        const Master master = desk.masterOf(saveRecording(desk.path("a.wav"), false));
        QCOMPARE(
            runProgram("ffmpeg", {"-y", "-f", "lavfi", "-i", "anoisesrc=d=30", master.file}).status,
            0);
        const Run run = runPrepared(desk, {"export", "--as", "derivatives", "--to", "d"},
                                    limitingFileSize(100'001));
        VERIFY_CONTAINS(run.err, "File too large");
        QCOMPARE(filesUnder(desk.workspaceFolder()).filter(".mp3"), QStringList());
    }

    void theServerNamesAFullDiskAndLackOfMemory()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer ends a process that runs out of memory");
#endif
        Desk desk;
        desk.variables["RECTO_API_TOKEN"] = "t";
        const auto server = desk.start({"serve", "--port", "0", "--automation"});
        const QUrl url(firstLineOf(*server).section(' ', 2) + "/customers/2/queue");
        const auto post = [&url](qsizetype bytes) {
            return net::send({"POST",
                              url,
                              {{"Authorization", "Bearer t"}, {"Content-Type", "application/json"}},
                              {QByteArray(bytes, ' ')}});
        };
        QCOMPARE(post(10).status, 400);
        QVERIFY(limitMemoryOf(*server, 60 << 20));
        const net::Answer starved = post(40 << 20);
        QCOMPARE(starved.status, 500);
        VERIFY_CONTAINS(starved.json().value("detail").toString(), "not enough memory");

        const rlimit size{100'001, 100'001};
        QCOMPARE(::prlimit(pid_t(server->processId()), RLIMIT_FSIZE, &size, nullptr), 0);
        const net::Answer full = post(200'000);
        QCOMPARE(full.status, 507);
        VERIFY_CONTAINS(full.json().value("detail").toString(), "File too large");
        server->terminate();
        QVERIFY(server->waitForFinished());
    }

    void aCommandAndAWorkerNameLackOfMemory()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer ends a process that runs out of memory");
#endif
        Desk desk;
        QFile table(desk.path("large.csv"));
        QVERIFY(table.open(QIODevice::WriteOnly) && table.resize(250 << 20));
        const Run run = runPrepared(desk, {"add", "large.csv"}, [] {
            const rlimit limit{200 << 20, 200 << 20};
            ::setrlimit(RLIMIT_DATA, &limit);
        });
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "There is not enough memory");

        const Item item = desk.add(savePlainPdf(desk.path("a.pdf"), 1));
        Job job{PageRequest::of(item, item.pages[0], {}), desk.path("master"), desk.path("tmp")};
        const auto worker = desk.start({"worker"});
        const auto errorOfJob = [&] {
            worker->write(compactJson(job.toJson()) + '\n');
            QJsonObject answer;
            while (!answer.contains("master") && !answer.contains("error") &&
                   (worker->canReadLine() || worker->waitForReadyRead()))
                answer = worker->canReadLine() ? jsonObject(worker->readLine()) : QJsonObject();
            return answer["error"].toString();
        };
        QCOMPARE(errorOfJob(), "");
        QVERIFY(limitMemoryOf(*worker, 20 << 20));
        job.request.encoding.dpi = 3000;
        VERIFY_CONTAINS(errorOfJob(), "a.pdf: there is not enough memory");
        worker->closeWriteChannel();
        QVERIFY(worker->waitForFinished());
    }

    void anAddThatIsOvertakenSaysWhyOrSucceeds_data()
    {
        QTest::addColumn<QStringList>("other");
        QTest::addColumn<QString>("reason");
        QTest::newRow("the same") << QStringList{"add", "a.pdf", "--dpi", "72"} << "";
        QTest::newRow("other settings")
            << QStringList{"add", "a.pdf", "--dpi", "50"} << "gave “a” other settings";
        QTest::newRow("removed") << QStringList{"remove", "a"} << "removed “a”";
    }

    void anAddThatIsOvertakenSaysWhyOrSucceeds()
    {
        QFETCH(QStringList, other);
        QFETCH(QString, reason);
        Desk desk;
        savePlainPdf(desk.path("a.pdf"), 500);
        const Workspace &workspace = desk.workspace();
        const auto first = desk.start({"add", "a.pdf", "--dpi", "72", "--jobs", "1"});
        QVERIFY(QTest::qWaitFor([&] { return !workspace.revisions().isEmpty(); }, 30'000));
        // Its workers are held, so that it keeps no lock and cannot finish.
        QVERIFY(QTest::qWaitFor([&] { return !childrenOf(first->processId()).isEmpty(); }, 30'000));
        const QList<qint64> workers = childrenOf(first->processId());
        for (const qint64 worker : workers)
            ::kill(pid_t(worker), SIGSTOP);
        const Run second = desk.recto(other);
        for (const qint64 worker : workers)
            ::kill(pid_t(worker), SIGCONT);
        QCOMPARE(second.status, 0);
        QVERIFY(first->waitForFinished(120'000));
        QCOMPARE(first->exitCode(), reason.isEmpty() ? 0 : 1);
        VERIFY_CONTAINS(first->readAllStandardError(), reason);
    }

    void anyExceptionIsWordedForTheUser()
    {
        QString shown;
        inBackground(
            this, []() -> int { throw std::bad_alloc(); }, [](int) {},
            [&shown](const QString &error) { shown = error; });
        QTRY_VERIFY(shown.startsWith("There is not enough memory."));
        QCOMPARE(messageOf(Error("As it is.")), "As it is.");
        VERIFY_CONTAINS(messageOf(std::out_of_range("at")), "unexpected went wrong (at)");
    }
};

RECTO_SUITE(FailureTest)

} // namespace recto::test

#include "FailureTest.moc"
