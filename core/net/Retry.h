#pragma once

#include "core/net/HttpClient.h"

#include <functional>
#include <optional>

namespace recto::net {

/// How long to keep trying, and whether to stop.
struct Patience {
    int attempts = 7;
    std::chrono::milliseconds firstDelay{500}; ///< It doubles each time, with jitter.
    std::stop_token stop;
    std::function<void(const QString &)> onRetry; ///< Told why, before each wait, on any thread.

    /// Picks out further answers that are worth another attempt, in a service's own terms.
    std::function<bool(const Answer &)> isPassingFault;

    /// Of an SFTP server, after which the attempt has failed. An HTTP Call has its own.
    std::chrono::milliseconds longestSilence = std::chrono::seconds(30);

    /// Throws Cancelled.
    void wait(std::chrono::milliseconds time) const;
};

/// Sends until an answer comes that is not a passing fault (429, 5xx but 507), honouring
/// Retry-After. When patience runs out it returns the last answer, or throws NoAnswer.
/// `makeCall` runs for each attempt, so that a signature can be fresh.
Answer sendPatiently(const std::function<Call()> &makeCall, const Patience &patience);

/// The same for a request that must not take effect twice: after each fault `hasArrived` is asked,
/// and if it says so there is no further attempt and no answer.
std::optional<Answer> sendOnce(const std::function<Call()> &makeCall,
                               const std::function<bool()> &hasArrived, const Patience &patience);

} // namespace recto::net
