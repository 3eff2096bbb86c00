#pragma once

#include "core/net/HttpClient.h"

namespace recto {

/// An SFTP server's key is neither in known_hosts nor one that the curator has accepted.
class UnknownHostKey : public net::Interruption
{
public:
    UnknownHostKey(const QString &hostAndPort, const QString &keyFingerprint);

    QString server;
    QString fingerprint; ///< As ssh prints it: "SHA256:…".
};

// Kept in the settings, by a site's host and port. These throw Error.
QString serverOf(const QString &sftpLocation);
QString trustedHostKeyOf(const QString &server);
void trustHostKey(const QString &server, const QString &fingerprint);

} // namespace recto
