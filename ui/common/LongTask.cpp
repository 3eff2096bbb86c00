#include "ui/common/LongTask.h"

#include "core/base/Failure.h"

namespace recto::ui {

LongTask::~LongTask()
{
    requestStop();
    for (QThread *thread : std::as_const(m_threads)) {
        thread->wait();
        delete thread;
    }
}

void LongTask::start(const Work &work)
{
    requestStop();
    m_stop = {};
    const Post post = [this, generation = ++m_generation](const std::function<void()> &function) {
        QMetaObject::invokeMethod(
            this,
            [this, generation, function] {
                if (generation == m_generation)
                    function();
            },
            Qt::QueuedConnection);
    };
    QThread *thread = QThread::create([this, work, post, stop = m_stop.get_token()] {
        QString error;
        try {
            work(stop, post);
        } catch (const std::exception &thrown) {
            error = messageOf(thrown);
        }
        post([this, error] {
            if (!error.isEmpty())
                Q_EMIT failed(error);
            Q_EMIT finished();
        });
    });
    m_threads.append(thread);
    connect(thread, &QThread::finished, this, [this, thread] {
        m_threads.removeOne(thread);
        thread->deleteLater();
    });
    thread->start();
}

} // namespace recto::ui
