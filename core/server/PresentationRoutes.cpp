#include "core/base/Tr.h"
#include "core/iiif/Alto.h"
#include "core/iiif/Builders.h"
#include "core/iiif/ContentSearch.h"
#include "core/iiif/Manifest.h"
#include "core/server/Routes.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

http::Response altoOfAsset(const RouteCall &call, const QString &id)
{
    const StoredAsset asset = call.convertedAsset(id);
    const PageText text = call.workspace.textOf(asset.page);
    if (text.isEmpty())
        throw iiif::NotFound(Tr::tr("The asset “%1” has no text.").arg(id));
    return http::Response::of(iiif::altoOf(text, asset.master.value().size),
                              "text/xml; charset=utf-8");
}

http::Response searchResults(const RouteCall &call, int version, const QString &itemId)
{
    QStringList ignored{"motivation", "date", "user"};
    ignored.removeIf([&call](const QString &name) { return !call.request.query.contains(name); });
    const iiif::SearchRequest request{version, call.request.query.value("q"),
                                      call.request.query.value("page", "1").toInt(), ignored};
    if (request.page < 1)
        throw iiif::BadRequest(Tr::tr("“page” is a whole number from 1."));
    return http::Response::json(iiif::searchItem(
        call.workspace, iiif::itemNamed(itemId, call.workspace), request, call.links()));
}

} // namespace

std::optional<http::Response> presentationRoutes(const RouteCall &call)
{
    if (call.path.value(0) != "iiif")
        return std::nullopt;
    const QStringList identifier = call.path.mid(1);
    if (identifier.size() == 2 && identifier[0] == "alto")
        return altoOfAsset(call, identifier[1]);
    if (identifier.size() == 3 && identifier[0] == "search" &&
        (identifier[1] == "1" || identifier[1] == "2"))
        return searchResults(call, identifier[1].toInt(), identifier[2]);
    if (const auto resource = iiif::buildResource(identifier, call.workspace, call.links()))
        return http::linkedData(call.request, *resource, iiif::presentationContext, true);
    return std::nullopt;
}

} // namespace recto
