#include "ui/session/ImportQueue.h"

#include "core/base/Background.h"
#include "core/workspace/Workspace.h"

namespace recto::ui {

ImportQueue::ImportQueue(const QString &workspaceFolder)
    : m_folder(workspaceFolder)
{
    m_pool.setMaxThreadCount(1);
}

ImportQueue::~ImportQueue()
{
    m_stop.request_stop();
    m_pool.clear();
}

void ImportQueue::enqueue(ImportOptions options, const Import &import, const OnDone &onDone)
{
    ++m_underWay;
    Q_EMIT progressChanged();
    options.stop = m_stop.get_token();
    options.onProgress = [this, stop = options.stop](int done, int total) {
        QMetaObject::invokeMethod(
            this, [this, done, total] { showProgress(done, total); }, Qt::QueuedConnection);
        if (done < total)
            m_gate.wait(stop);
    };
    inBackground(
        this,
        [this, options, import] {
            m_gate.wait(options.stop);
            if (options.stop.stop_requested())
                return ImportReport();
            Workspace workspace(m_folder);
            return import(workspace, options);
        },
        [this, onDone, stop = options.stop](const ImportReport &report) {
            onDone(report, stop.stop_requested());
            finishOne();
        },
        [this](const QString &error) {
            Q_EMIT failed(error);
            finishOne();
        },
        &m_pool);
}

void ImportQueue::setPaused(bool paused)
{
    m_gate.setPaused(paused && isBusy());
    Q_EMIT progressChanged();
}

void ImportQueue::cancel()
{
    std::exchange(m_stop, {}).request_stop();
    setPaused(false);
}

void ImportQueue::showProgress(int done, int total)
{
    m_done = done;
    m_total = total;
    Q_EMIT progressChanged();
}

void ImportQueue::finishOne()
{
    if (--m_underWay == 0)
        m_gate.setPaused(false);
    showProgress(0, 0);
}

} // namespace recto::ui
