#include "core/publish/site/SftpFiles.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"

#include <QBuffer>
#include <QDir>

namespace recto {

SftpFiles::SftpFiles(const SiteSettings &site, const KeyPair &secrets,
                     const net::Patience &patience)
    : m_site(site)
    , m_pool(SftpPool::of(site, secrets))
    , m_patience(patience)
    , m_root(QUrl(site.location).path())
{
    // A server starts in the user's home.
    if (m_root == "/~" || m_root.startsWith("/~/"))
        m_root.replace(0, 2, ".");
    m_root = QDir::cleanPath(m_root);
}

QString SftpFiles::pathOf(const QString &place) const
{
    return QDir::cleanPath(m_root + '/' + place);
}

void SftpFiles::connected(const std::function<void(SftpConnection &)> &work) const
{
    constexpr int mostAttempts = 3;
    for (int attempt = 1;; ++attempt) {
        try {
            m_pool->use(m_patience, work);
            return;
        } catch (const net::NoAnswer &error) {
            if (attempt >= std::min(mostAttempts, m_patience.attempts))
                throw;
            if (m_patience.onRetry)
                m_patience.onRetry(error.message());
            m_patience.wait(m_patience.firstDelay * attempt);
        }
    }
}

void SftpFiles::check() const
{
    connected([this](SftpConnection &connection) {
        // The folder itself can be made, but a missing parent is a mistake.
        const SftpConnection::Entry root = connection.entryAt(m_root);
        if (root == SftpConnection::Entry::File ||
            (root == SftpConnection::Entry::None &&
             connection.entryAt(pathOf("..")) != SftpConnection::Entry::Folder))
            throw net::Interruption(
                Tr::tr("%1 has no folder %2.").arg(QUrl(m_site.location).host(), m_root));
    });
}

QHash<QString, qint64> SftpFiles::sizesOf(const QStringList &places) const
{
    QStringList paths;
    for (const QString &place : places)
        paths.append(pathOf(place));
    QHash<QString, qint64> byPath;
    connected([&](SftpConnection &connection) { byPath = connection.sizesOf(paths); });
    QHash<QString, qint64> sizes;
    for (qsizetype index = 0; index < places.size(); ++index) {
        if (byPath.contains(paths[index]))
            sizes.insert(places[index], byPath[paths[index]]);
    }
    return sizes;
}

QStringList SftpFiles::namesIn(const QString &folder) const
{
    QStringList names;
    connected([&](SftpConnection &connection) { names = connection.namesIn(pathOf(folder)); });
    return names;
}

std::optional<QByteArray> SftpFiles::read(const QString &place) const
{
    std::optional<QByteArray> bytes;
    connected([&](SftpConnection &connection) { bytes = connection.read(pathOf(place)); });
    return bytes;
}

void SftpFiles::makeFoldersFor(SftpConnection &connection, const QString &place) const
{
    const QStringList steps = place.split('/');
    for (qsizetype depth = 0; depth < steps.size(); ++depth) {
        const QString folder = pathOf(steps.first(depth).join('/'));
        if (const std::scoped_lock lock(m_mutex); m_folders.contains(folder))
            continue;
        connection.makeFolder(folder);
        const std::scoped_lock lock(m_mutex);
        m_folders.insert(folder);
    }
}

void SftpFiles::upload(QIODevice &content, const QString &place, Kind kind) const
{
    if (!content.open(QIODevice::ReadOnly))
        throw ReadError(place, content.errorString());
    connected([&](SftpConnection &connection) {
        const QString path = pathOf(place);
        content.seek(0);
        makeFoldersFor(connection, place);
        connection.write(kind == Kind::Tile ? path : path + ".part", content);
        if (kind != Kind::Tile)
            connection.replace(path + ".part", path);
    });
}

void SftpFiles::write(const QString &place, const QByteArray &bytes, Kind kind) const
{
    QBuffer content;
    content.setData(bytes);
    upload(content, place, kind);
}

void SftpFiles::copy(const QString &path, const QString &place) const
{
    QFile content(path);
    upload(content, place, Kind::Unchanging);
}

void SftpFiles::remove(const QString &place) const
{
    connected([&](SftpConnection &connection) {
        connection.removeFile(pathOf(place));
        if (!place.endsWith("/default.jpg"))
            connection.removeFile(pathOf(place) + ".part");
        QString folder = place.section('/', 0, -2);
        while (!folder.isEmpty() && connection.removeFolder(pathOf(folder)))
            folder = folder.section('/', 0, -2);
    });
    const std::scoped_lock lock(m_mutex);
    m_folders.clear();
}

} // namespace recto
