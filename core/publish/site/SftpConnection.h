#pragma once

#include "core/net/Retry.h"
#include "core/publish/Secrets.h"
#include "core/publish/site/SocketWatchdog.h"

#include <memory>

class QIODevice;
struct ssh_session_struct;
struct sftp_session_struct;

namespace recto {

/// An SFTP server was reached, and did not let the user in.
class LoginRefused : public net::Interruption
{
public:
    using Interruption::Interruption;
};

/// One login to an SFTP server, for one thread at a time. Throws net::NoAnswer if the connection
/// is lost or falls silent, and otherwise net::Interruption.
class SftpConnection
{
public:
    /// Verifies the host's key, and then logs in.
    SftpConnection(const SiteSettings &site, const KeyPair &secrets, const net::Patience &patience);
    ~SftpConnection();
    Q_DISABLE_COPY_MOVE(SftpConnection)

    /// In place of the token that it was given before. A stop ends the connection.
    void stopOn(const std::stop_token &stop) { m_watchdog.cutOn(stop); }
    bool wasCut() const { return m_watchdog.cut() != SocketWatchdog::Cut::None; }

    enum class Entry { None, File, Folder };

    Entry entryAt(const QString &path);

    /// In bytes, of those that are there. It asks for many at a time.
    QHash<QString, qint64> sizesOf(const QStringList &paths);

    /// None if there is no such folder.
    QStringList namesIn(const QString &folder);
    std::optional<QByteArray> read(const QString &path);
    void write(const QString &path, QIODevice &content);

    /// In one step where the server can do that, as OpenSSH can.
    void replace(const QString &from, const QString &to);

    /// Each does nothing if it is so already.
    void makeFolder(const QString &path);
    void removeFile(const QString &path);

    /// Returns false if it is not empty, or not there.
    bool removeFolder(const QString &path);

private:
    void configure(const QUrl &url);
    void verifyHost();
    void logIn(const SiteSettings &site, const KeyPair &secrets);
    QByteArray receive(quint32 count);
    QByteArrayList exchange(quint8 type, const QList<QByteArrayList> &requests);
    void renameOver(const QString &from, const QString &to);
    bool isMissing() const;
    [[noreturn]] void failToReach(const QString &reason) const;
    net::Interruption refusal(const QString &path, const QString &reason) const;
    [[noreturn]] void fail(const QString &path) const;

    QString m_server;
    std::chrono::milliseconds m_longestSilence;
    SocketWatchdog m_watchdog;
    std::unique_ptr<ssh_session_struct, void (*)(ssh_session_struct *)> m_ssh;
    std::unique_ptr<sftp_session_struct, void (*)(sftp_session_struct *)> m_sftp;
};

} // namespace recto
