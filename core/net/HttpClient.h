#pragma once

#include "core/base/Error.h"

#include <QHash>
#include <QJsonObject>
#include <QMap>
#include <QUrl>

#include <chrono>
#include <stop_token>

class QIODevice;

namespace recto::net {

/// Stops a whole job, where another Error costs one part of it. Running the job again resumes it.
class Interruption : public Error
{
public:
    using Error::Error;
};

class Cancelled : public Interruption
{
public:
    Cancelled();
};

/// No answer came, which does not mean that the request had no effect.
class NoAnswer : public Interruption
{
public:
    using Interruption::Interruption;
};

/// A request's body: some bytes, then a file streamed as base64, then more bytes.
struct Body {
    QByteArray head;
    QString base64File;
    QByteArray tail;
};

struct Call {
    QByteArray method = "GET";
    QUrl url;
    QMap<QByteArray, QByteArray> headers;
    Body body;
    std::chrono::seconds longestSilence{150}; ///< A DLCS ingests for up to 100 s before it answers.
    std::optional<std::chrono::seconds> longestTime;
    qint64 mostAnswerBytes = 64 << 20;
    QIODevice *sink = nullptr;         ///< Takes a 200's body in place of Answer::body.
    std::optional<qint64> enoughBytes; ///< With this much of the body, the rest is not waited for.
    bool keepsCookies = true;
};

struct Answer {
    int status = 0;
    QHash<QByteArray, QByteArray> headers; ///< By lower-case name.
    QByteArray body;

    bool isSuccess() const { return status / 100 == 2; }
    bool isRedirect() const { return status / 100 == 3 && headers.contains("location"); }
    QJsonObject json() const;
};

/// Sends once and waits; never from the GUI thread. It verifies TLS, uses the system's proxies and
/// follows no redirect, so headers go to the URL's host alone. Throws Interruption or Error.
Answer send(const Call &call, const std::stop_token &stop = {});

bool isLoopback(const QUrl &url);
bool haveSameOrigin(const QUrl &left, const QUrl &right);

/// Whether what is sent there could be read on the way.
bool isExposed(const QUrl &url);

} // namespace recto::net
