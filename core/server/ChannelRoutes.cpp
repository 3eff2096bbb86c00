#include "core/base/Tr.h"
#include "core/convert/Derivatives.h"
#include "core/iiif/Builders.h"
#include "core/iiif/ImageInfo.h"
#include "core/pdf/OfferedPdf.h"
#include "core/server/Routes.h"
#include "core/workspace/Workspace.h"

#include <QRegularExpression>

namespace recto {
namespace {

Master masterOn(Channel channel, const RouteCall &call, const QString &id)
{
    const StoredAsset asset = call.convertedAsset(id);
    const Master &master = asset.master.value();
    if (!asset.delivery.channelsFor(familyOf(master.mediaType)).contains(channel))
        throw iiif::NotFound(
            Tr::tr("The asset “%1” is not delivered by %2.").arg(id, channelName(channel)));
    return master;
}

http::Response serveThumbnail(const RouteCall &call, qsizetype idIndex, const Picture &picture)
{
    const QList<QSize> sizes = iiif::thumbnailSizes(picture.size);
    const QStringList rest = call.path.mid(idIndex + 1);
    if (rest == QStringList{"info.json"}) {
        if (call.path.value(1) == "v2")
            throw iiif::NotFound(Tr::tr("Thumbnails are described in version 3 only."));
        return http::linkedData(
            call.request,
            iiif::levelZeroInfo(call.urlUpTo(idIndex + 1), sizes.last(), sizes, false),
            iiif::imageContext(iiif::Dialect::Version3), true);
    }
    RouteCall narrowed = call;
    if (rest.size() == 4) {
        if (rest[1] == "max")
            narrowed.path[idIndex + 2] =
                QString("%1,%2").arg(sizes.last().width()).arg(sizes.last().height());
        const auto request = iiif::ImageRequest::parse(narrowed.path.mid(idIndex + 1), picture.size,
                                                       iiif::Dialect::Lenient);
        const auto held = std::find_if(sizes.begin(), sizes.end(), [&request](QSize size) {
            const QSize difference =
                size - request.size; // "w," may round the other side otherwise.
            return std::abs(difference.width()) + std::abs(difference.height()) <= 1;
        });
        if (rest[0] != "full" || rest[2] != "0" || rest[3] != "default.jpg" || held == sizes.end())
            throw iiif::NotFound(Tr::tr("There is no such thumbnail. info.json lists the sizes."));
        narrowed.path[idIndex + 2] = QString("%1,%2").arg(held->width()).arg(held->height());
    }
    http::Response response = serveImage(narrowed, idIndex, picture, iiif::Dialect::Version3);
    response.headers.removeIf([](const auto &header) { return header.first == "Link"; });
    return response;
}

http::Response serveTranscode(const RouteCall &call, const Master &master, const QString &rest)
{
    // The longer form is the one that a DLCS gives to video.
    static const QRegularExpression form(R"(\Afull/(?:max|full/max/max/0)/default\.(mp3|mp4)\z)");
    const QString format = form.match(rest).captured(1);
    if (!derivativeNamesFor(master).contains(format))
        throw iiif::NotFound(
            Tr::tr("Sound is at full/max/default.mp3, and video at full/max/default.mp4."));
    const NamedFile file = derivativeOf(call.workspace, master, format, call.stop);
    return http::Response::ofFile(file.path, file.mediaType);
}

http::Response serveFile(const RouteCall &call, const QString &id)
{
    if (const std::optional<ItemKey> key = call.workspace.itemWithSourceAsset(id))
        return http::Response::ofFile(
            offeredPdfFileOf(call.workspace, call.workspace.item(*key).value()), "application/pdf");
    const Master master = masterOn(Channel::File, call, id);
    const QString tag = '"' + master.sha256 + '"';
    return (http::hasCurrentCopy(call.request, tag)
                ? http::Response{.status = 304}
                : http::Response::ofFile(master.file, master.mediaType))
        .with("ETag", tag);
}

} // namespace

std::optional<http::Response> channelRoutes(const RouteCall &call)
{
    static const QRegularExpression customerAndSpace(R"(\A[\w.-]+/[0-9]+\z)");
    const QString name = call.path.value(0);
    const QString version = call.path.value(1);
    const qsizetype idIndex = name != "file" && (version == "v2" || version == "v3") ? 4 : 3;
    if (call.path.size() <= idIndex ||
        !call.path.mid(idIndex - 2, 2).join('/').contains(customerAndSpace))
        return std::nullopt;

    const QString id = call.path[idIndex];
    if (name == channelName(Channel::Image)) {
        return serveImage(call, idIndex, masterOn(Channel::Image, call, id).picture().value(),
                          idIndex == 4 && version == "v2" ? iiif::Dialect::Version2
                                                          : iiif::Dialect::Version3);
    }
    if (name == channelName(Channel::Thumbs))
        return serveThumbnail(call, idIndex, masterOn(Channel::Thumbs, call, id).picture().value());
    if (name == channelName(Channel::Av))
        return serveTranscode(call, masterOn(Channel::Av, call, id),
                              call.path.mid(idIndex + 1).join('/'));
    if (name == channelName(Channel::File) && call.path.size() == idIndex + 1)
        return serveFile(call, id);
    return std::nullopt;
}

} // namespace recto
