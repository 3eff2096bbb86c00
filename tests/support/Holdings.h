#pragma once

#include "core/server/HttpServer.h"

#include <QMap>

namespace recto::test {

/// Writes a zip with just these entries, whatever their names. Returns the path.
QString saveZip(const QString &path, const QMap<QString, QByteArray> &entries);

QByteArray pngOfWidth(int width);
QByteArray modsTitled(const QByteArray &title, const QByteArray &more = {});

/// A second of test signal, by the name's extension. Returns the path.
QString saveRecording(const QString &path, bool hasVideo);

/// A loopback server that answers as it is told.
class ScriptedSite : private http::Handler
{
public:
    using Script = std::function<http::Response(const http::Request &)>;

    explicit ScriptedSite(const Script &script);

    QString url() const { return "http://127.0.0.1:" + QString::number(m_server.port()); }

private:
    std::variant<http::BodyAllowance, http::Response> admit(const http::Request &) override
    {
        return {};
    }
    http::Response handle(const http::Request &request) override { return m_script(request); }

    Script m_script;
    http::Server m_server;
};

} // namespace recto::test
