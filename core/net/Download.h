#pragma once

#include "core/net/Retry.h"

namespace recto::net {

/// Says whether a URL may be fetched.
using UrlFilter = std::function<bool(const QUrl &)>;

struct DownloadLimits {
    qint64 bytes = qint64(4) << 30;
    std::chrono::seconds time = std::chrono::minutes(20);
};

/// Fetches an http(s) URL into a file, with no credentials. `isAllowed` is asked again at every
/// redirect. Throws Error.
void download(const QUrl &url, const QString &path, const UrlFilter &isAllowed,
              const std::stop_token &stop = {}, const DownloadLimits &limits = {});

} // namespace recto::net
