#pragma once

#include "core/base/Failure.h"

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

#include <memory>
#include <optional>

namespace recto {

/// Runs `work` on a pool thread. Its value then goes to `onResult`, or the message of what it
/// threw to `onError`, on the thread of `context`. Neither is called once `context` is gone.
template <typename Work, typename OnResult, typename OnError>
void inBackground(QObject *context, Work work, OnResult onResult, OnError onError,
                  QThreadPool *pool = QThreadPool::globalInstance())
{
    struct Task {
        QPromise<void> promise;
        std::optional<std::invoke_result_t<Work>> result;
        QString error;
    };
    const auto task = std::make_shared<Task>();
    auto *watcher = new QFutureWatcher<void>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [=] {
        watcher->deleteLater();
        if (task->result)
            onResult(std::move(*task->result));
        else
            onError(task->error);
    });
    task->promise.start();
    watcher->setFuture(task->promise.future());
    pool->start([task, work] {
        try {
            task->result.emplace(work());
        } catch (const std::exception &error) {
            task->error = messageOf(error);
        }
        task->promise.finish();
    });
}

} // namespace recto
