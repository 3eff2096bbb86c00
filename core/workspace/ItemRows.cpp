#include "core/workspace/ItemRows.h"

#include "core/base/Json.h"
#include "core/model/Namer.h"
#include "core/workspace/Database.h"

#include <QDir>
#include <QUuid>

namespace recto::rows {
namespace {

/// Paths within the workspace are stored relative to it, so that it can be moved.
QString storedPath(const QString &path, const QString &folder)
{
    return path.startsWith(folder + "/masters/") ? '@' + path.mid(folder.size()) : path;
}

QString loadedPath(const QString &path, const QString &folder)
{
    return path.startsWith("@/") ? folder + QDir::cleanPath(path.mid(1)).remove("/..") : path;
}

QJsonObject settingsOf(const Item &item, const QString &folder)
{
    QJsonArray outline;
    for (const auto &[title, position, depth] : item.outline)
        outline.append(QJsonObject{{"title", title}, {"position", position}, {"depth", depth}});
    QJsonObject files;
    for (auto file = item.files.begin(); file != item.files.end(); ++file)
        files[file.key()] =
            QJsonObject{{"path", storedPath(file->path, folder)}, {"mediaType", file->mediaType}};
    return {{"template", item.naming.toJson()},
            {"encoding", item.encoding.toJson()},
            {"description", item.description.toJson()},
            {"delivery", item.delivery.toJson()},
            {"outline", outline},
            {"warnings", QJsonArray::fromStringList(item.warnings)},
            {"record", QJsonObject{{"resource", item.record.resource},
                                   {"id", item.record.id},
                                   {"title", item.record.title},
                                   {"fields", toJson(item.record.fields)}}},
            {"model", item.model ? contentModelName(*item.model) : QString()},
            {"collection", item.collection},
            {"files", files},
            {"statements", item.statements}};
}

void applySettings(const QJsonObject &settings, const QString &folder, Item &item)
{
    item.naming = Template::fromJson(settings["template"].toObject());
    item.encoding = Encoding::fromJson(settings["encoding"].toObject());
    item.description = Description::fromJson(settings["description"].toObject());
    item.delivery = Delivery::fromJson(settings["delivery"].toObject());
    item.warnings = jsonStrings(settings["warnings"]);
    for (const QJsonValue entry : settings["outline"].toArray())
        item.outline.append(
            {entry["title"].toString(), entry["position"].toInt(), entry["depth"].toInt()});
    const QJsonValue record = settings["record"];
    item.record = {record["resource"].toString(), record["id"].toString(),
                   metadataFromJson(record["fields"].toArray()), record["title"].toString()};
    item.model = contentModelNamed(settings["model"].toString());
    item.collection = settings["collection"].toString();
    item.statements = settings["statements"].toObject();
    const QJsonObject files = settings["files"].toObject();
    for (const QString &name : files.keys())
        item.files.insert(name, {loadedPath(files[name]["path"].toString(), folder),
                                 files[name]["mediaType"].toString()});
}

std::optional<QJsonObject> extrasOf(const Page &page, const QString &folder)
{
    if (page.overrides.isEmpty() && page.mediaType.isEmpty() && page.metadata.isEmpty() &&
        page.sidecars.isEmpty())
        return std::nullopt;
    QJsonArray sidecars;
    for (const QString &path : page.sidecars)
        sidecars.append(storedPath(path, folder));
    return QJsonObject{{"overrides", toJson(page.overrides)},
                       {"mediaType", page.mediaType},
                       {"metadata", toJson(page.metadata)},
                       {"sidecars", sidecars}};
}

void applyExtras(const QJsonObject &extras, const QString &folder, Page &page)
{
    page.overrides = fieldTextsFromJson(extras["overrides"].toObject());
    page.mediaType = extras["mediaType"].toString();
    page.metadata = metadataFromJson(extras["metadata"].toArray());
    for (const QString &path : jsonStrings(extras["sidecars"]))
        page.sidecars.append(loadedPath(path, folder));
}

/// Takes the key, then a value for each column.
QString upsertInto(const QString &table, const QStringList &columns)
{
    return QString("INSERT INTO %1 (key, %2) VALUES (?%3) "
                   "ON CONFLICT (key) DO UPDATE SET (%2) = (excluded.%4)")
        .arg(table, columns.join(", "), QString(", ?").repeated(columns.size()),
             columns.join(", excluded."));
}

template <typename Key>
std::optional<Key> keyOrNull(Key key)
{
    return key == Key{} ? std::nullopt : std::optional(key);
}

} // namespace

QString recordKey(const QString &resource, const QString &id)
{
    return QJsonDocument(QJsonArray{resource, id}).toJson(QJsonDocument::Compact);
}

std::optional<Item> readItem(const Database &database, const QString &workspaceFolder, ItemKey key)
{
    Statement row = database.run(
        "SELECT id, name, kind, source, origin, uuid, settings FROM items WHERE key = ?", {key});
    if (!row.next())
        return std::nullopt;
    // The UUID names a folder that is deleted with the item, so nothing else may pass for one.
    Item item{key,
              row.text(0),
              row.text(1),
              sourceKindNamed(row.text(2)),
              loadedPath(row.text(3), workspaceFolder),
              row.text(4),
              QUuid(row.text(5)).toString(QUuid::WithoutBraces)};
    applySettings(row.json(6), workspaceFolder, item);
    return item;
}

void readPages(const Database &database, const QString &workspaceFolder, Item &item)
{
    Statement row = database.run(
        "SELECT key, position, file, frame, label, stamp, excluded, rotation, "
        "extras, conversions.recipe, master, error "
        "FROM pages LEFT JOIN conversions ON page = key WHERE item = ? ORDER BY sequence",
        {item.key});
    while (row.next()) {
        const auto key = PageKey(row.integer(0));
        item.pages.append(
            {.key = key,
             .position = int(row.integer(1)),
             .file = loadedPath(row.text(2), workspaceFolder),
             .frame = row.isNull(3) ? std::nullopt : std::optional(int(row.integer(3))),
             .label = row.text(4),
             .stamp = row.text(5),
             .excluded = row.integer(6) != 0,
             .rotation = int(row.integer(7))});
        if (!row.isNull(8))
            applyExtras(row.json(8), workspaceFolder, item.pages.last());
        if (row.isNull(9))
            continue;
        Conversion conversion{.recipe = row.text(9), .error = row.text(11)};
        if (!row.isNull(10))
            conversion.master = loadedMaster(row.json(10), workspaceFolder);
        item.conversions.insert(key, conversion);
    }
}

void writeItem(const Database &database, const QString &workspaceFolder, Item &item)
{
    item.delivery.validate();
    item.description.validate();
    const auto record = item.record.resource.isEmpty()
                            ? std::nullopt
                            : std::optional(recordKey(item.record.resource, item.record.id));
    const Statement upsert =
        database.run(upsertInto("items", {"id", "name", "kind", "source", "origin", "uuid",
                                          "record", "source_asset_id", "settings"}),
                     {keyOrNull(item.key), item.id, item.name, sourceKindName(item.kind),
                      storedPath(item.source, workspaceFolder), item.origin, item.uuid, record,
                      item.sourceAssetId(), settingsOf(item, workspaceFolder)});
    if (item.key == ItemKey{})
        item.key = ItemKey(upsert.insertedKey());
}

void writePages(const Database &database, const QString &workspaceFolder, Item &item)
{
    // Ids can move between pages, so all are released first. The sequence marks the pages that go.
    database.run("UPDATE pages SET asset_id = NULL, sequence = -1 WHERE item = ?", {item.key});

    Statement upsert = database.prepare(
        upsertInto("pages", {"item", "sequence", "position", "file", "frame", "label", "stamp",
                             "excluded", "rotation", "extras", "asset_id", "recipe"}));
    const Namer namer(item);
    qsizetype sequence = 0;
    qsizetype ordinal = 0;
    for (Page &page : item.pages) {
        std::optional<QString> assetId;
        if (!page.excluded)
            assetId = namer.value(Field::Id, page, ordinal++);
        upsert.run({keyOrNull(page.key), item.key, sequence++, page.position,
                    storedPath(page.file, workspaceFolder), page.frame, page.label, page.stamp,
                    page.excluded, page.rotation, extrasOf(page, workspaceFolder), assetId,
                    item.recipeFor(page)});
        if (page.key == PageKey{})
            page.key = PageKey(upsert.insertedKey());
    }
    database.run("DELETE FROM pages WHERE item = ? AND sequence = -1", {item.key});
}

QJsonObject storedMaster(Master master, const QString &workspaceFolder)
{
    const QDir folder(workspaceFolder);
    master.file = folder.relativeFilePath(master.file);
    if (master.preview)
        master.preview->file = folder.relativeFilePath(master.preview->file);
    return master.toJson();
}

Master loadedMaster(const QJsonObject &json, const QString &workspaceFolder)
{
    // Masters are served, uploaded and deleted, so no stored path may lead out of their folder.
    const auto resolve = [&workspaceFolder](QString &file) {
        const QString relative = QDir::cleanPath(file);
        file = relative.startsWith("masters/") ? workspaceFolder + '/' + relative : QString();
    };
    Master master = Master::fromJson(json);
    resolve(master.file);
    if (master.preview)
        resolve(master.preview->file);
    return master;
}

} // namespace recto::rows
