#include "core/site/Card.h"

#include "core/base/FileNames.h"
#include "core/iiif/Describing.h"
#include "core/iiif/Manifest.h"
#include "core/imaging/TileLayout.h"
#include "core/model/Dates.h"
#include "core/workspace/Collections.h"

#include <QCollator>

namespace recto::site {
namespace {

QString coverUrlOf(const iiif::ServiceLink &service)
{
    QSize size = service.isLevelZero ? service.coverSize : confined(service.fullSize, 600);
    if (!size.isValid())
        size = service.fullSize;
    return service.url + QString("/full/%1,%2/0/default.jpg").arg(size.width()).arg(size.height());
}

template <typename Entry>
void sortByLabel(QList<Entry> &entries)
{
    QCollator collator(QLocale::English); // The C locale's would ignore the next line.
    collator.setNumericMode(true);
    std::stable_sort(entries.begin(), entries.end(), [&](const Entry &left, const Entry &right) {
        return collator.compare(left.label, right.label) < 0;
    });
}

struct Shelving {
    QMap<QString, QString> labels;
    QMap<QString, QString> parents;
    QHash<QString, QMap<QString, Card>> cards; ///< By collection, then name.

    CollectionTree treeAt(const QString &id) const
    {
        CollectionTree tree{id, labels[id], {}, cards[id].values()};
        for (const QString &child : parents.keys(id)) {
            if (const CollectionTree inner = treeAt(child);
                !inner.cards.isEmpty() || !inner.collections.isEmpty())
                tree.collections.append(inner);
        }
        sortByLabel(tree.collections);
        sortByLabel(tree.cards);
        return tree;
    }
};

QJsonObject iiifReference(const QString &url, const char *type, const QString &label,
                          const QString &cover)
{
    QJsonObject reference{{"id", url}, {"type", type}, {"label", iiif::languageMap(label)}};
    if (!cover.isEmpty())
        reference["thumbnail"] =
            QJsonArray{QJsonObject{{"id", cover}, {"type", "Image"}, {"format", "image/jpeg"}}};
    return reference;
}

} // namespace

QList<CollectionName> trailOf(const Item &item, const Workspace &workspace)
{
    QString id = item.collection;
    FileNames names{QStringList()};
    QHash<QString, Collection> byId;
    for (Collection collection :
         id.isEmpty() ? QList<Collection>() : Collections(workspace).all()) {
        const QString stored = std::exchange(collection.id, names.nameFor(collection.id));
        byId.insert(stored, collection);
    }
    QList<CollectionName> trail;
    for (; byId.contains(id); id = byId[id].parent)
        trail.prepend({byId[id].id, byId[id].label});
    return trail;
}

Card Card::of(const Item &item, const QString &name, const QList<Asset> &assets,
              const iiif::Links &links, const Workspace &workspace)
{
    Card card{.name = name,
              .label = item.label(),
              .date = item.description.date,
              .provider = item.description.provider.name,
              .manifest = links.manifest(item),
              .pages = int(assets.size()),
              .trail = trailOf(item, workspace)};
    if (const LanguageMap titles = titlesOf(item.description, item.name);
        titles.keys() != QStringList("none"))
        card.titles = iiif::languageMap(titles);
    for (const Asset &asset : assets) {
        if (!asset.master ||
            (!card.cover.isEmpty() && asset.page.number != item.description.thumbnailPosition))
            continue;
        if (const std::optional<iiif::ServiceLink> service = links.imageService(asset))
            card.cover = coverUrlOf(*service);
    }
    return card;
}

QJsonObject Card::toJson() const
{
    QJsonArray collections;
    for (const CollectionName &collection : trail)
        collections.append(QJsonObject{{"id", collection.id}, {"label", collection.label}});
    return {
        {"name", name},    {"label", label},       {"date", date},   {"provider", provider},
        {"cover", cover},  {"manifest", manifest}, {"pages", pages}, {"collections", collections},
        {"titles", titles}};
}

Card Card::fromJson(const QJsonObject &json)
{
    const auto text = [&json](const char *key) { return json[key].toString(); };
    Card card{text("name"),  text("label"),    text("date"),         text("provider"),
              text("cover"), text("manifest"), json["pages"].toInt()};
    card.titles = json["titles"].toObject();
    for (const QJsonValue collection : json["collections"].toArray())
        card.trail.append({collection["id"].toString(), collection["label"].toString()});
    return card;
}

CollectionTree CollectionTree::of(const QList<Card> &cards, const QString &title)
{
    Shelving shelving{.labels = {{QString(), title}}};
    for (const Card &card : cards) {
        QString parent;
        for (const CollectionName &collection : card.trail) {
            if (collection.id.isEmpty())
                continue;
            shelving.labels.insert(collection.id, collection.label);
            shelving.parents.insert(collection.id, std::exchange(parent, collection.id));
        }
        shelving.cards[parent].insert(card.name, card);
    }
    return shelving.treeAt({});
}

QList<Card> CollectionTree::allCards() const
{
    QList<Card> all = cards;
    for (const CollectionTree &collection : collections)
        all += collection.allCards();
    return all;
}

QJsonObject
CollectionTree::toIiif(const std::function<QString(const CollectionTree &)> &urlOf) const
{
    QJsonArray members;
    for (const CollectionTree &inner : collections)
        members.append(iiifReference(urlOf(inner), "Collection", inner.label,
                                     inner.allCards().value(0).cover));
    for (const Card &card : cards) {
        QJsonObject member = iiifReference(card.manifest, "Manifest", card.label, card.cover);
        if (!card.titles.isEmpty())
            member["label"] = card.titles;
        if (const QString navDate = navDateOf(card.date); !navDate.isEmpty())
            member["navDate"] = navDate;
        members.append(member);
    }
    QJsonObject collection = iiifReference(urlOf(*this), "Collection", label, {});
    collection["@context"] = iiif::presentationContext;
    collection["items"] = members;
    return collection;
}

QString folderOfCollection(const QString &id)
{
    return id.isEmpty() ? id : "collections/" + id + '/';
}

} // namespace recto::site
