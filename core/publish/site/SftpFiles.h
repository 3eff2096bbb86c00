#pragma once

#include "core/publish/site/FileStore.h"
#include "core/publish/site/SftpPool.h"

#include <QSet>

#include <mutex>

namespace recto {

/// A folder on an SFTP server.
class SftpFiles : public FileStore
{
public:
    SftpFiles(const SiteSettings &site, const KeyPair &secrets, const net::Patience &patience);

    void check() const override;
    QHash<QString, qint64> sizesOf(const QStringList &places) const override;
    QStringList namesIn(const QString &folder) const override;
    std::optional<QByteArray> read(const QString &place) const override;
    void write(const QString &place, const QByteArray &bytes, Kind kind) const override;
    void copy(const QString &path, const QString &place) const override;
    void remove(const QString &place) const override;

private:
    /// Does it again over a new connection if that one is lost or falls silent.
    void connected(const std::function<void(SftpConnection &)> &work) const;
    void upload(QIODevice &content, const QString &place, Kind kind) const;
    void makeFoldersFor(SftpConnection &connection, const QString &place) const;
    QString pathOf(const QString &place) const;

    SiteSettings m_site;
    std::shared_ptr<SftpPool> m_pool;
    net::Patience m_patience;
    QString m_root;
    mutable std::mutex m_mutex;
    mutable QSet<QString> m_folders; ///< Known to exist.
};

} // namespace recto
