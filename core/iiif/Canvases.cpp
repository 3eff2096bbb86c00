#include "core/iiif/Canvases.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace recto::iiif {
namespace {

/// JSON-LD lets one value stand for a list of one.
QJsonArray listOf(const QJsonValue &value)
{
    if (value.isArray())
        return value.toArray();
    return value.isUndefined() || value.isNull() ? QJsonArray() : QJsonArray{value};
}

/// Version 2 spells it with @.
QString keyword(const QJsonValue &resource, const QString &name)
{
    return resource[name].toString(resource['@' + name].toString());
}

QString textOf(const QJsonValue &label)
{
    if (label.isArray())
        return textOf(label[0]);
    if (!label.isObject())
        return label.toString();
    const QJsonObject map = label.toObject();
    for (const char *key : {"@value", "none", "en"}) {
        if (map.contains(key))
            return textOf(map[key]);
    }
    return map.isEmpty() ? QString() : textOf(*map.begin());
}

QString serviceMatching(const QJsonValue &resource, const QStringList &marks)
{
    for (const QJsonValue service : listOf(resource["service"])) {
        const QString kind = keyword(service, "type") + ' ' +
                             listOf(service["profile"]).at(0).toString() + ' ' +
                             service["@context"].toString();
        if (std::any_of(marks.begin(), marks.end(),
                        [&kind](const QString &mark) { return kind.contains(mark); }))
            return keyword(service, "id");
    }
    return {};
}

QJsonValue paintedImage(const QJsonValue &canvas)
{
    QJsonValue body = canvas["images"].isArray()
                          ? canvas["images"][0]["resource"]
                          : listOf(canvas["items"][0]["items"][0]["body"]).at(0);
    if (keyword(body, "type").endsWith("Choice"))
        body = std::as_const(body)["default"].isObject() ? std::as_const(body)["default"]
                                                         : std::as_const(body)["items"][0];
    return keyword(body, "type").endsWith("Image") ? body : QJsonValue();
}

/// Search services, ours too, escape a passage for the web viewers that show it as HTML.
QString withoutEscapes(QString text)
{
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
}

QSize sizeOfResource(const QJsonValue &resource)
{
    return {resource["width"].toInt(), resource["height"].toInt()};
}

} // namespace

Presentation presentationOf(const QJsonObject &document)
{
    if (document["protocol"] == "http://iiif.io/api/image" ||
        (document.contains("profile") && document.contains("width"))) {
        const QString id = keyword(document, "id");
        return {id.section('/', -1), {{id, id.section('/', -1), id, {}, sizeOfResource(document)}}};
    }
    if (keyword(document, "type").endsWith("Collection"))
        throw Error(Tr::tr("it is a collection; open one of its manifests"));

    Presentation presentation{
        textOf(document["label"]),
        {},
        serviceMatching(document, {"/search/0/", "/search/1/", "SearchService1"}),
        document["viewingDirection"] == "right-to-left"};
    const QJsonValue canvases =
        document.contains("sequences") ? document["sequences"][0]["canvases"] : document["items"];
    for (const QJsonValue canvas : canvases.toArray()) {
        if (const QJsonValue image = paintedImage(canvas); image.isObject()) {
            presentation.canvases.append(
                {keyword(canvas, "id"), textOf(canvas["label"]),
                 serviceMatching(image, {"ImageService", "iiif.io/api/image", "image-api"}),
                 keyword(image, "id"), sizeOfResource(canvas)});
        }
    }
    if (presentation.canvases.isEmpty())
        throw Error(Tr::tr("it is not an info.json, nor a manifest with images"));
    return presentation;
}

QList<SearchHit> searchHitsOf(const QJsonObject &list)
{
    QHash<QString, QString> targets;
    QHash<QString, QString> words;
    QJsonArray hits = list["hits"].toArray();
    for (const QJsonValue annotation : list["resources"].toArray()) {
        targets.insert(keyword(annotation, "id"), annotation["on"].toString());
        words.insert(keyword(annotation, "id"), annotation["resource"]["chars"].toString());
        if (!list.contains("hits"))
            hits.append(QJsonObject{{"annotations", keyword(annotation, "id")}});
    }

    QList<SearchHit> found;
    for (const QJsonValue hit : std::as_const(hits)) {
        SearchHit place;
        QStringList match;
        for (const QJsonValue id : listOf(hit["annotations"])) {
            const QString target = targets.value(id.toString());
            const QStringList box = target.section("#xywh=", 1).split(',');
            match.append(words.value(id.toString()));
            place.canvas = target.section('#', 0, 0);
            if (box.size() == 4)
                place.boxes.append(
                    {box[0].toInt(), box[1].toInt(), box[2].toInt(), box[3].toInt()});
        }
        place.passage =
            (withoutEscapes(hit["before"].toString()) +
             (hit["match"].isString() ? withoutEscapes(hit["match"].toString()) : match.join(' ')) +
             withoutEscapes(hit["after"].toString()))
                .simplified();
        if (!place.canvas.isEmpty())
            found.append(place);
    }
    return found;
}

} // namespace recto::iiif
