#pragma once

#include "core/publish/site/FileStore.h"
#include "core/publish/site/SftpConnection.h"

#include <QSet>

#include <mutex>

namespace recto {

/// A folder on an SFTP server. Each thread that uses it at once has a connection of its own.
class SftpFiles : public FileStore
{
public:
    SftpFiles(const SiteSettings &site, const QString &secret, const net::Patience &patience);

    void check() const override;
    bool has(const QString &place) const override;
    std::optional<QByteArray> read(const QString &place) const override;
    void write(const QString &place, const QByteArray &bytes, Kind kind) const override;
    void copy(const QString &path, const QString &place) const override;
    void remove(const QString &place) const override;

private:
    /// Does it again over a new connection if that one is lost.
    void connected(const std::function<void(SftpConnection &)> &work) const;
    void upload(QIODevice &content, const QString &place, Kind kind) const;
    void makeFoldersFor(SftpConnection &connection, const QString &place) const;
    QString pathOf(const QString &place) const;

    SiteSettings m_site;
    QString m_secret;
    net::Patience m_patience;
    QString m_root;
    mutable std::mutex m_mutex;
    mutable std::vector<std::unique_ptr<SftpConnection>> m_idle;
    mutable QSet<QString> m_folders; ///< Known to exist.
};

} // namespace recto
