#include "core/server/EmbeddedServer.h"

#include "core/base/Failure.h"
#include "core/base/Tr.h"
#include "core/iiif/Builders.h"
#include "core/server/Routes.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>

namespace recto {

EmbeddedServer::EmbeddedServer(const QString &workspaceFolder, const ServerOptions &options,
                               const std::optional<AutomationOptions> &automation)
    : m_folder(Workspace(workspaceFolder).folder())
    , m_options(options)
    , m_automationMount(options.mount.split('/', Qt::SkipEmptyParts))
    , m_mount(m_automationMount + options.secret.split('/', Qt::SkipEmptyParts))
    , m_automation(automation ? std::make_unique<Automation>(m_folder, *automation) : nullptr)
    , m_http(options.port, *this)
{
}

EmbeddedServer::~EmbeddedServer()
{
    // Closing waits for the requests under way.
    m_stop.request_stop();
    if (m_automation)
        m_automation->requestStop();
}

std::optional<QStringList> EmbeddedServer::automationPathOf(const http::Request &request) const
{
    const QStringList path = request.path.mid(m_automationMount.size());
    if (!m_automation || request.path.mid(0, m_automationMount.size()) != m_automationMount ||
        !Automation::ownsPath(path))
        return std::nullopt;
    return path;
}

QString EmbeddedServer::origin() const
{
    return "http://127.0.0.1:" + QString::number(m_http.port());
}

QString EmbeddedServer::rootAt(const QString &origin) const
{
    return (QStringList(origin) + m_mount).join('/');
}

iiif::LocalLinks EmbeddedServer::links() const
{
    return {rootAt(origin()), m_options.imageSegment};
}

QString EmbeddedServer::previewOf(const Item &item) const
{
    return rootAt(origin()) + "/preview/items/" + item.id + "/index.html";
}

QString EmbeddedServer::serveLoosePicture(const Picture &picture)
{
    const std::scoped_lock lock(m_looseMutex);
    m_loosePicture = picture;
    return rootAt(origin()) + "/iiif/loose/" + QFileInfo(picture.file).fileName();
}

std::variant<http::BodyAllowance, http::Response>
EmbeddedServer::admit(const http::Request &request)
{
    if (const std::optional<QStringList> path = automationPathOf(request))
        return m_automation->admit(request, *path);
    // Outside the mount there are no CORS headers either, so a page learns nothing from asking.
    if (request.path.mid(0, m_mount.size()) != m_mount)
        return http::Response::text(404, Tr::tr("Nothing is served at this address."));
    if (!request.isRead() && request.method != "OPTIONS")
        return http::Response::text(405, Tr::tr("This address can only be read."))
            .with("Allow", "GET, HEAD, OPTIONS");
    return http::BodyAllowance();
}

http::Response EmbeddedServer::handle(const http::Request &request)
{
    if (const std::optional<QStringList> path = automationPathOf(request)) {
        return m_automation->handle(request, *path,
                                    (QStringList(request.origin) + m_automationMount).join('/'),
                                    {rootAt(request.origin), m_options.imageSegment});
    }
    using http::Response;
    Response response;
    try {
        response = request.isRead()
                       ? route(request)
                       : Response{.status = 204}
                             .with("Access-Control-Allow-Methods", "GET, HEAD, OPTIONS")
                             .with("Access-Control-Allow-Headers", "*");
    } catch (const iiif::BadRequest &error) {
        response = Response::text(400, error.message());
    } catch (const iiif::NotFound &error) {
        response = Response::text(404, error.message());
    } catch (const http::Refusal &error) {
        response = Response::text(error.status, error.message());
    } catch (const std::exception &error) {
        response = Response::text(500, messageOf(error));
    }
    // An id can come to mean another page at any moment, so clients must ask each time.
    return std::move(response)
        .with("Cache-Control", "no-cache")
        .with("Access-Control-Allow-Origin", "*")
        .with("Access-Control-Expose-Headers", "*");
}

http::Response EmbeddedServer::route(const http::Request &request)
{
    const RouteCall call{
        request,           request.path.mid(m_mount.size()),  rootAt(request.origin),
        m_options,         Workspace::ofThisThread(m_folder), m_renderer,
        m_stop.get_token()};
    if (std::optional<http::Response> response = looseRoute(call))
        return *response;
    // Images come last, because their endpoint may be the root.
    for (const auto routes : {presentationRoutes, previewRoutes, channelRoutes, imageRoutes}) {
        if (std::optional<http::Response> response = routes(call))
            return *response;
    }
    throw iiif::NotFound(Tr::tr("Nothing is served at this address. The items are listed at %1")
                             .arg(call.links().collection(iiif::everythingCollection)));
}

std::optional<http::Response> EmbeddedServer::looseRoute(const RouteCall &call)
{
    std::unique_lock lock(m_looseMutex);
    const Picture picture = m_loosePicture;
    lock.unlock();
    if (picture.file.isEmpty() ||
        call.path.mid(0, 3) != QStringList{"iiif", "loose", QFileInfo(picture.file).fileName()})
        return std::nullopt;
    return serveImage(call, 2, picture, iiif::Dialect::Version3);
}

} // namespace recto
