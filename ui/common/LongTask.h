#pragma once

#include <QThread>

#include <functional>
#include <stop_token>

namespace recto::ui {

/// One piece of work at a time on a thread of its own. Starting another, or destroying this, stops
/// it and drops its outcome.
class LongTask : public QObject
{
    Q_OBJECT

public:
    /// Runs a function on the GUI thread, unless the task was dropped by then.
    using Post = std::function<void(const std::function<void()> &)>;

    /// What it throws goes to failed().
    using Work = std::function<void(const std::stop_token &, const Post &)>;

    LongTask() = default;
    ~LongTask() override;
    Q_DISABLE_COPY_MOVE(LongTask)

    void start(const Work &work);
    void requestStop() { m_stop.request_stop(); }

Q_SIGNALS:
    void failed(const QString &message);
    void finished();

private:
    QList<QThread *> m_threads;
    std::stop_source m_stop;
    int m_generation = 0;
};

} // namespace recto::ui
