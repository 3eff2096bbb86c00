#include "core/base/Parallel.h"

#include <QThread>

#include <atomic>
#include <mutex>

namespace recto {

void forEachInParallel(qsizetype count, int threads, const std::function<void(qsizetype)> &work)
{
    std::atomic<qsizetype> next = 0;
    std::exception_ptr failure;
    std::once_flag firstFailure;
    const auto takeTurns = [&] {
        try {
            for (qsizetype index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            std::call_once(firstFailure, [&] { failure = std::current_exception(); });
        }
    };

    std::vector<std::unique_ptr<QThread>> running;
    while (qsizetype(running.size()) < std::min<qsizetype>(threads, count))
        running.emplace_back(QThread::create(takeTurns))->start();
    for (const auto &thread : running)
        thread->wait();
    takeTurns(); // Nothing is left, unless no thread could start for lack of memory.
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace recto
