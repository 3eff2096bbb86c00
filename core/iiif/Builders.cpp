#include "core/iiif/Builders.h"

#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
#include "core/workspace/Collections.h"
#include "core/workspace/Workspace.h"

namespace recto::iiif {
namespace {

QJsonObject storedManifest(const Item &item, const Workspace &workspace, const Links &links)
{
    const QSet<PageKey> pagesWithText = workspace.pagesWithText(item.key);
    try {
        return manifestOf(item, assetsOf(item), pagesWithText, links);
    } catch (const Error &error) {
        throw NotFound(error.message());
    }
}

/// item/{item}
class ItemBuilder : public Builder
{
public:
    std::optional<QJsonObject> build(const QStringList &identifier, const Workspace &workspace,
                                     const Links &links) const override
    {
        if (identifier.size() != 2 || identifier[0] != "item")
            return std::nullopt;
        return storedManifest(itemNamed(identifier[1], workspace), workspace, links);
    }
};

/// collection/{id}
class CollectionBuilder : public Builder
{
public:
    std::optional<QJsonObject> build(const QStringList &identifier, const Workspace &workspace,
                                     const Links &links) const override
    {
        if (identifier.size() != 2 || identifier[0] != "collection")
            return std::nullopt;
        const bool isEverything = identifier[1] == everythingCollection;
        const std::optional<Collection> own = Collections(workspace).find(identifier[1]);
        if (!isEverything && !own)
            throw NotFound(Tr::tr("There is no collection “%1”. “all” leads to every item.")
                               .arg(identifier[1]));
        const QString id = own ? own->id : QString();
        QJsonArray members;
        for (const Collection &collection : Collections(workspace).all()) {
            if (collection.parent == id)
                members.append(referenceToCollection(collection.id, collection.label, links));
        }
        for (const Item &item : workspace.items(Workspace::Detail::WithoutPages)) {
            if (item.collection == id && workspace.hasCanvases(item.key))
                members.append(referenceTo(item, links));
        }
        return collectionOf(identifier[1], own ? own->label : Tr::tr("All items"), members, links);
    }
};

/// resource/{resource}/record/{record}
class RecordBuilder : public Builder
{
public:
    std::optional<QJsonObject> build(const QStringList &identifier, const Workspace &workspace,
                                     const Links &links) const override
    {
        if (identifier.size() != 4 || identifier[0] != "resource" || identifier[2] != "record")
            return std::nullopt;
        const std::optional<Item> item = workspace.item(
            workspace.itemWithRecord(identifier[1], identifier[3]).value_or(ItemKey()));
        if (!item)
            throw NotFound(
                Tr::tr("The resource “%1” has no record “%2”.").arg(identifier[1], identifier[3]));
        QJsonObject manifest = storedManifest(*item, workspace, links);
        if (!manifest.contains("rights"))
            manifest["rights"] = "http://creativecommons.org/licenses/by/4.0/";
        return manifest;
    }
};

} // namespace

std::optional<QJsonObject> buildResource(const QStringList &identifier, const Workspace &workspace,
                                         const Links &links)
{
    static const std::vector<std::shared_ptr<const Builder>> builders{
        std::make_shared<ItemBuilder>(),
        std::make_shared<CollectionBuilder>(),
        std::make_shared<RecordBuilder>(),
    };
    for (const auto &builder : builders) {
        if (std::optional<QJsonObject> resource = builder->build(identifier, workspace, links))
            return resource;
    }
    return std::nullopt;
}

Item itemNamed(const QString &id, const Workspace &workspace)
{
    std::optional<Item> item = workspace.item(workspace.itemWithId(id).value_or(ItemKey()));
    if (!item)
        throw NotFound(Tr::tr("There is no item “%1”.").arg(id));
    return *item;
}

} // namespace recto::iiif
