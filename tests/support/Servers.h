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
