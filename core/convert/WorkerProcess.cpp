#include "core/convert/WorkerProcess.h"

#include "core/base/Json.h"
#include "core/process/ChildProcess.h"

#include <QDir>

namespace recto {

using namespace std::chrono_literals;

WorkerProcess::WorkerProcess(const QString &scratchFolder, const WorkerLimits &limits)
    : m_scratchFolder(scratchFolder)
    , m_limits(limits)
{
    m_watchdog.setInterval(100ms);
    connect(&m_watchdog, &QTimer::timeout, this, &WorkerProcess::watch);
    m_retirement.setSingleShot(true);
    m_retirement.setInterval(30s);
    connect(&m_retirement, &QTimer::timeout, this, &WorkerProcess::stop);
}

WorkerProcess::~WorkerProcess() = default;

void WorkerProcess::start(Job job)
{
    job.scratchFolder = m_scratchFolder;
    m_job = job;
    m_timeUsed = {};
    m_pixels = 0;
    m_retirement.stop();
    m_watchdog.start();
    launch();
    m_process->writeLine(compactJson(job.toJson()));
}

void WorkerProcess::launch()
{
    if (m_process && m_process->isRunning())
        return;
    m_process = std::make_unique<ChildProcess>("worker", m_scratchFolder);
    // Queued, since either may lead to the end of the channel.
    connect(&m_process->channel(), &QIODevice::readyRead, this, &WorkerProcess::readAnswers,
            Qt::QueuedConnection);
    connect(&m_process->channel(), &QIODevice::readChannelFinished, this, &WorkerProcess::noticeEnd,
            Qt::QueuedConnection);
}

void WorkerProcess::stop()
{
    m_job.reset();
    m_watchdog.stop();
    if (!m_process)
        return;
    m_process.reset();
    QDir(m_scratchFolder).removeRecursively();
}

void WorkerProcess::readAnswers()
{
    while (m_job && m_process->channel().canReadLine()) {
        const QJsonObject message = jsonObject(m_process->channel().readLine());
        if (message.contains(announcedPixelsKey)) {
            m_pixels = std::max(m_pixels, message[announcedPixelsKey].toInteger());
            continue;
        }
        m_job.reset();
        m_watchdog.stop();
        m_retirement.start();
        Q_EMIT finished(JobResult::fromJson(message));
    }
}

void WorkerProcess::noticeEnd()
{
    if (m_process && !m_process->isRunning())
        fail(tr("crashed"));
}

void WorkerProcess::watch()
{
    // Counted in ticks, so that a laptop's sleep is not taken for a hang.
    m_timeUsed += m_watchdog.intervalAsDuration();
    if (const QString reason = m_process->whyNotStarted(); !reason.isEmpty())
        fail(tr("could not be started (%1)").arg(reason));
    else if (!m_process->isRunning())
        fail(tr("crashed"));
    else if (m_process->memoryBytes() > m_limits.memoryBytes)
        fail(tr("needed more than %1 MB of memory").arg(m_limits.memoryBytes >> 20));
    else if (m_timeUsed > m_limits.timePerPage + m_limits.timePerMegapixel * (m_pixels / 1'000'000))
        fail(tr("did not finish in %1 s").arg(m_timeUsed / 1s));
}

void WorkerProcess::fail(const QString &whatHappened)
{
    const std::optional<Job> job = m_job;
    stop();
    if (!job)
        return;
    Q_EMIT finished({.error = tr("The converter %1 on page %2 of %3. Try again; if it fails again, "
                                 "lower the resolution or export the page anew.")
                                  .arg(whatHappened, QString::number(job->request.frame + 1),
                                       QDir::toNativeSeparators(job->request.path))});
}

} // namespace recto
