#pragma once

#include "tests/support/Desk.h"

#include <QImage>

namespace recto::test {

/// OpenSSH, as tests/support/ssh-server.sh starts it.
class SshServer
{
public:
    /// `settings` are lines for sshd_config, which override the usual ones.
    explicit SshServer(const QStringList &settings = {});
    ~SshServer();
    Q_DISABLE_COPY_MOVE(SshServer)

    QString path(const QString &name) const { return m_folder.filePath(name); }
    QString fingerprint() const { return m_fingerprint; }
    QString password() const;

    quint16 port() const { return m_port; }

    /// Of the folder path("home/www").
    QString location() const;

private:
    QTemporaryDir m_folder;
    QProcess m_process;
    quint16 m_port;
    QString m_fingerprint;
};

/// Three pages of 600 × 750, whose quarters are turned by 0, 90 and 180 degrees. The chapter
/// "Ferns" starts on the second, and the third has "Pteridium" in its upper left quarter.
QString saveBookWithChapters(const QString &path);

/// What tests/browser/visit.mjs saw. Throws Error if it did not get through.
QJsonObject visit(const QString &link, const QJsonObject &wishes = {});

/// The page within one of a visit's views, without the viewer's margins.
QImage pageIn(const QJsonValue &view);

/// Empty if a browser with just this link shows that book, opens its chapter and finds its word.
QString faultsInReading(const QString &link, const QStringList &allowedUrls);

/// The places that an item's page or manifest refers to, and that a site's folder lacks.
QStringList missingFrom(const QString &folder, const QString &baseUrl, const QString &item);

} // namespace recto::test
