#include "core/server/automation/OriginPolicy.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/net/Download.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

/// With links resolved; empty if the origin is not local.
QString realPathOf(const QString &origin)
{
    const QString path = origin.startsWith("file:///") ? QUrl(origin).toLocalFile() : origin;
    if (!path.startsWith('/'))
        return {};
    return QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : QDir::cleanPath(path);
}

} // namespace

OriginPolicy::OriginPolicy(const QStringList &allowed)
{
    for (const QString &entry : allowed) {
        const QFileInfo folder(entry.startsWith("file:") ? QUrl(entry).toLocalFile() : entry);
        if (isWebAddress(entry))
            m_prefixes.append(QUrl(entry));
        else if (folder.isDir())
            m_folders.append(withoutTrailingSlash(folder.canonicalFilePath()) + '/');
        else
            throw Error(
                Tr::tr(
                    "“%1” is neither a web address nor a folder, and cannot be an allowed origin.")
                    .arg(entry));
    }
}

bool OriginPolicy::allowsUrl(const QUrl &url) const
{
    // Servers differ in what they decode before they resolve "..", so no spelling of it passes.
    static const QRegularExpression climbs(R"((^|[/\\])\.\.([/\\;]|$)|%2[eEfF]|%5[cC])");
    const QString path = url.path(QUrl::FullyDecoded);
    return url.userInfo().isEmpty() && !path.contains(climbs) &&
           std::any_of(m_prefixes.begin(), m_prefixes.end(), [&](const QUrl &prefix) {
               return net::haveSameOrigin(url, prefix) &&
                      (path + '/')
                          .startsWith(withoutTrailingSlash(prefix.path(QUrl::FullyDecoded)) + '/');
           });
}

bool OriginPolicy::allows(const QString &origin) const
{
    const QString path = realPathOf(origin);
    if (path.isEmpty())
        return allowsUrl(QUrl(origin));
    return std::any_of(m_folders.begin(), m_folders.end(),
                       [&path](const QString &folder) { return path.startsWith(folder); });
}

QString OriginPolicy::fetch(const QString &origin, const QString &folder,
                            const std::stop_token &stop) const
{
    const QString path = realPathOf(origin);
    QString copy = folder + '/' + safeFileName(path.isEmpty() ? QUrl(origin).fileName() : path);
    if (path.isEmpty()) {
        net::download(
            QUrl(origin), copy, [this](const QUrl &url) { return allowsUrl(url); }, stop);
        return copy;
    }
    if (!allows(path))
        throw Error(Tr::tr("Fetching %1 has not been allowed.").arg(origin));
    if (const QFileInfo file(path); !file.isFile() || file.size() > net::DownloadLimits().bytes)
        throw Error(Tr::tr("%1 is missing, is not a file, or is larger than 4 GB.").arg(origin));
    copyFile(path, copy);
    return copy;
}

QString safeFileName(const QString &name)
{
    static const QRegularExpression unsafe(R"(\A.*[/\\]|[\x00-\x1f])",
                                           QRegularExpression::DotMatchesEverythingOption);
    const QString plain = QString(name).remove(unsafe).right(60);
    return plain.isEmpty() || plain.startsWith('.') ? "file" + plain : plain;
}

} // namespace recto
