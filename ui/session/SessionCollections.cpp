// The part of Session that arranges items in collections.

#include "core/workspace/Workspace.h"
#include "ui/session/CollectionStep.h"
#include "ui/session/Session.h"

namespace recto::ui {

void Session::moveToCollection(const QList<ItemKey> &keys, const QString &path)
{
    const auto id = std::make_shared<QString>();
    store({}, [id, path](Workspace &workspace) { *id = Collections(workspace).ensurePath(path); });
    edit({tr("Move to Collection"), keys, [id](Item &each) { each.collection = *id; }});
}

void Session::moveInto(const QString &parent, const QList<ItemKey> &keys,
                       const QStringList &collections)
{
    const auto moveItem = [parent](Item &each) { each.collection = parent; };
    if (collections.isEmpty()) {
        if (!keys.isEmpty())
            edit({tr("Move to Collection"), keys, moveItem});
        return;
    }
    QList<ItemChange> changes;
    for (const ItemKey key : keys) {
        changes.append({m_items.value(key), m_items.value(key)});
        moveItem(changes.last().after);
    }
    arrange(std::make_shared<CollectionStep>(
        keys.isEmpty() ? tr("Move Collection") : tr("Move to Collection"),
        [=](const CollectionTree &tree) { return tree.moving(collections, parent); }, changes));
}

void Session::addCollection(const QString &label, const QString &parent)
{
    arrange(std::make_shared<CollectionStep>(tr("New Collection"), [=](const CollectionTree &tree) {
        return tree.adding(label, parent);
    }));
}

void Session::renameCollection(const QString &id, const QString &label)
{
    arrange(
        std::make_shared<CollectionStep>(tr("Rename Collection"), [=](const CollectionTree &tree) {
            return tree.renaming(id, label);
        }));
}

void Session::removeCollection(const QString &id)
{
    m_undoStack.perform(std::make_shared<CollectionStep>(
        tr("Remove Collection"), [id](const CollectionTree &tree) { return tree.removing(id); }));
}

void Session::arrange(const std::shared_ptr<CollectionStep> &step)
{
    m_undoStack.perform(step);
    whenStored(this, [this, step] {
        if (!step->subject().isEmpty())
            Q_EMIT collectionPlaced(step->subject());
    });
}

} // namespace recto::ui
