#include "core/iiif/Manifest.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/iiif/Alto.h"
#include "core/iiif/Describing.h"
#include "core/iiif/Ranges.h"
#include "core/model/Dates.h"
#include "core/model/ImageColumn.h"

namespace recto::iiif {
namespace {

QJsonObject imageFrom(const ServiceLink &service, QSize size)
{
    const QString sizeText =
        size == service.fullSize ? "max" : QString("%1,%2").arg(size.width()).arg(size.height());
    const QJsonObject reference{{"id", service.url},
                                {"type", "ImageService3"},
                                {"profile", service.isLevelZero ? "level0" : "level2"}};
    return {{"id", service.url + "/full/" + sizeText + "/0/default.jpg"},
            {"type", "Image"},
            {"format", "image/jpeg"},
            {"width", size.width()},
            {"height", size.height()},
            {"service", QJsonArray{reference}}};
}

void addMeasures(QJsonObject &resource, const Master &master)
{
    if (!master.size.isEmpty()) {
        resource["width"] = master.size.width();
        resource["height"] = master.size.height();
    }
    if (master.duration > 0)
        resource["duration"] = master.duration;
}

/// What is painted on an asset's canvas; empty if there is nothing that a viewer could show.
QJsonObject bodyOf(const Item &item, const Asset &asset, const Master &master, const Links &links)
{
    const Family family = familyOf(master.mediaType);
    if (const auto service = links.imageService(asset);
        service && family == Family::Image && !master.isOriginal)
        return imageFrom(*service, service->fullSize);

    QJsonObject body{
        {"id", links.file(asset.id())}, {"type", "Image"}, {"format", master.mediaType}};
    if (family == Family::Timebased) {
        const bool isSound = master.mediaType.startsWith("audio/");
        body["type"] = isSound ? "Sound" : "Video";
        const QString transcode = links.transcode(asset.id(), isSound ? "mp3" : "mp4");
        if (!transcode.isEmpty() && item.delivery.channelsFor(family).contains(Channel::Av)) {
            body["id"] = transcode;
            body["format"] = isSound ? "audio/mpeg" : "video/mp4";
        }
    }
    addMeasures(body, master);
    return family == Family::File || body["id"] == "" ? QJsonObject() : body;
}

QJsonObject canvasOf(const QString &id, const Asset &asset, const Master &master,
                     const QJsonObject &body, const Metadata &metadata)
{
    const QJsonObject painting{{"id", id + "/page/painting"},
                               {"type", "Annotation"},
                               {"motivation", "painting"},
                               {"body", body},
                               {"target", id}};
    const QJsonObject page{
        {"id", id + "/page"}, {"type", "AnnotationPage"}, {"items", QJsonArray{painting}}};
    QJsonObject canvas{{"id", id},
                       {"type", "Canvas"},
                       {"label", languageMap(asset.page.label)},
                       {"items", QJsonArray{page}}};
    addMeasures(canvas, master);
    if (!metadata.isEmpty())
        canvas["metadata"] = metadataOf({.metadata = metadata});
    return canvas;
}

QJsonObject altoLink(const QString &url)
{
    return {{"id", url},
            {"type", "Dataset"},
            {"label", languageMap("ALTO")},
            {"format", "text/xml"},
            {"profile", altoNamespace}};
}

QJsonObject renderingOf(const QString &url, const QString &label, const QString &mediaType)
{
    return {{"id", url}, {"type", "Text"}, {"label", languageMap(label)}, {"format", mediaType}};
}

QJsonArray searchServices(const Item &item, const Links &links)
{
    if (links.search(item, 1).isEmpty())
        return {};
    return {QJsonObject{{"@id", links.search(item, 1)},
                        {"@type", "SearchService1"},
                        {"profile", "http://iiif.io/api/search/1/search"}},
            QJsonObject{{"id", links.search(item, 2)}, {"type", "SearchService2"}}};
}

void setIfAny(QJsonObject &object, const char *key, const QJsonArray &values)
{
    if (!values.isEmpty())
        object[key] = values;
}

} // namespace

QJsonObject referenceTo(const Item &item, const Links &links)
{
    QJsonObject reference{{"id", links.manifest(item)},
                          {"type", "Manifest"},
                          {"label", languageMap(titlesOf(item.description, item.name))}};
    if (const QString navDate = navDateOf(item.description.date); !navDate.isEmpty())
        reference["navDate"] = navDate;
    return reference;
}

QJsonObject manifestOf(const Item &item, const QList<Asset> &assets,
                       const QSet<PageKey> &pagesWithText, const Links &links)
{
    QJsonObject manifest = referenceTo(item, links);
    manifest["@context"] = presentationContext;
    describe(manifest, item.description);

    QJsonArray canvases;
    QJsonArray renderings;
    QHash<PageKey, QString> canvasIds;
    for (const Asset &asset : assets) {
        if (!asset.master)
            continue;
        const QJsonObject body = bodyOf(item, asset, *asset.master, links);
        if (body.isEmpty()) {
            if (const QString url = links.file(asset.id()); !url.isEmpty())
                renderings.append(renderingOf(url, asset.page.label, asset.master->mediaType));
            continue;
        }
        const QString id = links.canvas(item, asset.page);
        QJsonObject canvas =
            canvasOf(id, asset, *asset.master, body, publicMetadataOf(item, asset.page));
        if (const auto service = links.imageService(asset)) {
            canvas["thumbnail"] = QJsonArray{imageFrom(*service, service->thumbnailSize)};
            if (!manifest.contains("thumbnail") ||
                asset.page.number == item.description.thumbnailPosition)
                manifest["thumbnail"] = canvas.value("thumbnail");
        }
        if (pagesWithText.contains(asset.page.key) && !links.alto(asset.id()).isEmpty())
            canvas["seeAlso"] = QJsonArray{altoLink(links.alto(asset.id()))};
        canvases.append(canvas);
        canvasIds.insert(asset.page.key, id);
    }
    if (const auto sourceId = item.sourceAssetId();
        sourceId && !links.file(*sourceId).isEmpty() &&
        (!item.offersSource() || item.concealmentInWords().isEmpty()))
        renderings.append(renderingOf(links.file(*sourceId), "PDF", "application/pdf"));
    if (item.pages.isEmpty())
        throw Error(Tr::tr("“%1” has no images.").arg(item.label()));
    if (canvases.isEmpty())
        throw Error(Tr::tr("“%1” has no page to show yet.").arg(item.label()));

    manifest["items"] = canvases;
    setIfAny(manifest, "rendering", renderings);
    setIfAny(manifest, "structures", rangesOf(item, canvasIds, links.manifest(item)));
    setIfAny(manifest, "service",
             pagesWithText.isEmpty() ? QJsonArray() : searchServices(item, links));
    return manifest;
}

QJsonObject referenceToCollection(const QString &id, const QString &label, const Links &links)
{
    return {{"id", links.collection(id)}, {"type", "Collection"}, {"label", languageMap(label)}};
}

QJsonObject collectionOf(const QString &id, const QString &label, const QJsonArray &members,
                         const Links &links)
{
    QJsonObject collection = referenceToCollection(id, label, links);
    collection["@context"] = presentationContext;
    collection["items"] = members;
    return collection;
}

} // namespace recto::iiif
