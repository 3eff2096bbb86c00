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

    void wait(const std::stop_token &stop) const
    {
        while (m_isPaused && !stop.stop_requested())
            QThread::msleep(50);
    }

private:
    std::atomic<bool> m_isPaused = false;
};

} // namespace recto::ui
