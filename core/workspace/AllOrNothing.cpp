#include "core/workspace/AllOrNothing.h"

#include "core/base/Error.h"
#include "core/workspace/Collections.h"
#include "core/workspace/ItemChange.h"
#include "core/workspace/Workspace.h"

namespace recto {

QList<Item> editAllOrNone(Workspace &workspace, const QList<ItemKey> &keys,
                          const std::function<void(Item &)> &change)
{
    // A trial finds most refusals, so that even for a moment no other program sees a part.
    for (const ItemKey key : keys) {
        if (std::optional<Item> trial = workspace.item(key)) {
            change(*trial);
            workspace.requireGoodNames(*trial);
        }
    }
    QList<Item> edited;
    QList<ItemChange> waysBack;
    try {
        for (const ItemKey key : keys) {
            Item before;
            edited.append(workspace.edit(key, [&](Item &stored) {
                before = stored;
                change(stored);
            }));
            waysBack.prepend(ItemChange{before, edited.last()}.inverse());
        }
    } catch (const Error &) {
        for (const ItemChange &back : std::as_const(waysBack))
            workspace.edit(back.after.key, [&back](Item &stored) { back.applyTo(stored); });
        throw;
    }
    return edited;
}

TentativeCollections::~TentativeCollections()
{
    if (m_made.isEmpty())
        return;
    try {
        const Collections collections(m_workspace);
        QSet<QString> used;
        for (const Item &item : m_workspace.items(Workspace::Detail::WithoutPages))
            used.insert(item.collection);
        for (const Collection &collection : collections.all()) {
            if (!m_made.contains(collection.id))
                used.insert(collection.parent);
        }
        for (qsizetype index = 0; index < m_made.size() && !used.contains(m_made[index]); ++index)
            collections.remove(m_made[index]);
    } catch (const Error &) {
        // The failure that led here is reported, and an empty collection is listed nowhere.
    }
}

QString TentativeCollections::ensurePath(const QString &path)
{
    if (path.count('/') == path.size())
        return {};
    const Collections collections(m_workspace);
    QSet<QString> known{QString()};
    for (const Collection &collection : collections.all())
        known.insert(collection.id);
    QString innermost = collections.ensurePath(path);
    for (QString id = innermost; !known.contains(id);
         id = collections.find(id).value_or(Collection()).parent)
        m_made.append(id);
    return innermost;
}

} // namespace recto
