#include "core/workspace/Database.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

namespace recto::test {

class ResumeTest : public QObject
{
    Q_OBJECT

    void startAfresh(const QJsonObject &settings = {})
    {
        m_desk.workspace().database().run("DELETE FROM submitted_assets");
        m_desk.workspace().database().run("DELETE FROM composite_jobs");
        m_dlcs.set({{"reset", true}});
        m_dlcs.set(settings);
    }

    /// Empty if each asset is there, ingested once, and restricted as it should be.
    QString flaws(Route route)
    {
        const bool isComposite = route == Route::Composite;
        QString found = isComposite ? QString() : differenceBetween(m_desk, m_dlcs);
        const QJsonObject assets = m_dlcs.assets();
        for (const QJsonValue asset : assets) {
            // A handler cannot be asked whether a request without an answer reached it.
            if ((asset["ingests"] != 1 && !isComposite) ||
                asset["roles"] != QJsonArray{"https://a.example/staff"})
                found += asset["id"].toString() + " was ingested twice or lost its role; ";
        }
        return assets.size() == 3 ? found : "wrong number of assets";
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_desk.add(savePlainPdf(m_desk.path("a.pdf"), 3), [](Item &item) {
            item.delivery.roles = QStringList{"https://a.example/staff"};
        });
        m_desk.variables = StandInDlcs::variables();
    }

    void aFaultAtEveryStepInTurnLosesAndRepeatsNothing_data()
    {
        QTest::addColumn<int>("route");
        for (const Route route : {Route::Direct, Route::Folder, Route::Composite})
            QTest::newRow(qPrintable(routeNames().at(int(route)))) << int(route);
    }

    void aFaultAtEveryStepInTurnLosesAndRepeatsNothing()
    {
        QFETCH(int, route);
        const Destination destination = m_dlcs.destination(Route(route));
        startAfresh();
        QCOMPARE(outcomeOf(submitAll(m_desk, destination)), "complete");
        const qsizetype steps = m_dlcs.requests("").size();
        QVERIFY(steps >= 6);

        QRandomGenerator random(route);
        for (int step = 1; step <= steps; ++step) {
            for (const auto &[status, isAfter] : {std::pair(0, false),
                                                  {0, true},
                                                  {429, false},
                                                  {500, true},
                                                  {503, false},
                                                  {504, true}}) {
                // One fault is ridden out. A long outage ends the run, and the next one finishes.
                const bool isOutage = random.bounded(2) == 0;
                const QString name = QString("step %1, status %2, after %3, outage %4: ")
                                         .arg(step)
                                         .arg(status)
                                         .arg(isAfter)
                                         .arg(isOutage);
                startAfresh({{"fault", QJsonObject{{"at", step},
                                                   {"status", status},
                                                   {"after", isAfter},
                                                   {"count", isOutage ? 9999 : 1}}}});
                SubmissionOptions options = briskOptions();
                options.patience.attempts = isOutage ? 1 : 3;
                SubmissionResult result = submitAll(m_desk, destination, options);
                if (isOutage) {
                    m_dlcs.set({{"fault", QJsonValue()}});
                    result = submitAll(m_desk, destination);
                }
                QCOMPARE(name + outcomeOf(result), name + "complete");
                QCOMPARE(name + flaws(Route(route)), name);
            }
        }
    }

    void aKillAtAnyStepIsResumed()
    {
        for (const Route route : {Route::Direct, Route::Folder}) {
            for (int step = 3; step <= 6; ++step) {
                // The request takes effect, and the program is killed while it waits to try again.
                startAfresh(
                    {{"fault", QJsonObject{{"at", step},
                                           {"status", 503},
                                           {"after", true},
                                           {"headers", QJsonObject{{"Retry-After", 60}}}}}});
                const std::unique_ptr<QProcess> process =
                    m_desk.start(QStringList("submit") + m_dlcs.options(route));
                QTRY_VERIFY_WITH_TIMEOUT(m_dlcs.requests("").size() >= step, 30'000);
                process->kill();
                process->waitForFinished();
                const Run resumed = m_desk.recto(QStringList("submit") + m_dlcs.options(route));
                QVERIFY2(resumed.status == 0, qPrintable(resumed.err));
                QCOMPARE(flaws(route), "");
            }
        }
    }

    void retryAfterIsHonoured()
    {
        startAfresh({{"fault", QJsonObject{{"at", 1},
                                           {"status", 429},
                                           {"headers", QJsonObject{{"Retry-After", 1}}}}}});
        const QDeadlineTimer earliest(std::chrono::seconds(1), Qt::PreciseTimer);
        QCOMPARE(outcomeOf(submitAll(m_desk, m_dlcs.destination())), "complete");
        QVERIFY(earliest.hasExpired());

        const QString inAnHour = QLocale::c().toString(
            QDateTime::currentDateTimeUtc().addSecs(3630), "ddd, dd MMM yyyy HH:mm:ss 'GMT'");
        startAfresh({{"fault", QJsonObject{{"at", 1},
                                           {"status", 503},
                                           {"headers", QJsonObject{{"Retry-After", inAnHour}}}}}});
        VERIFY_CONTAINS(outcomeOf(submitAll(m_desk, m_dlcs.destination())), "pause of 60 minutes");
    }

    void stoppingKeepsWhatWasSent()
    {
        startAfresh();
        std::stop_source stop;
        SubmissionOptions options = briskOptions();
        options.transfers = 1;
        options.patience.stop = stop.get_token();
        options.onProgress = [&stop](const SubmissionProgress &progress) {
            if (progress.done == 1)
                stop.request_stop();
        };
        VERIFY_CONTAINS(outcomeOf(submitAll(m_desk, m_dlcs.destination(), options)), "Stopped");
        QCOMPARE(m_dlcs.assets().size(), 1);
        QCOMPARE(outcomeOf(submitAll(m_desk, m_dlcs.destination())), "complete");
        QCOMPARE(flaws(Route::Direct), "");
    }

private:
    StandInDlcs m_dlcs;
    Desk m_desk;
};

RECTO_SUITE(ResumeTest)

} // namespace recto::test

#include "ResumeTest.moc"
