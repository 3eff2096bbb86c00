#include "ui/session/UndoCommands.h"

#include "core/base/Tr.h"
#include "core/workspace/Trash.h"
#include "ui/session/Session.h"

namespace recto::ui {
namespace {

/// Calls `visit` with a pointer to each member of Item that the curator edits.
template <typename Visit>
void forEachEditable(Visit visit)
{
    visit(&Item::naming);
    visit(&Item::encoding);
    visit(&Item::description);
    visit(&Item::delivery);
    visit(&Item::pages);
    visit(&Item::collection);
    visit(&Item::model);
}

void applyDifference(Workspace &workspace, const Item &from, const Item &to)
{
    workspace.edit(from.key, [&](Item &item) {
        forEachEditable([&](auto member) {
            if (from.*member == to.*member)
                return;
            if (item.*member != from.*member)
                throw Error(
                    Tr::tr("“%1” has changed in another way since, so this cannot be undone.")
                        .arg(item.label()));
            item.*member = to.*member;
        });
    });
}

} // namespace

EditCommand::EditCommand(Session &session, const QString &text, const QString &series,
                         const QList<Change> &changes)
    : QUndoCommand(text)
    , m_session(session)
    , m_series(series)
    , m_changes(changes)
{
    for (Change &change : m_changes) {
        change.before.conversions.clear();
        change.after.conversions.clear();
    }
}

bool EditCommand::isReal(const Change &change)
{
    bool differs = false;
    forEachEditable([&](auto member) { differs |= change.before.*member != change.after.*member; });
    return differs;
}

QList<ItemKey> EditCommand::keys() const
{
    QList<ItemKey> keys;
    for (const Change &change : m_changes)
        keys.append(change.after.key);
    return keys;
}

void EditCommand::revert(Workspace &workspace, const QList<Change> &changes)
{
    std::for_each(changes.rbegin(), changes.rend(), [&workspace](const Change &change) {
        applyDifference(workspace, change.after, change.before);
    });
}

void EditCommand::undo()
{
    m_session.store(keys(),
                    [changes = m_changes](Workspace &workspace) { revert(workspace, changes); });
}

void EditCommand::redo()
{
    if (std::exchange(m_isStored, false))
        return;
    m_session.store(keys(), [changes = m_changes](Workspace &workspace) {
        for (const Change &change : changes)
            applyDifference(workspace, change.before, change.after);
    });
}

bool EditCommand::mergeWith(const QUndoCommand *other)
{
    const auto *next = static_cast<const EditCommand *>(other);
    if (next->m_series != m_series || next->keys() != keys())
        return false;
    for (qsizetype index = 0; index < m_changes.size(); ++index)
        m_changes[index].after = next->m_changes[index].after;
    setObsolete(std::none_of(m_changes.begin(), m_changes.end(), isReal));
    return true;
}

RemoveCommand::RemoveCommand(Session &session, const QList<ItemKey> &keys)
    : QUndoCommand(Tr::tr("Remove %n Item(s)", nullptr, int(keys.size())))
    , m_session(session)
    , m_keys(keys)
    , m_removed(std::make_shared<QList<RemovedItem>>())
{
}

void RemoveCommand::redo()
{
    m_session.store(m_keys, [keys = m_keys, removed = m_removed,
                             trash = m_session.scratchFolder()](Workspace &workspace) {
        for (const ItemKey key : keys) {
            if (const std::optional<RemovedItem> item = moveToTrash(workspace, key, trash))
                removed->append(*item);
        }
    });
}

void RemoveCommand::undo()
{
    m_session.store(m_keys, [removed = m_removed](Workspace &workspace) {
        while (!removed->isEmpty())
            restoreFromTrash(workspace, removed->takeLast());
    });
}

RenameCollectionCommand::RenameCollectionCommand(Session &session, const QString &id,
                                                 const QString &label)
    : QUndoCommand(Tr::tr("Rename Collection"))
    , m_session(session)
    , m_id(id)
    , m_otherLabel(std::make_shared<QString>(label))
{
}

void RenameCollectionCommand::redo()
{
    m_session.store({}, [id = m_id, label = m_otherLabel](Workspace &workspace) {
        if (std::optional<Collection> collection = Collections(workspace).find(id)) {
            collection->label.swap(*label);
            Collections(workspace).save(*collection);
        }
    });
}

} // namespace recto::ui
