#include "core/iiif/Manifest.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/iiif/Alto.h"
#include "core/model/ImageColumn.h"

#include <QMimeDatabase>
#include <QUrl>

namespace recto::iiif {
namespace {

QJsonObject languageMap(const QStringList &values)
{
    return {{"none", QJsonArray::fromStringList(values)}};
}

/// Where IIIF allows HTML, clients take for it whatever starts with < and ends with >.
QString asPlainText(const QString &text)
{
    const QString trimmed = text.trimmed();
    return trimmed.startsWith('<') && trimmed.endsWith('>')
               ? "<span>" + text.toHtmlEscaped() + "</span>"
               : text;
}

QJsonObject labelled(const QString &label, const QStringList &values)
{
    QStringList plain;
    for (const QString &value : values)
        plain.append(asPlainText(value));
    return {{"label", languageMap({label})}, {"value", languageMap(plain)}};
}

/// Entries that follow one another under one label are one entry with several values.
QJsonArray metadataOf(const Metadata &metadata)
{
    QJsonArray entries;
    QStringList values;
    for (qsizetype index = 0; index < metadata.size(); ++index) {
        values.append(metadata[index].value);
        if (index + 1 == metadata.size() || metadata[index + 1].label != metadata[index].label)
            entries.append(labelled(metadata[index].label, std::exchange(values, {})));
    }
    return entries;
}

QJsonObject providerOf(const Provider &provider, const QString &manifestUrl)
{
    const auto uri = [](const QString &address) {
        return QUrl(address).toString(QUrl::FullyEncoded);
    };
    const QJsonObject label =
        languageMap({provider.name.isEmpty() ? QUrl(provider.homepage).host() : provider.name});
    QJsonObject agent{
        {"id", provider.homepage.isEmpty() ? manifestUrl + "/provider" : uri(provider.homepage)},
        {"type", "Agent"},
        {"label", label}};
    if (!provider.homepage.isEmpty()) {
        agent["homepage"] = QJsonArray{QJsonObject{{"id", uri(provider.homepage)},
                                                   {"type", "Text"},
                                                   {"label", label},
                                                   {"format", "text/html"}}};
    }
    if (!provider.logo.isEmpty()) {
        QJsonObject logo{{"id", uri(provider.logo)}, {"type", "Image"}};
        const QString format =
            QMimeDatabase()
                .mimeTypeForFile(QUrl(provider.logo).fileName(), QMimeDatabase::MatchExtension)
                .name();
        if (format.startsWith("image/"))
            logo["format"] = format;
        agent["logo"] = QJsonArray{logo};
    }
    return agent;
}

void describe(QJsonObject &manifest, const Description &description)
{
    if (!description.summary.isEmpty())
        manifest["summary"] = languageMap({asPlainText(description.summary)});
    if (!description.metadata.isEmpty())
        manifest["metadata"] = metadataOf(description.metadata);
    if (!description.rights.isEmpty())
        manifest["rights"] = canonicalRights(description.rights);
    if (const auto &[label, value] = description.requiredStatement; !value.isEmpty())
        manifest["requiredStatement"] =
            labelled(label.isEmpty() ? Tr::tr("Attribution") : label, {value});
    if (description.provider != Provider())
        manifest["provider"] =
            QJsonArray{providerOf(description.provider, manifest["id"].toString())};
    if (!description.viewingDirection.isEmpty())
        manifest["viewingDirection"] = description.viewingDirection;
    if (!description.behavior.isEmpty())
        manifest["behavior"] = QJsonArray{description.behavior};
}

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
                       {"label", languageMap({asset.page.label})},
                       {"items", QJsonArray{page}}};
    addMeasures(canvas, master);
    if (!metadata.isEmpty())
        canvas["metadata"] = metadataOf(metadata);
    return canvas;
}

QJsonObject altoLink(const QString &url)
{
    return {{"id", url},
            {"type", "Dataset"},
            {"label", languageMap({"ALTO"})},
            {"format", "text/xml"},
            {"profile", altoNamespace}};
}

QJsonObject renderingOf(const QString &url, const QString &label, const QString &mediaType)
{
    return {{"id", url}, {"type", "Text"}, {"label", languageMap({label})}, {"format", mediaType}};
}

/// Turns the bookmarks at the depth of `next`, and those below, into ranges. A range without
/// children runs up to the next bookmark.
QJsonArray rangesOf(const Item &item, qsizetype &next, const QMap<int, QString> &canvases,
                    const QString &manifestUrl)
{
    QJsonArray ranges;
    const int depth = item.outline.value(next).depth;
    while (next < item.outline.size() && item.outline[next].depth == depth) {
        const Bookmark &bookmark = item.outline[next++];
        const QString id = manifestUrl + "/range/" + QString::number(next);
        const Bookmark following = item.outline.value(next, {.position = INT_MAX, .depth = -1});
        const int end = following.depth > depth
                            ? following.position
                            : std::max(following.position, bookmark.position + 1);
        QJsonArray members;
        for (auto canvas = canvases.lowerBound(bookmark.position);
             bookmark.position > 0 && canvas != canvases.end() && canvas.key() < end; ++canvas)
            members.append(QJsonObject{{"id", *canvas}, {"type", "Canvas"}});
        for (const QJsonValue child :
             following.depth > depth ? rangesOf(item, next, canvases, manifestUrl) : QJsonArray())
            members.append(child);
        if (!members.isEmpty())
            ranges.append(QJsonObject{{"id", id},
                                      {"type", "Range"},
                                      {"label", languageMap({bookmark.title})},
                                      {"items", members}});
    }
    return ranges;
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
    QJsonObject reference{
        {"id", links.manifest(item)}, {"type", "Manifest"}, {"label", languageMap({item.label()})}};
    if (!item.description.date.isEmpty())
        reference["navDate"] = item.description.date + "T00:00:00Z";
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
    QMap<int, QString> canvasByPosition;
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
        canvasByPosition.insert(asset.page.position, id);
    }
    if (const auto sourceId = item.sourceAssetId(); sourceId && !links.file(*sourceId).isEmpty())
        renderings.append(renderingOf(links.file(*sourceId), "PDF", "application/pdf"));
    if (item.pages.isEmpty())
        throw Error(Tr::tr("“%1” has no images.").arg(item.label()));
    if (canvases.isEmpty())
        throw Error(Tr::tr("“%1” has no page to show yet.").arg(item.label()));

    qsizetype firstBookmark = 0;
    manifest["items"] = canvases;
    setIfAny(manifest, "rendering", renderings);
    setIfAny(manifest, "structures",
             rangesOf(item, firstBookmark, canvasByPosition, links.manifest(item)));
    setIfAny(manifest, "service",
             pagesWithText.isEmpty() ? QJsonArray() : searchServices(item, links));
    return manifest;
}

QJsonObject referenceToCollection(const QString &id, const QString &label, const Links &links)
{
    return {{"id", links.collection(id)}, {"type", "Collection"}, {"label", languageMap({label})}};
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
