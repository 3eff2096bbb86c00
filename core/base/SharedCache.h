#pragma once

#include <QCache>
#include <QHash>

#include <future>
#include <mutex>

namespace recto {

/// A bounded cache for any number of threads. While one thread computes a value, others that
/// want it wait, so nothing is computed twice. Failures are not kept.
template <typename Key, typename Value>
class SharedCache
{
public:
    using CostOf = qsizetype (*)(const Value &);

    SharedCache(qsizetype mostCost, CostOf costOf)
        : m_values(mostCost)
        , m_costOf(costOf)
    {
    }

    template <typename Compute>
    Value get(const Key &key, Compute compute)
    {
        std::unique_lock lock(m_mutex);
        if (const Value *known = m_values.object(key))
            return *known;
        if (const std::shared_future<Value> pending = m_pending.value(key); pending.valid()) {
            lock.unlock();
            return pending.get();
        }

        std::promise<Value> promise;
        m_pending.insert(key, promise.get_future().share());
        lock.unlock();
        try {
            Value value = compute();
            lock.lock();
            m_values.insert(key, new Value(value), m_costOf(value));
            m_pending.remove(key);
            promise.set_value(value);
            return value;
        } catch (...) {
            if (!lock)
                lock.lock();
            m_pending.remove(key);
            promise.set_exception(std::current_exception());
            throw;
        }
    }

private:
    std::mutex m_mutex;
    QCache<Key, Value> m_values;
    QHash<Key, std::shared_future<Value>> m_pending;
    CostOf m_costOf;
};

} // namespace recto
