#pragma once

#include "core/net/Retry.h"
#include "core/publish/Sighting.h"

namespace recto {

/// Fetches a web or file address as anyone could, and expects its start to hold `expected`.
/// Throws net::Cancelled, and nothing else.
Sighting fetchAsVisitor(const QString &url, const net::Patience &patience,
                        const QByteArray &expected = {});

/// What that comes to where nothing should be.
Sighting expectingRefusal(const Sighting &fetched, const QString &url);

/// With no key or cookie, after any redirects, and only the first `enoughBytes`.
net::Answer getAsStranger(QUrl url, const net::Patience &patience,
                          std::optional<qint64> enoughBytes);

} // namespace recto
