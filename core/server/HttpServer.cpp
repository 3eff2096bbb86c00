#include "core/server/HttpServer.h"

#include "core/base/Failure.h"
#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"

#include <QRegularExpression>
#include <QTemporaryFile>
#include <QUrl>

#include <microhttpd.h>

#include <cstring>

namespace recto::http {
namespace {

constexpr unsigned mostConnections = 128;
constexpr unsigned idleSeconds = 30;
constexpr size_t connectionMemory = 32 << 10; ///< The request line and headers must fit in it.

using MhdResponse = std::unique_ptr<MHD_Response, decltype(&MHD_destroy_response)>;

/// One request, from its headers to its answer.
struct Exchange {
    Request request;
    BodyAllowance allowance;
    std::unique_ptr<QTemporaryFile> body;
    std::optional<Response> refusal;
};

Request requestOf(MHD_Connection *connection, const char *method, const char *url)
{
    Request request{.method = method};
    for (const QByteArray &segment : QByteArray(url).split('/').mid(1))
        request.path.append(QUrl::fromPercentEncoding(segment));
    const MHD_KeyValueIterator collect = [](void *context, MHD_ValueKind kind, const char *name,
                                            const char *value) {
        auto &target = *static_cast<Request *>(context);
        if (kind == MHD_HEADER_KIND)
            target.headers.insert(QByteArray(name).toLower(), value);
        else
            target.query.insert(QUrl::fromPercentEncoding(name), QUrl::fromPercentEncoding(value));
        return MHD_YES;
    };
    MHD_get_connection_values(connection, MHD_HEADER_KIND, collect, &request);
    MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, collect, &request);

