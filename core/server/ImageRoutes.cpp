#include "core/base/Tr.h"
#include "core/iiif/Builders.h"
#include "core/iiif/ImageInfo.h"
#include "core/server/Routes.h"
#include "core/workspace/Workspace.h"

#include <QFileInfo>

namespace recto {

StoredAsset RouteCall::convertedAsset(const QString &id) const
{
    const std::optional<StoredAsset> asset = workspace.asset(id);
    if (!asset)
        throw iiif::NotFound(Tr::tr("There is no asset “%1”.").arg(id));
    if (!asset->master)
        throw iiif::NotFound(Tr::tr("The asset “%1” has not been converted.").arg(id));
    return *asset;
}

http::Response serveImage(const RouteCall &call, qsizetype idIndex, const Picture &picture,
                          iiif::Dialect dialect)
{
    using http::Response;
    const QString service = call.urlUpTo(idIndex + 1);
    const QString profileLink = '<' + iiif::profileUri(dialect) + ">;rel=\"profile\"";
    const QStringList rest = call.path.mid(idIndex + 1);
    if (rest.isEmpty() || rest == QStringList{""})
        return Response::redirect(303, service + "/info.json");
    if (rest == QStringList{"info.json"}) {
        return http::linkedData(call.request, iiif::imageInfo(service, picture.size, dialect),
                                iiif::imageContext(dialect), dialect != iiif::Dialect::Version2)
            .with("Link", profileLink);
    }
    if (rest.size() != 4)
        throw iiif::BadRequest(Tr::tr(
            "After the identifier comes info.json, or region/size/rotation/quality.format."));

    const auto request = iiif::ImageRequest::parse(rest, picture.size, dialect);
    const QString canonical = request.canonical(picture.size, dialect);
    const QString tag = http::entityTagOf(
        (RECTO_VERSION + QFileInfo(picture.file).fileName() + canonical).toUtf8());
    Response response = http::hasCurrentCopy(call.request, tag)
                            ? Response{.status = 304}
                            : Response::of(call.renderer.render(picture, request),
                                           iiif::mediaTypeOfFormat(request.format));
    return std::move(response)
        .with("ETag", tag)
        .with("Link", '<' + service + '/' + canonical + ">;rel=\"canonical\", " + profileLink);
}

std::optional<http::Response> imageRoutes(const RouteCall &call)
{
    using iiif::Dialect;
    const std::array<std::pair<QStringList, Dialect>, 2> endpoints{
        {{{"iiif", "2"}, Dialect::Version2},
         {call.options.imageSegment.split('/', Qt::SkipEmptyParts),
          call.options.isLenient ? Dialect::Lenient : Dialect::Version3}}};
    for (const auto &[prefix, dialect] : endpoints) {
        if (call.path.size() <= prefix.size() || call.path.mid(0, prefix.size()) != prefix)
            continue;
        const QString id = call.path[prefix.size()];
        const std::optional<Picture> picture = call.convertedAsset(id).master.value().picture();
        if (!picture)
            throw iiif::NotFound(Tr::tr("The asset “%1” is not an image.").arg(id));
        return serveImage(call, prefix.size(), *picture, dialect);
    }
    return std::nullopt;
}

} // namespace recto
