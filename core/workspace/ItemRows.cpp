#include "core/workspace/ItemRows.h"

#include "core/base/Json.h"
#include "core/model/Namer.h"
#include "core/model/ParentFolders.h"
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

std::optional<QJsonObject> extrasOf(const Page &page, const QString &folder)
{
    if (page.mediaType.isEmpty() && page.metadata.isEmpty() && page.sidecars.isEmpty() &&
        page.damage.isEmpty())
        return std::nullopt;
    QJsonArray sidecars;
    for (const QString &path : page.sidecars)
        sidecars.append(storedPath(path, folder));
    return QJsonObject{{"mediaType", page.mediaType},
                       {"metadata", toJson(page.metadata)},
                       {"sidecars", sidecars},
                       {"damage", page.damage}};
}

void applyExtras(const QJsonObject &extras, const QString &folder, Page &page)
{
    page.mediaType = extras["mediaType"].toString();
    page.damage = extras["damage"].toString();
    page.metadata = metadataFromJson(extras["metadata"].toArray());
    for (const QString &path : jsonStrings(extras["sidecars"]))
        page.sidecars.append(loadedPath(path, folder));
}

std::optional<QJsonObject> decisionsOf(const Page &page)
{
    if (page.decisions() == PageDecisions())
        return std::nullopt;
    return toJson(page.decisions());
}

/// In the source's order, so that a new item's numbers are its positions.
void numberNewPages(Item &item)
{
    QMap<std::pair<int, qsizetype>, qsizetype> byPosition;
    for (qsizetype index = 0; index < item.pages.size(); ++index) {
        // The second half of a stored page has been given its number already.
        if (const Page &page = item.pages.at(index);
            page.key == PageKey() && (page.number == 0 || item.key == ItemKey()))
            byPosition.insert({page.position, index}, index);
    }
    for (const qsizetype index : std::as_const(byPosition))
        item.pages[index].number = ++item.lastPageNumber;
}

QJsonValue storedContents(const std::optional<Contents> &contents)
{
    if (!contents)
        return {};
    QJsonArray entries;
    for (const auto &[title, first, depth, last] : *contents)
        entries.append(
            QJsonObject{{"title", title}, {"first", first}, {"depth", depth}, {"last", last}});
    return entries;
}

std::optional<Contents> loadedContents(const QJsonValue &json)
{
    if (!json.isArray())
        return std::nullopt;
    Contents contents;
    for (const QJsonValue entry : json.toArray())
        contents.append({entry["title"].toString(), entry["first"].toInt(), entry["depth"].toInt(),
                         entry["last"].toInt()});
    return contents;
}

QJsonObject storedUses(const ColumnUses &uses)
{
    QJsonObject json;
    for (const auto &[heading, use] : uses.asKeyValueRange())
        json[heading] = columnUseNames()[qsizetype(use)];
    return json;
}

