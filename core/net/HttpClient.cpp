#include "core/net/HttpClient.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QEventLoop>
#include <QFile>
#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkProxyFactory>
#include <QNetworkReply>
#include <QThreadStorage>
#include <QTimer>

namespace recto::net {
namespace {

/// It cannot be rewound, which keeps Qt from quietly sending a request again when a connection
/// drops: only the caller can tell whether that is safe.
class BodyStream : public QIODevice
{
public:
    explicit BodyStream(const Body &body)
        : m_pending(body.head)
        , m_file(body.base64File)
        , m_tail(body.tail)
    {
        if (!body.base64File.isEmpty() && !m_file.open(QIODevice::ReadOnly))
            throw ReadError(body.base64File, m_file.errorString());
        m_left =
            m_pending.size() + (m_file.isOpen() ? (m_file.size() + 2) / 3 * 4 : 0) + m_tail.size();
        QIODevice::open(QIODevice::ReadOnly | QIODevice::Unbuffered);
    }

    bool isSequential() const override { return true; }
    bool reset() override { return false; }
    qint64 bytesAvailable() const override { return m_left; }

protected:
    qint64 readData(char *data, qint64 most) override
    {
        if (m_offset == m_pending.size()) {
            constexpr qint64 wholeGroups = 3 << 16;
            m_offset = 0;
            m_pending = m_file.isOpen() && !m_file.atEnd() ? m_file.read(wholeGroups).toBase64()
                                                           : std::exchange(m_tail, {});
        }
        const qint64 count = std::min(most, m_pending.size() - m_offset);
        std::copy_n(m_pending.constData() + m_offset, count, data);
        m_offset += count;
        m_left -= count;
        return m_pending.isEmpty() ? -1 : count;
    }

    qint64 writeData(const char *, qint64) override { return -1; }

private:
    QByteArray m_pending;
    qint64 m_offset = 0;
    QFile m_file;
    QByteArray m_tail;
    qint64 m_left = 0;
};

QNetworkAccessManager &managerOfThisThread()
{
    static QThreadStorage<QNetworkAccessManager *> managers;
    if (!managers.hasLocalData()) {
        QNetworkProxyFactory::setUseSystemConfiguration(true);
        managers.setLocalData(new QNetworkAccessManager);
    }
    return *managers.localData();
}

QNetworkRequest requestFor(const Call &call, qint64 length)
{
    QNetworkRequest request(call.url);
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                         QNetworkRequest::ManualRedirectPolicy);
    request.setAttribute(QNetworkRequest::DoNotBufferUploadDataAttribute, true);
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    if (!call.keepsCookies) {
        request.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
        request.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    }
    request.setTransferTimeout(int(std::chrono::milliseconds(call.longestSilence).count()));
    request.setHeader(QNetworkRequest::UserAgentHeader, "Recto/" RECTO_VERSION);
    if (length > 0 || call.method == "PUT" || call.method == "POST")
        request.setHeader(QNetworkRequest::ContentLengthHeader, length);
    for (auto header = call.headers.begin(); header != call.headers.end(); ++header)
        request.setRawHeader(header.key(), header.value());
    return request;
}

[[noreturn]] void throwFailureOf(const QNetworkReply &reply)
{
    const QString host = reply.url().adjusted(QUrl::RemoveUserInfo).authority();
    if (reply.error() == QNetworkReply::SslHandshakeFailedError) {
        throw Interruption(
            Tr::tr("The secure connection to %1 cannot be trusted (%2), so nothing was sent. "
                   "Check the address, or ask its administrator about the certificate.")
                .arg(host, reply.errorString()));
    }
    QString reason = reply.errorString();
    if (reply.error() == QNetworkReply::OperationCanceledError)
        reason = Tr::tr("it took too long");
    else if (reply.error() == QNetworkReply::ContentReSendError ||
             reply.error() == QNetworkReply::NoError)
        reason = Tr::tr("the connection was lost");
    throw NoAnswer(
        Tr::tr("Cannot reach %1: %2. Check the address and your connection, then try again.")
            .arg(host, reason));
}

} // namespace

Cancelled::Cancelled()
    : Interruption(Tr::tr("Stopped. What was finished is kept."))
{
}

QJsonObject Answer::json() const
{
    return jsonObject(body);
}

Answer send(const Call &call, const std::stop_token &stop)
{
    if (stop.stop_requested())
        throw Cancelled();
    BodyStream body(call.body);
    const qint64 length = body.bytesAvailable();
    QNetworkAccessManager &manager = managerOfThisThread();
    const std::unique_ptr<QNetworkReply> reply(
        call.method == "HEAD" ? manager.head(requestFor(call, 0))
                              : manager.sendCustomRequest(requestFor(call, length), call.method,
                                                          length > 0 ? &body : nullptr));

    Answer answer;
    qint64 received = 0;
    bool isSinkFull = false;
    bool hasEnough = false;
    QEventLoop loop;
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, [&] {
        const QByteArray bytes = reply->readAll();
        if (call.sink && reply->attribute(QNetworkRequest::HttpStatusCodeAttribute) == 200)
            isSinkFull = call.sink->write(bytes) != bytes.size();
        else
            answer.body += bytes;
        received += bytes.size();
        hasEnough = call.enoughBytes && received >= *call.enoughBytes;
        if (received > call.mostAnswerBytes || isSinkFull || hasEnough)
            reply->abort();
    });
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    const std::stop_callback onStop(stop, [&reply] {
        QMetaObject::invokeMethod(reply.get(), &QNetworkReply::abort, Qt::QueuedConnection);
    });
    if (call.longestTime)
        QTimer::singleShot(*call.longestTime, reply.get(), &QNetworkReply::abort);
    if (!reply->isFinished())
        loop.exec();

    if (isSinkFull)
        throw WriteError(call.url.fileName(), call.sink->errorString());
    if (received > call.mostAnswerBytes)
        throw Error(Tr::tr("%1 sent more than the limit of %2 MB.")
                        .arg(call.url.host())
                        .arg(call.mostAnswerBytes >> 20));
    answer.status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (answer.status == 0 ||
        (answer.isSuccess() && reply->error() != QNetworkReply::NoError && !hasEnough)) {
        if (stop.stop_requested())
            throw Cancelled();
        throwFailureOf(*reply);
    }
    for (const auto &[name, value] : reply->rawHeaderPairs())
        answer.headers.insert(name.toLower(), value);
    return answer;
}

bool isLoopback(const QUrl &url)
{
    return url.host() == "localhost" || QHostAddress(url.host()).isLoopback();
}

bool haveSameOrigin(const QUrl &left, const QUrl &right)
{
    const int usualPort = left.scheme() == "https" ? 443 : 80;
    return left.scheme() == right.scheme() && left.host() == right.host() &&
           left.port(usualPort) == right.port(usualPort);
}

bool isExposed(const QUrl &url)
{
    return url.scheme() == "http" && !isLoopback(url);
}

} // namespace recto::net
