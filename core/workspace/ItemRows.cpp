#include "core/workspace/ItemRows.h"

#include "core/base/Json.h"
#include "core/model/Namer.h"
#include "core/workspace/Database.h"

#include <QDir>

namespace recto::rows {
namespace {

QJsonObject settingsOf(const Item &item)
{
    QJsonArray outline;
    for (const auto &[title, position, depth] : item.outline)
        outline.append(QJsonObject{{"title", title}, {"position", position}, {"depth", depth}});
    return {{"template", item.naming.toJson()},
            {"encoding", item.encoding.toJson()},
            {"description", item.description.toJson()},
            {"delivery", item.delivery.toJson()},
            {"outline", outline},
            {"warnings", QJsonArray::fromStringList(item.warnings)}};
}

void applySettings(const QJsonObject &settings, Item &item)
{
    item.naming = Template::fromJson(settings["template"].toObject());
    item.encoding = Encoding::fromJson(settings["encoding"].toObject());
    item.description = Description::fromJson(settings["description"].toObject());
    item.delivery = Delivery::fromJson(settings["delivery"].toObject());
    item.warnings = jsonStrings(settings["warnings"]);
    for (const QJsonValue entry : settings["outline"].toArray()) {
        item.outline.append(
            {entry["title"].toString(), entry["position"].toInt(), entry["depth"].toInt()});
    }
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

std::optional<Item> readItem(const Database &database, ItemKey key)
{
    Statement row =
        database.run("SELECT id, name, kind, source, settings FROM items WHERE key = ?", {key});
    if (!row.next())
        return std::nullopt;
    Item item{key, row.text(0), row.text(1), sourceKindNamed(row.text(2)), row.text(3)};
    applySettings(row.json(4), item);
    return item;
}

void readPages(const Database &database, const QString &workspaceFolder, Item &item)
{
    Statement row = database.run(
        "SELECT key, position, file, frame, label, stamp, excluded, rotation, "
        "nullif(overrides, '{}'), conversions.recipe, master, error "
        "FROM pages LEFT JOIN conversions ON page = key WHERE item = ? ORDER BY sequence",
        {item.key});
    while (row.next()) {
        const auto key = PageKey(row.integer(0));
        item.pages.append(
            {.key = key,
             .position = int(row.integer(1)),
             .file = row.text(2),
             .frame = row.isNull(3) ? std::nullopt : std::optional(int(row.integer(3))),
             .label = row.text(4),
             .stamp = row.text(5),
             .excluded = row.integer(6) != 0,
             .rotation = int(row.integer(7))});
        if (!row.isNull(8))
            item.pages.last().overrides = fieldTextsFromJson(row.json(8));
        if (row.isNull(9))
            continue;
        Conversion conversion{.recipe = row.text(9), .error = row.text(11)};
        if (!row.isNull(10))
            conversion.master = loadedMaster(row.json(10), workspaceFolder);
        item.conversions.insert(key, conversion);
    }
}

void writeItem(const Database &database, Item &item)
{
    item.delivery.validate();
    item.description.validate();
    const Statement upsert = database.run(
        upsertInto("items", {"id", "name", "kind", "source", "source_asset_id", "settings"}),
        {keyOrNull(item.key), item.id, item.name, sourceKindName(item.kind), item.source,
         item.sourceAssetId(), settingsOf(item)});
    if (item.key == ItemKey{})
        item.key = ItemKey(upsert.insertedKey());
}

void writePages(const Database &database, Item &item)
{
    // Ids can move between pages, so all are released first. The sequence marks the pages that go.
    database.run("UPDATE pages SET asset_id = NULL, sequence = -1 WHERE item = ?", {item.key});

    Statement upsert = database.prepare(
        upsertInto("pages", {"item", "sequence", "position", "file", "frame", "label", "stamp",
                             "excluded", "rotation", "overrides", "asset_id", "recipe"}));
    const Namer namer(item);
    qsizetype sequence = 0;
    qsizetype ordinal = 0;
    for (Page &page : item.pages) {
        std::optional<QString> assetId;
        if (!page.excluded)
            assetId = namer.value(Field::Id, page, ordinal++);
        upsert.run({keyOrNull(page.key), item.key, sequence++, page.position, page.file, page.frame,
                    page.label, page.stamp, page.excluded, page.rotation, toJson(page.overrides),
                    assetId, item.recipeFor(page)});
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