ColumnUses loadedUses(const QJsonObject &json)
{
    ColumnUses uses;
    for (const QString &heading : json.keys()) {
        const qsizetype use = columnUseNames().indexOf(json[heading].toString());
        uses.insert(heading, use < 0 ? ColumnUse::Private : ColumnUse(use));
    }
    return uses;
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

QJsonObject settingsOf(const Item &item, const QString &folder)
{
    QJsonArray outline;
    for (const auto &[title, position, depth, last] : item.outline)
        outline.append(QJsonObject{
            {"title", title}, {"position", position}, {"depth", depth}, {"last", last}});
    QJsonObject files;
    for (auto file = item.files.begin(); file != item.files.end(); ++file)
        files[file.key()] =
            QJsonObject{{"path", storedPath(file->path, folder)}, {"mediaType", file->mediaType}};
    return {{"template", item.naming.toJson()},
            {"encoding", item.encoding.toJson()},
            {"description", item.description.toJson()},
            {"delivery", item.delivery.toJson()},
            {"outline", outline},
            {"contents", storedContents(item.contents)},
            {"warnings", QJsonArray::fromStringList(item.warnings)},
            {"accepted", QJsonArray::fromStringList(item.acceptedWarnings)},
            {"record", QJsonObject{{"resource", item.record.resource},
                                   {"id", item.record.id},
                                   {"title", item.record.title},
                                   {"uses", storedUses(item.record.uses)},
                                   {"fields", toJson(item.record.fields)}}},
            {"model", item.model ? contentModelName(*item.model) : QString()},
            {"collection", item.collection},
            {"parentFolders", QJsonArray::fromStringList(item.parentFolders)},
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
    item.acceptedWarnings = jsonStrings(settings["accepted"]);
    item.outline.clear();
    for (const QJsonValue entry : settings["outline"].toArray())
        item.outline.append({entry["title"].toString(), entry["position"].toInt(),
                             entry["depth"].toInt(), entry["last"].toInt()});
    item.contents = loadedContents(settings["contents"]);
    const QJsonValue record = settings["record"];
    item.record = {record["resource"].toString(), record["id"].toString(),
                   metadataFromJson(record["fields"].toArray()), record["title"].toString(),
                   loadedUses(record["uses"].toObject())};
    item.model = contentModelNamed(settings["model"].toString());
    item.collection = settings["collection"].toString();
    item.parentFolders = settings.contains("parentFolders") ? jsonStrings(settings["parentFolders"])
                                                            : parentFoldersOf(item);
    item.statements = settings["statements"].toObject();
    const QJsonObject files = settings["files"].toObject();
    item.files.clear();
    for (const QString &name : files.keys())
        item.files.insert(name, {loadedPath(files[name]["path"].toString(), folder),
                                 files[name]["mediaType"].toString()});
}

QString recordKey(const QString &resource, const QString &id)
{
    return QJsonDocument(QJsonArray{resource, id}).toJson(QJsonDocument::Compact);
}

std::optional<Item> readItem(const Database &database, const QString &workspaceFolder, ItemKey key)
{
    Statement row = database.run("SELECT id, name, kind, source, origin, uuid, settings, "
                                 "last_page_number FROM items WHERE key = ?",
                                 {key});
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
    item.lastPageNumber = int(row.integer(7));
    return item;
}

void readPages(const Database &database, const QString &workspaceFolder, Item &item)
{
    Statement row = database.run(
        "SELECT key, position, file, frame, label, stamp, extras, "
        "decisions, number, origin, origin_position FROM pages WHERE item = ? ORDER BY sequence",
        {item.key});
    while (row.next()) {
        Page page{{.key = PageKey(row.integer(0)),
                   .position = int(row.integer(1)),
                   .file = loadedPath(row.text(2), workspaceFolder),
                   .frame = row.isNull(3) ? std::nullopt : std::optional(int(row.integer(3))),
                   .label = row.text(4),
                   .stamp = row.text(5)}};
        if (!row.isNull(6))
            applyExtras(row.json(6), workspaceFolder, page);
        if (!row.isNull(7))
            page.decisions() = pageDecisionsFromJson(row.json(7));
        page.number = int(row.integer(8));
        page.provenance = {row.text(9), int(row.integer(10))};
        item.pages.append(page);
    }
}

void writeItem(const Database &database, const QString &workspaceFolder, Item &item)
{
    item.delivery.validate();
    item.description.validate();
    numberNewPages(item);
    const auto record = item.record.resource.isEmpty()
                            ? std::nullopt
                            : std::optional(recordKey(item.record.resource, item.record.id));
    const Statement upsert = database.run(
        upsertInto("items", {"id", "name", "kind", "source", "origin", "uuid", "record",
                             "source_asset_id", "settings", "last_page_number"}),
        {keyOrNull(item.key), item.id, item.name, sourceKindName(item.kind),
         storedPath(item.source, workspaceFolder), item.origin, item.uuid, record,
         item.sourceAssetId(), settingsOf(item, workspaceFolder), item.lastPageNumber});
    if (item.key == ItemKey{})
        item.key = ItemKey(upsert.insertedKey());
}

void writePages(const Database &database, const QString &workspaceFolder, Item &item)
{
    // Ids can move between pages, so all are released first. The sequence marks the pages that go.
    database.run("UPDATE pages SET asset_id = NULL, sequence = -1 WHERE item = ?", {item.key});

    Statement upsert = database.prepare(
        upsertInto("pages", {"item", "sequence", "position", "file", "frame", "label", "stamp",
                             "extras", "decisions", "number", "asset_id", "recipe", "text_recipe",
                             "ocr_recipe", "origin", "origin_position"}));
    const Namer namer(item);
    qsizetype sequence = 0;
    qsizetype ordinal = 0;
    for (Page &page : item.pages) {
        std::optional<QString> assetId;
        if (!page.excluded)
            assetId = namer.value(Field::Id, page, ordinal++);
        upsert.run({keyOrNull(page.key), item.key, sequence++, page.position,
                    storedPath(page.file, workspaceFolder), page.frame, page.label, page.stamp,
                    extrasOf(page, workspaceFolder), decisionsOf(page), page.number, assetId,
                    item.recipeFor(page), textStage.recipeFor(item, page),
                    ocrStage.recipeFor(item, page), page.provenance.origin,
                    page.provenance.position});
        if (page.key == PageKey{})
            page.key = PageKey(upsert.insertedKey());
    }
    database.run("DELETE FROM pages WHERE item = ? AND sequence = -1", {item.key});
}

} // namespace recto::rows
