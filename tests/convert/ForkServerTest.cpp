#include "core/base/Files.h"
#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QProcess>

#include <csignal>

namespace recto::test {

/// Through the real program, since the tests' own has no fork server.
class ForkServerTest : public QObject
{
    Q_OBJECT

    static QByteArray factOf(qint64 processId, const QString &name)
    {
        QFile file(QString("/proc/%1/%2").arg(processId).arg(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static qint64 childCalled(const QProcess &program, const QByteArray &name)
    {
        for (const qint64 child : childrenOf(program.processId())) {
            if (factOf(child, "comm") == name + '\n')
                return child;
        }
        return 0;
    }

    /// Adds a long PDF, and holds its one worker in the middle of it. 0 if none came.
    qint64 heldWorker(Desk &desk)
    {
        const Workspace &workspace = desk.workspace();
        m_program =
            desk.start({"add", savePlainPdf(desk.path("a.pdf"), 150), "--jobs", "1", "--json"});
        const auto hasMaster = [&] {
            return !filesUnder(workspace.folder() + "/masters").isEmpty();
        };
        if (!QTest::qWaitFor(hasMaster, 60'000))
            return 0;
        const qint64 worker = childCalled(*m_program, "recto worker");
        return worker > 0 && ::kill(pid_t(worker), SIGSTOP) == 0 ? worker : 0;
    }

    QStringList errorsAtTheEnd()
    {
        m_program->waitForFinished(120'000);
        const QJsonArray assets = Run{.out = m_program->readAllStandardOutput()}.assets();
        QStringList errors = column(assets, "error");
        errors.removeAll("");
        return assets.size() == 150 ? errors : QStringList{"pages", "are missing"};
    }

private Q_SLOTS:
    void aWorkerHasNoSecretAndItsCrashCostsOnePage()
    {
        Desk desk;
        desk.variables = {
            {"RECTO_DLCS_SECRET", "hush"}, {"AWS_SECRET_ACCESS_KEY", "hush"}, {"PLAIN", "seen"}};
        const qint64 worker = heldWorker(desk);
        QVERIFY(worker > 0);
        VERIFY_CONTAINS(factOf(worker, "environ").replace('\0', ' '), "PLAIN=seen");
        QVERIFY(!factOf(worker, "environ").contains("hush"));
        QCOMPARE(factOf(worker, "cmdline").split('\0').value(1), "worker");
        ::kill(pid_t(worker), SIGKILL);
        const QStringList errors = errorsAtTheEnd();
        QCOMPARE(errors.size(), 1);
        VERIFY_CONTAINS(errors[0], "crashed on page");
    }

    void withoutItWorkersAreStartedAnew()
    {
        Desk desk;
        QVERIFY(heldWorker(desk) > 0);
        const qint64 server = childCalled(*m_program, "recto forks");
        QVERIFY(server > 0);
        ::kill(pid_t(server), SIGKILL);
        QCOMPARE(errorsAtTheEnd().size(), 1);
    }

private:
    std::unique_ptr<QProcess> m_program;
};

RECTO_SUITE(ForkServerTest)

} // namespace recto::test

#include "ForkServerTest.moc"
