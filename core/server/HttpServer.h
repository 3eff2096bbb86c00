#pragma once

#include "core/server/Http.h"

#include <memory>
#include <variant>

struct MHD_Daemon;

namespace recto::http {

/// Whether a request may bring a body, and where that goes.
struct BodyAllowance {
    qint64 mostBytes = 0;
    QString folder;
    Response (*refusal)(int status, const QString &reason) = Response::text;
};

/// Called on the connections' threads, many at once. What it throws becomes a 500.
class Handler
{
public:
    Handler() = default;
    virtual ~Handler() = default;
    Q_DISABLE_COPY_MOVE(Handler)

    /// Sees a request before its body is read, and may answer at once.
    virtual std::variant<BodyAllowance, Response> admit(const Request &request) = 0;
    virtual Response handle(const Request &request) = 0;
};

/// An HTTP server on 127.0.0.1, with a thread for each connection. It refuses any other Host, so
/// that a web page cannot reach it by pointing a name of its own there.
class Server
{
public:
    /// Port 0 picks a free one. Throws Error.
    Server(quint16 port, Handler &handler);

    quint16 port() const;

private:
    std::unique_ptr<MHD_Daemon, void (*)(MHD_Daemon *)> m_daemon;
};

QString reasonPhraseOf(int status);

} // namespace recto::http
