#include "core/publish/exports/EarlierSite.h"

#include "core/base/FileNames.h"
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

EarlierSite::EarlierSite(const QString &folder, const QStringList &itemIds, const Deleter &deleter)
    : m_folder(folder)
    , m_deleter(deleter)
{
    FileNames names(folder + "/items");
    QSet<QString> ownNames;
    for (const QString &id : itemIds) {
        ownNames.insert(names.nameFor(id));
        // The first release wrote even a reserved name as it is.
        if (names.has(id))
            ownNames.insert(id);
    }
    for (const QString &name : std::as_const(ownNames))
        m_paths += pathsOf(name);
    m_referred = m_paths;
    for (const QJsonValue member :
         jsonIfThere(folder + "/collection.json").value("items").toArray()) {
        const QString id = member["id"].toString().section('/', -2, -2);
        if (ownNames.contains(id))
            continue;
        m_otherMembers.append(member);
        m_otherIds.append(id);
        const QSet<QString> paths = pathsOf(id);
        m_referred += paths;
        m_paths -= paths; // An asset's id may have passed to it.
    }
}

QSet<QString> EarlierSite::pathsOf(const QString &itemFolder) const
{
    const QString place = "/items/" + itemFolder + "/manifest.json";
    const QJsonObject manifest = jsonIfThere(m_folder + place);
    if (!manifest["id"].toString().endsWith(place))
        return {};
    QSet<QString> paths{m_folder + place};
    for (const char *part : {"items", "rendering"})
        collect(manifest[part], manifest["id"].toString().chopped(place.size()), paths);
    return paths;
}

void EarlierSite::collect(const QJsonValue &json, const QString &baseUrl,
                          QSet<QString> &paths) const
{
    static const QRegularExpression own(R"(\A/(images|text|files)/(?!\.+(/|\z))[\w.~-]+)");
    if (const QString id = json["id"].toString(); id.startsWith(baseUrl)) {
        if (const QRegularExpressionMatch match = own.match(id.mid(baseUrl.size()));
            match.hasMatch())
            paths.insert(m_folder + match.captured());
    }
    for (const QJsonValue child : json.toArray())
        collect(child, baseUrl, paths);
    for (const QJsonValue child : json.toObject())
        collect(child, baseUrl, paths);
}

void EarlierSite::discard(const QString &path)
{
    if (!m_paths.remove(path))
        return;
    if (m_deleter)
        m_deleter(path);
    else if (!QFile::remove(path))
        QDir(path).removeRecursively();
}

void EarlierSite::discardRest()
{
    for (const QString &path : m_paths.values())
        discard(path);
}

} // namespace recto
