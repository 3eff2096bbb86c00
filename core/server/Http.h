#pragma once

#include "core/base/Error.h"

#include <QHash>
#include <QJsonObject>

namespace recto::http {

struct Request {
    QByteArray method;
    QStringList path; ///< Split first and then decoded, once: "%2F" is a slash within a segment.
    QHash<QString, QString> query;
    QHash<QByteArray, QByteArray> headers; ///< By lower-case name.
    QString origin;                        ///< As in "http://127.0.0.1:8000".
    QString bodyFile;                      ///< Where the body is, until the answer has been made.

    bool isRead() const { return method == "GET" || method == "HEAD"; }
};

struct Response {
    int status = 200;
    QList<std::pair<QByteArray, QByteArray>> headers;
    QByteArray body;
    QString file; ///< Streamed in place of `body`, with Range requests honoured.

    static Response of(const QByteArray &body, const QString &mediaType);
    static Response ofFile(const QString &path, const QString &mediaType);
    static Response json(const QJsonObject &json, int status = 200,
                         const QString &mediaType = "application/json");
    static Response text(int status, const QString &reason);
    static Response redirect(int status, const QString &location);

    Response &&with(const QByteArray &name, const QString &value) &&;
};

/// Ends a request with this status and reason.
class Refusal : public Error
{
public:
    Refusal(int code, const QString &reason)
        : Error(reason)
        , status(code)
    {
    }

    int status;
};

/// JSON-LD with its context as profile, unless the client prefers plain JSON. Without a
/// preference, `ldByDefault` decides.
Response linkedData(const Request &request, const QJsonObject &json, const QString &context,
                    bool ldByDefault);

/// A strong entity tag for content that `identity` decides.
QString entityTagOf(const QByteArray &identity);
bool hasCurrentCopy(const Request &request, const QString &entityTag);

} // namespace recto::http
