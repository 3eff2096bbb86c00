#include "core/publish/exports/EarlierSite.h"

#include "core/base/Files.h"
#include "core/base/Json.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

QJsonObject jsonIfThere(const QString &path)
{
    return QFile::exists(path) ? jsonObject(readFile(path)) : QJsonObject();
}

} // namespace

EarlierSite::EarlierSite(const QString &folder, const QStringList &itemIds)
    : m_folder(folder)
{
    for (const QString &id : itemIds) {
        const QString place = "/items/" + id + "/manifest.json";
        const QJsonObject manifest = jsonIfThere(folder + place);
        if (!manifest["id"].toString().endsWith(place))
            continue;
        m_paths.insert(folder + place);
        for (const char *part : {"items", "rendering"})
            collect(manifest[part], manifest["id"].toString().chopped(place.size()));
    }
    for (const QJsonValue member :
         jsonIfThere(folder + "/collection.json").value("items").toArray()) {
        if (!itemIds.contains(member["id"].toString().section('/', -2, -2)))
            m_otherMembers.append(member);
    }
}

void EarlierSite::collect(const QJsonValue &json, const QString &baseUrl)
{
    static const QRegularExpression own(R"(\A/(images|text|files)/(?!\.+(/|\z))[\w.-]+)");
    if (const QString id = json["id"].toString(); id.startsWith(baseUrl)) {
        if (const QRegularExpressionMatch match = own.match(id.mid(baseUrl.size()));
            match.hasMatch())
            m_paths.insert(m_folder + match.captured());
    }
    for (const QJsonValue child : json.toArray())
        collect(child, baseUrl);
    for (const QJsonValue child : json.toObject())
        collect(child, baseUrl);
}

void EarlierSite::discard(const QString &path)
{
    if (m_paths.remove(path) && !QFile::remove(path))
        QDir(path).removeRecursively();
}

void EarlierSite::discardRest()
{
    for (const QString &path : m_paths.values())
        discard(path);
}

} // namespace recto
