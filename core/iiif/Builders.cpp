#include "core/iiif/Builders.h"

#include "core/base/Tr.h"
#include "core/iiif/Manifest.h"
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
        if (identifier[1] != everythingCollection)
            throw NotFound(
                Tr::tr("There is no collection “%1”. “all” holds every item.").arg(identifier[1]));
        QJsonArray members;
        for (const Item &item : workspace.items(Workspace::Detail::WithoutPages))
            members.append(referenceTo(item, links));
        return collectionOf(everythingCollection, Tr::tr("All items"), members, links);
    }
};

} // namespace

std::optional<QJsonObject> buildResource(const QStringList &identifier, const Workspace &workspace,
                                         const Links &links)
{
    static const std::vector<std::shared_ptr<const Builder>> builders{
        std::make_shared<ItemBuilder>(),
        std::make_shared<CollectionBuilder>(),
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
