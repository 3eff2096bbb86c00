#pragma once

#include <QStringList>
#include <QUrl>

#include <stop_token>

namespace recto {

/// Where the automation API may fetch from: under given URL prefixes, and within given folders.
class OriginPolicy
{
public:
    OriginPolicy() = default;

    /// Throws Error on an entry that is neither an http(s) URL nor a folder.
    explicit OriginPolicy(const QStringList &allowed);

    /// Takes a URL, a file: URL or an absolute path.
    bool allows(const QString &origin) const;

    /// Copies it into `folder`, and returns the copy's path. Throws Error.
    QString fetch(const QString &origin, const QString &folder, const std::stop_token &stop) const;

private:
    bool allowsUrl(const QUrl &url) const;

    QList<QUrl> m_prefixes;
    QStringList m_folders;
};

/// A name from a request, as a plain file name.
QString safeFileName(const QString &name);

} // namespace recto
