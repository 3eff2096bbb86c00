#pragma once

#include <QScopeGuard>

#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <thread>

namespace recto {

/// Ends a wait that a library would keep up for ever, by shutting its socket down from another
/// thread. libssh 0.10 waits so for every SFTP answer. The socket is of no use afterwards.
class SocketWatchdog
{
public:
    explicit SocketWatchdog(std::chrono::milliseconds longestSilence);
    ~SocketWatchdog();
    Q_DISABLE_COPY_MOVE(SocketWatchdog)

    /// Once, before the rest. The library may close the socket when it likes.
    void attach(int socket);

    /// In place of the token that was given before.
    void cutOn(const std::stop_token &stop);

    /// The silence is measured until what this returns is destroyed.
    [[nodiscard]] auto awaitAnswer()
    {
        noteAnswer();
        return qScopeGuard([this] { m_deadline = Clock::time_point::max(); });
    }

    /// Measures it afresh.
    void noteAnswer() { m_deadline = Clock::now() + m_longestSilence; }

    enum class Cut { None, ForSilence, OnRequest };

    Cut cut() const { return m_cut; }

private:
    using Clock = std::chrono::steady_clock;

    void watch(const std::stop_token &end);
    void shutDown(Cut reason);

    std::chrono::milliseconds m_longestSilence;
    int m_socket = -1;
    std::atomic<Clock::time_point> m_deadline = Clock::time_point::max();
    std::atomic<Cut> m_cut = Cut::None;
    std::optional<std::stop_callback<std::function<void()>>> m_onStop;
    std::jthread m_thread;
};

} // namespace recto
