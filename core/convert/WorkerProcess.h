#pragma once

#include "core/convert/Job.h"

#include <QTimer>

#include <chrono>

namespace recto {

class ChildProcess;

/// Past these a worker is ended, and its page fails.
struct WorkerLimits {
    qint64 memoryBytes = qint64(3) << 30;
    std::chrono::milliseconds timePerPage = std::chrono::minutes(2);
    std::chrono::milliseconds timePerMegapixel = std::chrono::seconds(2);
};

/// A child process that converts one page at a time. Whatever happens to it costs only that page,
/// and the next job starts a new one.
class WorkerProcess : public QObject
{
    Q_OBJECT

public:
    /// `scratchFolder` is this worker's own, and is emptied after a failure.
    WorkerProcess(const QString &scratchFolder, const WorkerLimits &limits);
    ~WorkerProcess() override;
    Q_DISABLE_COPY_MOVE(WorkerProcess)

    bool isBusy() const { return m_job.has_value(); }
    void start(Job job);

    /// Starts the process ahead of its first job.
    void launch();

    /// Ends the process at once. No result follows.
    void stop();

Q_SIGNALS:
    void finished(const recto::JobResult &result);

private:
    void readAnswers();
    void noticeEnd();
    void watch();
    void fail(const QString &whatHappened);

    QString m_scratchFolder;
    WorkerLimits m_limits;
    std::unique_ptr<ChildProcess> m_process;
    std::optional<Job> m_job;
    QTimer m_watchdog;
    QTimer m_retirement;
    std::chrono::milliseconds m_timeUsed{};
    qint64 m_pixels = 0;
};

} // namespace recto
