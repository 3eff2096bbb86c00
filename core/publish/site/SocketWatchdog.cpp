#include "core/publish/site/SocketWatchdog.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <condition_variable>
#include <system_error>

namespace recto {

SocketWatchdog::SocketWatchdog(std::chrono::milliseconds longestSilence)
    : m_longestSilence(longestSilence)
{
}

SocketWatchdog::~SocketWatchdog()
{
    m_onStop.reset();
    m_thread = {};
    if (m_socket >= 0)
        ::close(m_socket);
}

void SocketWatchdog::attach(int socket)
{
    // Once the library has closed it, its number may go to any other file.
    m_socket = ::fcntl(socket, F_DUPFD_CLOEXEC, 0);
    if (m_socket < 0)
        throw std::system_error(errno, std::generic_category());
    m_thread = std::jthread([this](const std::stop_token &end) { watch(end); });
}

void SocketWatchdog::cutOn(const std::stop_token &stop)
{
    m_onStop.emplace(stop, [this] { shutDown(Cut::OnRequest); });
}

void SocketWatchdog::watch(const std::stop_token &end)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    // No deadline that is set meanwhile can fall before the end of a nap, so none has to wake it.
    while (!end.stop_requested()) {
        const Clock::time_point now = Clock::now();
        const Clock::time_point deadline = m_deadline;
        if (deadline <= now) {
            shutDown(Cut::ForSilence);
            return;
        }
        never.wait_until(lock, end, std::min(deadline, now + m_longestSilence),
                         [] { return false; });
    }
}

void SocketWatchdog::shutDown(Cut reason)
{
    m_cut = reason;
    ::shutdown(m_socket, SHUT_RDWR);
}

} // namespace recto
