#include "core/sources/pdf/PdfLister.h"

#include "core/sources/Import.h"
#include "core/sources/pdf/PdfListing.h"
#include "tests/support/Desk.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QCoreApplication>

#include <csignal>

namespace recto::test {

using namespace std::chrono_literals;

class PdfListerTest : public QObject
{
    Q_OBJECT

    static QList<qint64> children() { return childrenOf(QCoreApplication::applicationPid()); }

    /// Adds three PDFs, and sends the child a signal after the first.
    QStringList outcomesWith(int signal, const ListingLimits &limits)
    {
        Desk desk;
        for (const char *name : {"box/a.pdf", "box/b.pdf", "box/c.pdf"})
            savePlainPdf(desk.path(name), 2);
        const auto disturb = [signal](int done, int) {
            if (done == 1)
                ::kill(pid_t(children().first()), signal);
        };
        const PdfLister lister({}, limits);
        QStringList outcomes;
        for (const ImportOutcome &outcome :
             importPath(desk.workspace(), desk.path("box"), {.onProgress = disturb}).outcomes)
            outcomes.append(outcome.succeeded() ? idsIn(outcome.item).join(' ') : outcome.error);
        return outcomes;
    }

private Q_SLOTS:
    void cleanup() { QCOMPARE(children(), QList<qint64>()); }

    void aCrashCostsOnlyItsFile()
    {
        const QStringList outcomes = outcomesWith(SIGKILL, {});
        QCOMPARE(outcomes[0], "a-0001 a-0002");
        VERIFY_CONTAINS(outcomes[1], "b.pdf: the PDF reader crashed");
        QCOMPARE(outcomes[2], "c-0001 c-0002");
    }

    void aHangCostsOnlyItsFile()
    {
        const QStringList outcomes = outcomesWith(SIGSTOP, {.timePerFile = 4s});
        VERIFY_CONTAINS(outcomes[1], "b.pdf: the PDF reader did not finish in 4 s");
        QCOMPARE(outcomes[2], "c-0001 c-0002");
    }

    void tooMuchMemoryOrCancellingEndsTheChild()
    {
        const Desk desk;
        const QString path = savePlainPdf(desk.path("a.pdf"), 1);
        {
            const PdfLister lister({}, {.memoryBytes = -1});
            VERIFY_CONTAINS(errorOf([&] { planPdf(path, {}); }), "MB of memory");
            QCOMPARE(children(), QList<qint64>());
        }
        std::stop_source stop;
        const PdfLister lister(stop.get_token());
        QCOMPARE(listFingerprints(path, {}).size(), 1);
        ::kill(pid_t(children().first()), SIGSTOP);
        stop.request_stop();
        VERIFY_CONTAINS(errorOf([&] { listFingerprints(path, {}); }), "was cancelled");
        QCOMPARE(children(), QList<qint64>());
    }
};

RECTO_SUITE(PdfListerTest)

} // namespace recto::test

#include "PdfListerTest.moc"
