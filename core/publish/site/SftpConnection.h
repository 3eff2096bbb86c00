#pragma once

#include "core/net/HttpClient.h"
#include "core/publish/site/SiteSettings.h"

#include <memory>

class QIODevice;
struct ssh_session_struct;
struct sftp_session_struct;

namespace recto {

/// One login to an SFTP server, for one thread at a time. Throws net::NoAnswer if the connection
/// is lost, and otherwise net::Interruption.
class SftpConnection
{
public:
    /// Verifies the host's key, and then tries the key file, the agent, the usual keys and
    /// `secret`.
    SftpConnection(const SiteSettings &site, const QString &secret);

    enum class Entry { None, File, Folder };

    Entry entryAt(const QString &path);
    std::optional<QByteArray> read(const QString &path);
    void write(const QString &path, QIODevice &content, const std::stop_token &stop);

    /// In one step where the server can do that, as OpenSSH can.
    void replace(const QString &from, const QString &to);

    /// Each does nothing if it is so already.
    void makeFolder(const QString &path);
    void removeFile(const QString &path);

    /// Returns false if it is not empty, or not there.
    bool removeFolder(const QString &path);

private:
    void verifyHost();
    void logIn(const SiteSettings &site, const QByteArray &secret);
    bool tryKeyFile(const QString &path, const QByteArray &passphrase);
    bool tryPassword(const QByteArray &password);
    void renameOver(const QString &from, const QString &to);
    bool isMissing() const;
    net::NoAnswer lostConnection(const QString &reason) const;
    net::Interruption refusal(const QString &path, const QString &reason) const;
    [[noreturn]] void fail(const QString &path) const;

    QString m_server;
    std::unique_ptr<ssh_session_struct, void (*)(ssh_session_struct *)> m_ssh;
    std::unique_ptr<sftp_session_struct, void (*)(sftp_session_struct *)> m_sftp;
};

} // namespace recto
