#pragma once

#include <QJsonObject>
#include <QNetworkAccessManager>

#include <functional>

namespace recto::ui {

/// The viewer's GET requests. They carry no credentials, and their size is limited.
class Fetcher : public QObject
{
    Q_OBJECT

public:
    using OnError = std::function<void(const QString &)>;

    /// Calls back once, unless the reply is cancelled first.
    QNetworkReply *get(const QString &url, const std::function<void(const QByteArray &)> &onBytes,
                       const OnError &onError);

    /// An Error that `onJson` throws goes to `onError` too.
    QNetworkReply *getJson(const QString &url,
                           const std::function<void(const QJsonObject &)> &onJson,
                           const OnError &onError);

    /// Takes null, too.
    static void cancel(QNetworkReply *reply);

private:
    QNetworkAccessManager m_network;
};

} // namespace recto::ui
