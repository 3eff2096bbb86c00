#include "core/workspace/CollectionTree.h"

#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

#include <QSet>

namespace recto {

CollectionTree::CollectionTree(const Workspace &workspace)
    : m_workspace(workspace)
    , m_all(Collections(workspace).all())
{
    for (const Collection &collection : std::as_const(m_all))
        m_parents.insert(collection.id, collection.parent);
    for (const Item &item : workspace.items(Workspace::Detail::WithoutPages)) {
        for (const QString &id : idsUpFrom(item.collection))
            ++m_itemCounts[id];
    }
}

QStringList CollectionTree::idsUpFrom(const QString &id) const
{
    return m_parents.contains(id) ? QStringList(id) + idsUpFrom(m_parents[id]) : QStringList();
}

QList<Collection> CollectionTree::listed() const
{
    QSet<QString> staying;
    for (const Collection &collection : m_all) {
        for (const QString &id :
             collection.staysWhenEmpty ? idsUpFrom(collection.id) : QStringList())
            staying.insert(id);
    }
    QList<Collection> inUse = m_all;
    inUse.removeIf([&](const Collection &each) {
        return itemCountOf(each.id) == 0 && !staying.contains(each.id);
    });
    return inUse;
}

QString CollectionTree::pathOf(const QString &id) const
{
    return labelsDownTo(id, m_all).join('/');
}

Collection CollectionTree::named(const QString &idOrPath) const
{
    // By path first: a renamed collection keeps an id that may now be another's name.
    for (const bool byPath : {true, false}) {
        for (const Collection &collection : listed()) {
            if ((byPath ? pathOf(collection.id) : collection.id) == idOrPath)
                return collection;
        }
    }
    throw Error(Tr::tr("There is no collection “%1”.").arg(idOrPath));
}

Collection CollectionTree::withId(const QString &id) const
{
    if (const std::optional<Collection> found = Collections(m_workspace).find(id))
        return *found;
    throw Error(Tr::tr("The collection has been removed from the workspace."));
}

Collection CollectionTree::placed(Collection collection, const QList<Collection> &others) const
{
    collection.label = collection.label.trimmed();
    if (collection.label.isEmpty())
        throw Error(Tr::tr("A collection needs a name."));
    if (idsUpFrom(collection.parent).contains(collection.id))
        throw Error(Tr::tr("A collection cannot be within itself."));
    for (const Collection &other : others) {
        if (other.id != collection.id && other.parent == collection.parent &&
            other.label == collection.label)
            throw Error(Tr::tr("There is a collection “%1” there already.").arg(collection.label));
    }
    collection.staysWhenEmpty = true;
    return collection;
}

CollectionTree::Changed CollectionTree::adding(const QString &label, const QString &parent) const
{
    Collection collection = placed({.label = label, .parent = parent}, listed());
    const auto unlisted = std::find_if(m_all.begin(), m_all.end(), [&](const Collection &each) {
        return each.parent == parent && each.label == collection.label;
    });
    collection = unlisted != m_all.end()
                     ? *unlisted
                     : Collections(m_workspace).save({.label = collection.label, .parent = parent});
    collection.staysWhenEmpty = true;
    return {collection};
}

CollectionTree::Changed CollectionTree::renaming(const QString &id, const QString &label) const
{
    Collection collection = withId(id);
    collection.label = label;
    return {placed(collection, listed())};
}

CollectionTree::Changed CollectionTree::moving(const QStringList &ids, const QString &parent) const
{
    Changed moved;
    const QList<Collection> others = listed();
    for (const QString &id : ids) {
        const QStringList around = idsUpFrom(id).mid(1);
        if (std::any_of(around.begin(), around.end(),
                        [&ids](const QString &above) { return ids.contains(above); }))
            continue;
        Collection collection = withId(id);
        collection.parent = parent;
        moved.append(placed(collection, others + moved));
    }
    return moved;
}

CollectionTree::Changed CollectionTree::removing(const QString &id) const
{
    if (itemCountOf(id) > 0)
        throw Error(
            Tr::tr("“%1” holds %n item(s). Move or remove them first.", nullptr, itemCountOf(id))
                .arg(pathOf(id)));
    Changed removed{withId(id)};
    for (const Collection &collection : m_all) {
        if (idsUpFrom(collection.parent).contains(id))
            removed.append(collection);
    }
    for (Collection &collection : removed)
        collection.staysWhenEmpty = false;
    return removed;
}

} // namespace recto