    static const QRegularExpression loopback(R"(\A(127\.0\.0\.1|localhost)(:[0-9]{1,5})?\z)");
    if (const QString host = request.headers.value("host").toLower(); host.contains(loopback))
        request.origin = "http://" + host;
    return request;
}

/// Narrows `first` and `length` to the one range asked for. Other forms get the whole file.
void applyRange(const Request &request, qint64 &first, qint64 &length, Response &response)
{
    static const QRegularExpression oneRange(R"(\Abytes=([0-9]{0,18})-([0-9]{0,18})\z)");
    const QRegularExpressionMatch match = oneRange.match(request.headers.value("range"));
    const QByteArray condition = request.headers.value("if-range");
    if (!match.hasMatch() || match.captured(1) + match.captured(2) == "" ||
        (!condition.isEmpty() &&
         !response.headers.contains(std::pair(QByteArray("ETag"), condition))))
        return;

    const qint64 size = length;
    qint64 last = size - 1;
    if (match.captured(1).isEmpty()) {
        first = std::max<qint64>(0, size - match.captured(2).toLongLong());
    } else {
        first = match.captured(1).toLongLong();
        last = match.captured(2).isEmpty() ? last : std::min(last, match.captured(2).toLongLong());
    }
    length = std::max<qint64>(0, last - first + 1);
    response.status = length > 0 ? MHD_HTTP_PARTIAL_CONTENT : MHD_HTTP_RANGE_NOT_SATISFIABLE;
    const QString range = length > 0 ? QString("%1-%2").arg(first).arg(last) : "*";
    response.headers.emplace_back("Content-Range",
                                  QString("bytes %1/%2").arg(range).arg(size).toLatin1());
}

MHD_Response *streamOf(const Request &request, Response &response)
{
    struct Stream {
        QFile file;
        qint64 first = 0;
    };
    auto stream = std::make_unique<Stream>();
    stream->file.setFileName(response.file);
    if (!stream->file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throw ReadError(response.file, stream->file.errorString());
    qint64 length = stream->file.size();
    applyRange(request, stream->first, length, response);
    response.headers.emplace_back("Accept-Ranges", "bytes");

    const MHD_ContentReaderCallback read = [](void *context, uint64_t position, char *buffer,
                                              size_t most) -> ssize_t {
        auto &[file, first] = *static_cast<Stream *>(context);
        const qint64 count =
            file.seek(first + qint64(position)) ? file.read(buffer, qint64(most)) : 0;
        return count > 0 ? count : MHD_CONTENT_READER_END_WITH_ERROR;
    };
    return MHD_create_response_from_callback(
        length, 256 << 10, read, stream.release(),
        [](void *context) { delete static_cast<Stream *>(context); });
}

MHD_Result send(MHD_Connection *connection, const Request &request, Response response)
{
    const MhdResponse answer(
        response.file.isEmpty()
            ? MHD_create_response_from_buffer(response.body.size(),
                                              const_cast<char *>(response.body.constData()),
                                              MHD_RESPMEM_MUST_COPY)
            : streamOf(request, response),
        MHD_destroy_response);
    response.headers.emplace_back("X-Content-Type-Options", "nosniff");
    // No user's file may run as a page, and nothing may tell another site the address it came from.
    if (std::none_of(response.headers.cbegin(), response.headers.cend(),
                     [](const auto &header) { return header.first == "Content-Security-Policy"; }))
        response.headers.emplace_back("Content-Security-Policy", "script-src 'none'");
    response.headers.emplace_back("Referrer-Policy", "no-referrer");
    for (const auto &[name, value] : std::as_const(response.headers))
        MHD_add_response_header(answer.get(), name, value);
    return MHD_queue_response(connection, response.status, answer.get());
}

Response tooLarge(const BodyAllowance &allowance)
{
    return allowance.refusal(
        MHD_HTTP_CONTENT_TOO_LARGE,
        Tr::tr("The body may have %1 bytes at most.").arg(allowance.mostBytes));
}

/// An answer that need not wait for the body, if there is one.
std::optional<Response> admit(Handler &handler, Exchange &exchange)
{
    if (exchange.request.origin.isEmpty())
        return Response::text(MHD_HTTP_FORBIDDEN,
                              Tr::tr("This server answers only to 127.0.0.1 and localhost."));
    const std::variant<BodyAllowance, Response> verdict = handler.admit(exchange.request);
    if (const auto *response = std::get_if<Response>(&verdict))
        return *response;
    exchange.allowance = std::get<BodyAllowance>(verdict);
    if (exchange.request.headers.value("content-length").toLongLong() >
        exchange.allowance.mostBytes)
        return tooLarge(exchange.allowance);
    if (exchange.allowance.mostBytes > 0) {
        exchange.body =
            std::make_unique<QTemporaryFile>(exchange.allowance.folder + "/body-XXXXXX");
        if (!exchange.body->open())
            return exchange.allowance.refusal(
                MHD_HTTP_INSUFFICIENT_STORAGE,
                WriteError(exchange.allowance.folder, exchange.body->errorString()).message());
        exchange.request.bodyFile = exchange.body->fileName();
    }
    return std::nullopt;
}

/// libmicrohttpd cannot answer in the middle of a body, so the rest of a refused one is dropped.
void receive(Exchange &exchange, const char *data, qint64 size)
{
    if (exchange.refusal)
        return;
    if (!exchange.body || exchange.body->pos() + size > exchange.allowance.mostBytes) {
        exchange.refusal = tooLarge(exchange.allowance);
    } else if (exchange.body->write(data, size) != size || !exchange.body->flush()) {
        exchange.refusal = exchange.allowance.refusal(
            MHD_HTTP_INSUFFICIENT_STORAGE,
            WriteError(exchange.allowance.folder, whyWriteFailed(*exchange.body)).message());
    }
    if (exchange.refusal)
        exchange.body.reset();
}

MHD_Result onRequest(void *context, MHD_Connection *connection, const char *url, const char *method,
                     const char *, const char *data, size_t *size, void **state)
{
    auto &handler = *static_cast<Handler *>(context);
    try {
        if (!*state) {
            auto *exchange = new Exchange{requestOf(connection, method, url)};
            *state = exchange;
            const std::optional<Response> early = admit(handler, *exchange);
            return early ? send(connection, exchange->request, *early) : MHD_YES;
        }
        auto &exchange = *static_cast<Exchange *>(*state);
        if (*size > 0) {
            receive(exchange, data, qint64(std::exchange(*size, 0)));
            return MHD_YES;
        }
        return send(connection, exchange.request,
                    exchange.refusal ? *exchange.refusal : handler.handle(exchange.request));
    } catch (const std::exception &error) {
        return send(connection, {},
                    Response::text(MHD_HTTP_INTERNAL_SERVER_ERROR, messageOf(error)));
    }
}

void onCompleted(void *, MHD_Connection *, void **state, MHD_RequestTerminationCode)
{
    delete static_cast<Exchange *>(std::exchange(*state, nullptr));
}

size_t keepEscapes(void *, MHD_Connection *, char *text)
{
    return std::strlen(text);
}

} // namespace

Server::Server(quint16 port, Handler &handler)
    : m_daemon(nullptr, MHD_stop_daemon)
{
    const QByteArray address = platform::loopbackSocketAddress(port);
    m_daemon.reset(MHD_start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_INTERNAL_POLLING_THREAD | MHD_USE_AUTO |
            MHD_USE_ITC,
        port, nullptr, nullptr, onRequest, &handler, MHD_OPTION_SOCK_ADDR, address.constData(),
        MHD_OPTION_CONNECTION_LIMIT, mostConnections, MHD_OPTION_CONNECTION_TIMEOUT, idleSeconds,
        MHD_OPTION_CONNECTION_MEMORY_LIMIT, connectionMemory, MHD_OPTION_NOTIFY_COMPLETED,
        onCompleted, nullptr, MHD_OPTION_UNESCAPE_CALLBACK, keepEscapes, nullptr, MHD_OPTION_END));
    if (!m_daemon)
        throw Error(Tr::tr("Cannot listen on port %1: %2. Choose another port.")
                        .arg(QString::number(port), qt_error_string()));
}

quint16 Server::port() const
{
    return MHD_get_daemon_info(m_daemon.get(), MHD_DAEMON_INFO_BIND_PORT)->port;
}

QString reasonPhraseOf(int status)
{
    return MHD_get_reason_phrase_for(status);
}

} // namespace recto::http
