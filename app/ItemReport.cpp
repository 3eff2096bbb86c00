#include "app/ItemReport.h"

#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/model/Asset.h"
#include "core/model/ContentsList.h"
#include "core/sources/SourceAsset.h"

#include <QFileInfo>
#include <QJsonArray>

namespace recto::app {
namespace {

QJsonObject assetAsJson(const Asset &asset)
{
    QJsonObject json =
        asset.master ? asset.master->toJson() : QJsonObject{{"warnings", QJsonArray()}};
    for (const char *bookkeeping : {"decoded", "fingerprint", "bitonal"})
        json.remove(bookkeeping);
    const QJsonObject fields = asset.fieldsAsJson();
    for (auto field = fields.begin(); field != fields.end(); ++field)
        json[field.key()] = field.value();
    json["page"] = asset.page.position;
    json["label"] = asset.page.label;
    if (asset.page.rotation != 0)
        json["rotation"] = asset.page.rotation;
    if (asset.page.slant != 0)
        json["slant"] = asset.page.slant;
    if (!asset.page.redactions.isEmpty())
        json["redactions"] = asset.page.redactions.size();
    if (!asset.page.ocr.models.isEmpty())
        json["ocr"] = asset.page.ocr.models;
    if (!asset.error.isEmpty())
        json["error"] = asset.error;
    return json;
}

/// Its pages are counted as `edit --pages` counts them.
QJsonArray contentsAsJson(const Item &item)
{
    const Contents contents = contentsOf(item);
    const QList<PageSpan> spans = spansOf(contents, item);
    const QList<int> places = includedPlacesOf(item);
    QJsonArray entries;
    for (qsizetype index = 0; index < contents.size(); ++index) {
        if (!spans[index].isEmpty())
            entries.append(QJsonObject{{"title", contents[index].title},
                                       {"depth", contents[index].depth},
                                       {"first", places[spans[index].begin]},
                                       {"last", places[spans[index].end - 1]}});
    }
    return entries;
}

QString stateOf(const Asset &asset)
{
    if (asset.master && asset.master->duration > 0)
        return QString::number(asset.master->duration, 'f', 1) + " s";
    if (asset.master && asset.master->size.isEmpty())
        return asset.master->mediaType;
    if (asset.master)
        return QString("%1 × %2").arg(asset.master->size.width()).arg(asset.master->size.height());
    return asset.error.isEmpty() ? Tr::tr("not converted") : Tr::tr("failed");
}

} // namespace

QJsonObject withLinks(QJsonObject item, const BookLinks &links)
{
    if (!links.link.isEmpty())
        item["link"] = links.link;
    if (!links.manifest.isEmpty())
        item["manifest"] = links.manifest;
    return item;
}

QList<int> leftOutPositionsOf(const Item &item)
{
    QList<int> positions;
    for (const Page &page : item.pages) {
        if (page.excluded)
            positions.append(page.position);
    }
    std::sort(positions.begin(), positions.end());
    positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
    return positions;
}

QJsonObject itemAsJson(const Item &item)
{
    QJsonArray assets;
    for (const Asset &asset : assetsOf(item))
        assets.append(assetAsJson(asset));
    if (const std::optional<Asset> source = sourceAssetOf(item))
        assets.append(assetAsJson(*source));
    QJsonArray leftOut;
    for (const int position : leftOutPositionsOf(item))
        leftOut.append(position);
    return {{"id", item.id},
            {"uuid", item.uuid},
            {"model", contentModelName(item.contentModel())},
            {"collection", item.collection},
            {"metadata", toJson(item.description.metadata)},
            {"label", item.label()},
            {"source", QFileInfo(item.source).fileName()},
            {"path", item.source},
            {"template", item.naming.toJson()},
            {"encoding", item.encoding.toJson()},
            {"delivery", item.delivery.toJson()},
            {"warnings", QJsonArray::fromStringList(item.warnings)},
            {"leftOut", leftOut},
            {"date", item.description.date},
            {"rights", item.description.rights},
            {"language", item.description.language},
            {"contents", contentsAsJson(item)},
            {"assets", assets}};
}

void printItem(const Item &item)
{
    printResult(item.id + '\t' + item.label() + '\t' +
                Tr::tr("%n page(s)", nullptr, item.includedCount()));
    for (const Asset &asset : assetsOf(item))
        printResult("  " + asset.id() + '\t' + stateOf(asset));
}

} // namespace recto::app
