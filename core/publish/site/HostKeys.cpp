#include "core/publish/site/HostKeys.h"

#include "core/base/Settings.h"
#include "core/base/Tr.h"

namespace recto {

UnknownHostKey::UnknownHostKey(const QString &hostAndPort, const QString &keyFingerprint)
    : Interruption(
          Tr::tr("The key of %1 is not known yet, so nothing was sent. Its fingerprint is %2. If "
                 "the server's administrator confirms that, accept it once (--host-key).")
              .arg(hostAndPort, keyFingerprint))
    , server(hostAndPort)
    , fingerprint(keyFingerprint)
{
}

QString serverOf(const QString &sftpLocation)
{
    return QUrl(sftpLocation).adjusted(QUrl::RemoveUserInfo).authority();
}

QString trustedHostKeyOf(const QString &server)
{
    return settings::read("hostKeys").toObject().value(server).toString();
}

void trustHostKey(const QString &server, const QString &fingerprint)
{
    QJsonObject keys = settings::read("hostKeys").toObject();
    keys[server] = fingerprint;
    settings::write("hostKeys", keys);
}

} // namespace recto
