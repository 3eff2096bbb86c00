#include "core/server/Http.h"

#include "core/base/Json.h"

#include <QCryptographicHash>

namespace recto::http {

Response Response::of(const QByteArray &body, const QString &mediaType)
{
    return Response{.body = body}.with("Content-Type", mediaType);
}

Response Response::ofFile(const QString &path, const QString &mediaType)
{
    return Response{.file = path}.with("Content-Type", mediaType);
}

Response Response::json(const QJsonObject &json, int status, const QString &mediaType)
{
    return Response{.status = status, .body = compactJson(json)}.with("Content-Type", mediaType);
}

Response Response::text(int status, const QString &reason)
{
    return Response{.status = status, .body = reason.toUtf8() + '\n'}.with(
        "Content-Type", "text/plain; charset=utf-8");
}

Response Response::redirect(int status, const QString &location)
{
    return Response{.status = status}.with("Location", location);
}

Response &&Response::with(const QByteArray &name, const QString &value) &&
{
    headers.append({name, value.toUtf8()});
    return std::move(*this);
}

Response linkedData(const Request &request, const QJsonObject &json, const QString &context,
                    bool ldByDefault)
{
    const QByteArray accepted = request.headers.value("accept");
    const bool isLd = accepted.contains("application/ld+json") ||
                      (ldByDefault && !accepted.contains("application/json"));
    Response response = Response::json(
        json, 200, isLd ? "application/ld+json;profile=\"" + context + '"' : "application/json");
    const QString tag = entityTagOf(response.body + (isLd ? "ld" : ""));
    return Response(hasCurrentCopy(request, tag) ? Response{.status = 304} : response)
        .with("ETag", tag)
        .with("Vary", "Accept");
}

QString entityTagOf(const QByteArray &identity)
{
    return '"' + QCryptographicHash::hash(identity, QCryptographicHash::Sha1).toHex() + '"';
}

bool hasCurrentCopy(const Request &request, const QString &entityTag)
{
    const QByteArray known = request.headers.value("if-none-match");
    return known == "*" || known.contains(entityTag.toLatin1());
}

} // namespace recto::http
