#pragma once

#include <QThread>

#include <atomic>
#include <stop_token>

namespace recto::ui {

/// Holds up work on another thread, at the points where that calls wait().
class PauseGate
{
public:
    bool isPaused() const { return m_isPaused; }
    void setPaused(bool paused) { m_isPaused = paused; }

    /// Whether the work has come to such a point, and waits there.
    bool isHolding() const { return m_isHolding; }

    void wait(const std::stop_token &stop)
    {
        while (m_isPaused && !stop.stop_requested()) {
            m_isHolding = true;
            QThread::msleep(50);
        }
        m_isHolding = false;
    }

private:
    std::atomic<bool> m_isPaused = false;
    std::atomic<bool> m_isHolding = false;
};

} // namespace recto::ui
