#include "ui/session/ItemSteps.h"

#include "core/base/Tr.h"
#include "core/publish/Journal.h"

namespace recto::ui {
namespace {

bool isOnADlcs(const Workspace &workspace, ItemKey key)
{
    const QList<JournalEntry> entries = Journal(workspace).entriesOf(key);
    return std::any_of(entries.begin(), entries.end(),
                       [](const JournalEntry &entry) { return entry.mayBeThere(); });
}

/// The workspace would find the item other ids, but its own may be published.
void requireOwnIds(const Workspace &workspace, const Item &item)
{
    if (workspace.itemWithOrigin(item.origin))
        return; // Restoring it says so.
    if (workspace.itemWithId(item.id))
        throw Error(Tr::tr("Another item has taken the id %1 of “%2”.").arg(item.id, item.label()));
    workspace.requireGoodNames(item);
}

} // namespace

Shelf::Shelf(const QString &trash)
    : m_trash(trash)
{
}

void Shelf::shelve(Workspace &workspace, ItemKey key)
{
    if (const std::optional<RemovedItem> removed = moveToTrash(workspace, key, m_trash))
        m_items.append(*removed);
}

void Shelf::restoreFirst(Workspace &workspace)
{
    // It is there already if the last attempt failed after storing it.
    if (const RemovedItem &removed = m_items.first();
        !workspace.item(removed.item.key, Workspace::Detail::WithoutPages)) {
        requireOwnIds(workspace, removed.item);
        restoreFromTrash(workspace, removed);
    }
    m_items.removeFirst();
}

StepEffect Shelf::takeOut(Workspace &workspace, const QList<ItemKey> &keys)
{
    bool isPublished = false;
    try {
        for (const ItemKey key : keys) {
            isPublished = isPublished || isOnADlcs(workspace, key);
            shelve(workspace, key);
        }
    } catch (const Error &) {
        putBack(workspace);
        throw;
    }
    StepEffect effect{.outcome = isPublished
                                     ? Tr::tr("removed from the workspace, but not from the DLCS")
                                     : Tr::tr("removed from the workspace")};
    for (const RemovedItem &removed : std::as_const(m_items))
        effect.labels.append(removed.item.label());
    return effect;
}

StepEffect Shelf::putBack(Workspace &workspace)
{
    StepEffect effect{.outcome = Tr::tr("back in the workspace")};
    try {
        while (!m_items.isEmpty()) {
            const Item item = m_items.first().item;
            restoreFirst(workspace);
            effect.items.append(item.key);
            effect.labels.append(item.label());
        }
    } catch (const Error &) {
        for (const ItemKey key : std::as_const(effect.items))
            shelve(workspace, key);
        throw;
    }
    return effect;
}

RemoveStep::RemoveStep(const QList<ItemKey> &keys, const QString &trash)
    : UndoStep(Tr::tr("Remove %n Item(s)", nullptr, int(keys.size())))
    , m_keys(keys)
    , m_shelf(trash)
{
}

StepEffect RemoveStep::apply(Workspace &workspace, Direction direction)
{
    StepEffect effect = direction == Direction::Redo ? m_shelf.takeOut(workspace, m_keys)
                                                     : m_shelf.putBack(workspace);
    if (effect.labels.isEmpty())
        effect.outcome = Tr::tr("no item came or went");
    return effect;
}

Reading::Reading(const ImportQueue::Import &work, const ImportOptions &chosen,
                 const QString &series)
    : import(work)
    , options(chosen)
    , drop(series)
{
}

AddStep::AddStep(const Readings &readings, const Start &start, const QString &trash)
    : UndoStep(Tr::tr("Add Sources"), readings.first()->drop)
    , m_readings(readings)
    , m_start(start)
    , m_shelf(trash)
{
}

QList<ItemKey> AddStep::keys() const
{
    QList<ItemKey> keys;
    for (const auto &reading : m_readings)
        keys += reading->added;
    return keys;
}

StepEffect AddStep::apply(Workspace &workspace, Direction direction)
{
    const bool isUndo = direction == Direction::Undo;
    StepEffect effect = isUndo ? m_shelf.takeOut(workspace, keys()) : m_shelf.putBack(workspace);
    if (effect.labels.isEmpty() && m_cutShort.isEmpty())
        effect.outcome = Tr::tr("no item came or went");
    else if (effect.labels.isEmpty())
        effect.outcome = isUndo ? Tr::tr("the reading is stopped") : Tr::tr("the reading goes on");
    return effect;
}

void AddStep::interrupt(const std::function<void()> &onEnded)
{
    Readings underWay;
    for (const auto &reading : std::as_const(m_readings)) {
        if (reading->hasEnded)
            continue;
        m_cutShort.append(reading);
        reading->interruption.request_stop();
        // One that has not begun may stand behind a long reading, and need not be waited for.
        if (reading->isClaimed.exchange(true))
            underWay.append(reading);
        else
            reading->hasEnded = true;
    }
    if (underWay.isEmpty())
        onEnded();
    else
        underWay.last()->onEnded = onEnded; // They end in their order.
}

void AddStep::resume()
{
    for (const auto &cut : std::exchange(m_cutShort, {})) {
        m_readings.append(std::make_shared<Reading>(cut->import, cut->options, cut->drop));
        m_start(m_readings.last());
    }
}

bool AddStep::absorb(const UndoStep &next)
{
    const auto *addition = dynamic_cast<const AddStep *>(&next);
    if (addition)
        m_readings += addition->m_readings;
    return addition != nullptr;
}

} // namespace recto::ui
