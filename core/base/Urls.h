#pragma once

#include <QUrl>

namespace recto {

/// Whether this is an absolute http or https address.
inline bool isWebAddress(const QString &text)
{
    const QUrl url(text, QUrl::StrictMode);
    return url.isValid() && (url.scheme() == "http" || url.scheme() == "https") &&
           !url.host().isEmpty();
}

inline QString withoutTrailingSlash(QString url)
{
    while (url.endsWith('/'))
        url.chop(1);
    return url;
}

} // namespace recto
