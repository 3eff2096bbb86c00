#include "ui/viewer/Fetcher.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Urls.h"

#include <QNetworkReply>

namespace recto::ui {
namespace {

constexpr qint64 mostAnswerBytes = 128 << 20;

QString failureOf(QNetworkReply &reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status < 400)
        return reply.errorString();
    const bool explains =
        reply.header(QNetworkRequest::ContentTypeHeader).toString().startsWith("text/plain");
    const QString reason =
        explains ? QString::fromUtf8(reply.read(500)).trimmed()
                 : reply.attribute(QNetworkRequest::HttpReasonPhraseAttribute).toString();
    return QString("%1 (%2)").arg(reason, QString::number(status));
}

} // namespace

QNetworkReply *Fetcher::get(const QString &url,
                            const std::function<void(const QByteArray &)> &onBytes,
                            const OnError &onError)
{
    // Qt would read file: and qrc: URLs too, and these come from other people's manifests.
    QNetworkRequest request(isWebAddress(QUrl(url).toString(QUrl::FullyEncoded)) ? QUrl(url)
                                                                                 : QUrl());
    request.setTransferTimeout(60'000);
    QNetworkReply *reply = m_network.get(request);
    connect(reply, &QNetworkReply::downloadProgress, reply, [reply](qint64 received) {
        if (received > mostAnswerBytes)
            reply->abort();
    });
    connect(reply, &QNetworkReply::finished, reply, [reply, onBytes, onError] {
        reply->deleteLater();
        if (reply->error() == QNetworkReply::NoError)
            onBytes(reply->readAll());
        else
            onError(failureOf(*reply));
    });
    return reply;
}

QNetworkReply *Fetcher::getJson(const QString &url,
                                const std::function<void(const QJsonObject &)> &onJson,
                                const OnError &onError)
{
    const auto parse = [onJson, onError](const QByteArray &bytes) {
        try {
            onJson(jsonObject(bytes));
        } catch (const Error &error) {
            onError(error.message());
        }
    };
    return get(url, parse, onError);
}

void Fetcher::cancel(QNetworkReply *reply)
{
    if (!reply || reply->isFinished())
        return;
    disconnect(reply, &QNetworkReply::finished, reply, nullptr);
    reply->abort();
    reply->deleteLater();
}

} // namespace recto::ui
