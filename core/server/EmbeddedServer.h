#pragma once

#include "core/iiif/ImageRenderer.h"
#include "core/iiif/Links.h"
#include "core/server/HttpServer.h"
#include "core/server/ServerOptions.h"
#include "core/server/automation/Automation.h"

namespace recto {

struct RouteCall;

/// Serves a workspace on 127.0.0.1, as it is at each request, from construction to destruction.
class EmbeddedServer : private http::Handler
{
public:
    /// The automation API is off unless its options are given. Throws Error.
    EmbeddedServer(const QString &workspaceFolder, const ServerOptions &options,
                   const std::optional<AutomationOptions> &automation = {});
    ~EmbeddedServer() override;
    Q_DISABLE_COPY_MOVE(EmbeddedServer)

    /// Null while it is off.
    const Automation *automation() const { return m_automation.get(); }
    QString automationUrl() const { return (QStringList(origin()) + m_automationMount).join('/'); }

    /// As in "http://127.0.0.1:8000", without the mount.
    QString origin() const;
    iiif::LocalLinks links() const;

    /// The page that a site would have for the item.
    QString previewOf(const Item &item) const;

    /// Serves a picture that is no asset, in place of the last such, and returns its image service.
    QString serveLoosePicture(const Picture &picture);

private:
    std::variant<http::BodyAllowance, http::Response> admit(const http::Request &request) override;
    http::Response handle(const http::Request &request) override;
    http::Response route(const http::Request &request);
    std::optional<http::Response> looseRoute(const RouteCall &call);
    std::optional<QStringList> automationPathOf(const http::Request &request) const;
    QString rootAt(const QString &origin) const;

    QString m_folder;
    ServerOptions m_options;
    QStringList m_automationMount;
    QStringList m_mount;
    std::unique_ptr<Automation> m_automation;
    std::stop_source m_stop;
    iiif::ImageRenderer m_renderer;
    std::mutex m_looseMutex;
    Picture m_loosePicture;
    http::Server m_http; // Last, so that its threads end before what they use.
};

} // namespace recto
