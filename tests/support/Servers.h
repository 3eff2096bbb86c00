#pragma once

#include "core/net/HttpClient.h"
#include "core/publish/Secrets.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>

namespace recto::test {

net::Answer get(const QString &url, const QMap<QByteArray, QByteArray> &headers = {});

/// Sends bytes as they are, and returns all that comes back before the server closes.
QByteArray rawExchange(const QString &url, const QByteArray &request);

/// The first line that a process prints.
QString firstLineOf(QProcess &process);

/// The first of `count` loopback ports in a row that nothing listens on.
quint16 freePorts(int count = 1);

/// The stand-in of tests/support/dlcs, in a process of its own.
class StandInDlcs
{
public:
    explicit StandInDlcs(const QStringList &arguments = {});
    ~StandInDlcs();
    Q_DISABLE_COPY_MOVE(StandInDlcs)

    QString url() const { return m_url; }

    /// Where it delivers, to requests without a key.
    QString publicUrl() const { return set({}).value("publicUrl").toString(); }
    QString storeUrl() const { return set({}).value("storeUrl").toString(); }
    Destination destination(Route route = Route::Direct) const;
    static Secrets secrets() { return {{"the-key", "the-secret"}}; }

    /// The options of `recto submit` for destination(), and the variables with the key.
    QStringList options(Route route = Route::Direct) const;
    static QMap<QString, QString> variables();

    /// See tests/support/dlcs for the settings. Returns the state.
    QJsonObject set(const QJsonObject &settings) const;

    /// By id, each with `sha256`, `contentType` and `ingests` too.
    QJsonObject assets() const { return set({}).value("assets").toObject(); }
    QJsonValue asset(const QString &id) const { return assets().value(id); }

    /// The requests so far with this method whose path holds `pathPart`.
    QJsonArray requests(const QString &method, const QString &pathPart = {}) const;

private:
    QTemporaryDir m_origins;
    QProcess m_process;
    QString m_url;
};

/// OpenStack Swift's S3 layer, with the one bucket "masters".
class S3Server
{
public:
    S3Server();
    ~S3Server();
    Q_DISABLE_COPY_MOVE(S3Server)

    QString endpoint() const { return m_endpoint; }
    static KeyPair key() { return {"test:tester", "testing"}; }
    Destination destination(const StandInDlcs &dlcs, S3Origin origin) const;

    /// Lets anyone read the bucket, and returns where.
    QString openToAll() const;

    /// A signed request; `target` follows the bucket's name.
    net::Answer send(const QByteArray &method, const QString &target,
                     const QByteArray &body = {}) const;
    QString log() const;

private:
    QTemporaryDir m_folder;
    QProcess m_process;
    QString m_endpoint;
};

/// Python's plain web server over a folder, on loopback.
class WebHost
{
public:
    explicit WebHost(const QString &folder);
    ~WebHost();
    Q_DISABLE_COPY_MOVE(WebHost)

    QString url() const { return m_url; }

private:
    QProcess m_process;
    QString m_url;
};

} // namespace recto::test
