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

void ImportQueue::enqueue(const ImportOptions &options, const Import &import, const OnDone &onDone)
{
    ++m_underWay;
    Q_EMIT progressChanged();
    const std::stop_token cancel = m_stop.get_token();
    const auto finish = [this, onDone, cancel](const ImportReport &report) {
        onDone(report, cancel.stop_requested());
        finishOne();
    };
    inBackground(
        this, [=, this] { return run(options, import, cancel); }, finish,
        [this, finish](const QString &error) {
            Q_EMIT failed(error);
            finish({});
        },
        &m_pool);
}

ImportReport ImportQueue::run(ImportOptions options, const Import &import,
                              const std::stop_token &cancel)
{
    std::stop_source either;
    const auto stop = [&either] { either.request_stop(); };
    const std::stop_callback onCancel(cancel, stop);
    const std::stop_callback onOwnStop(options.stop, stop);
    options.stop = either.get_token();
    options.onProgress = [this, &either](int done, int total) {
        QMetaObject::invokeMethod(
            this, [this, done, total] { showProgress(done, total); }, Qt::QueuedConnection);
        if (done < total)
            m_gate.wait(either.get_token());
    };
    m_gate.wait(options.stop);
    if (options.stop.stop_requested())
        return {};
    Workspace workspace(m_folder);
    return import(workspace, options);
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
