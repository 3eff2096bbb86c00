#include "core/site/NamedFiles.h"

#include "core/base/Json.h"
#include "core/site/SiteFile.h"

#include <QDir>
#include <QRegularExpression>

namespace recto::site {
namespace {

constexpr QByteArrayView bookScriptStart = "rectoReceive(\"book\", ";
constexpr QByteArrayView bookScriptEnd = ");\n";

/// NAME stands for one step of a path that is not "." or "..", and HASH for a shortHashOf().
QRegularExpression formOfPlaces(QString pattern)
{
    return QRegularExpression(
        pattern.replace("NAME", R"((?!\.\.?(?:/|\z))[\w.~-]+)").replace("HASH", "[0-9a-f]{20}"));
}

/// A site's address may have changed, so only the end of a URL counts.
void addUrl(const QString &url, QSize canvas, NamedFiles &named)
{
    static const QRegularExpression image =
        formOfPlaces(R"(/(images/NAME)(/[\w,]+/[\w,]+/0/default\.jpg)?\z)");
    static const QRegularExpression file =
        formOfPlaces(R"(/(text/NAME\.xml|media/NAME|files/(HASH/)?NAME)\z)");
    if (const QRegularExpressionMatch match = image.match(url); match.hasMatch())
        named.images[match.captured(1)] = named.images.value(match.captured(1)).expandedTo(canvas);
    else if (const QRegularExpressionMatch other = file.match(url); other.hasMatch())
        named.files.insert(other.captured(1));
}

void addResource(const QJsonValue &json, QSize canvas, NamedFiles &named)
{
    for (const QJsonValue each : json.toArray())
        addResource(each, canvas, named);
    if (!json.isObject())
        return;
    const QJsonObject resource = json.toObject();
    if (resource["type"] == "Canvas")
        canvas = tiledSizeIn(resource);
    addUrl(resource["id"].toString(resource["@id"].toString()), canvas, named);
    // Not the description, which may link to anything. The last four are version 2's.
    for (const char *key : {"items", "body", "service", "thumbnail", "seeAlso", "rendering",
                            "sequences", "canvases", "images", "resource"})
        addResource(resource[key], canvas, named);
}

} // namespace

void NamedFiles::addPage(const QString &place, const QByteArray &html)
{
    // Only within a tag, since a curator's text has its angle brackets escaped.
    static const QRegularExpression tag(R"(<(a|link|script|main) [^<>]*+>)");
    static const QRegularExpression link(
        R"re( (?:href|src|data-book|data-words|data-viewer)="([\w./~-]++)")re");
    static const QRegularExpression page =
        formOfPlaces(R"(\A((items|collections)/NAME/)?index\.html\z)");
    const QString folder = place.left(place.lastIndexOf('/') + 1);
    for (const QRegularExpressionMatch &each : tag.globalMatch(QString(html))) {
        for (const QRegularExpressionMatch &match : link.globalMatch(each.captured())) {
            const QString target = QDir::cleanPath(folder + match.captured(1));
            if (target.contains(page) && target != place)
                pages.insert(target);
            if (!isNamedByContent(target) || target.startsWith("images/"))
                continue;
            files.insert(target);
            if (target.startsWith("viewer/mirador-") && target.endsWith(".js"))
                files.insert(licencePlaceOf(target));
        }
    }
}

void NamedFiles::addManifest(const QByteArray &json)
{
    addResource(jsonObject(json), {0, 0}, *this);
}

void NamedFiles::addBook(const QByteArray &script)
{
    if (script.startsWith(bookScriptStart) && script.endsWith(bookScriptEnd))
        addResource(jsonObject(script.mid(bookScriptStart.size()).chopped(bookScriptEnd.size()))
                        .value("manifest"),
                    {0, 0}, *this);
}

QStringList NamedFiles::books() const
{
    static const QRegularExpression book = formOfPlaces(R"(\Aitems/NAME/book-HASH\.js\z)");
    return QStringList(files.values()).filter(book);
}

QByteArray bookScriptOf(const QJsonObject &book)
{
    return compactJson(book).prepend(bookScriptStart).append(bookScriptEnd);
}

bool isNamedByContent(const QString &place)
{
    static const QRegularExpression form =
        formOfPlaces(R"(\A(images/HASH|text/HASH\.xml|media/HASH\.mp[34]|files/HASH/NAME)"
                     R"(|items/NAME/(book|words)-HASH\.js)"
                     R"(|viewer/[a-z]+-HASH\.(css|js|js\.LICENSE\.txt))\z)");
    return place.contains(form);
}

bool mayBeEmpty(const QString &place)
{
    return place.startsWith("files/" + shortHashOf({}));
}

QSize tiledSizeIn(const QJsonObject &info)
{
    // Well above any page, and few enough tiles to list at once.
    constexpr qint64 mostPixels = qint64(16) << 30;
    constexpr int longestSide = 1 << 19;
    const QSize size(info["width"].toInt(), info["height"].toInt());
    const bool isPossible = !size.isEmpty() && size.boundedTo({longestSide, longestSide}) == size &&
                            qint64(size.width()) * size.height() <= mostPixels;
    return isPossible ? size : QSize(0, 0);
}

} // namespace recto::site
