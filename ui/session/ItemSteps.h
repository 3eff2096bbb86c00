#pragma once

#include "core/workspace/Trash.h"
#include "ui/session/ImportQueue.h"
#include "ui/session/UndoStack.h"

namespace recto::ui {

/// Items that are out of the workspace, with their masters in `trash`, until they are put back.
/// Both take all the items or none, and throw Error.
class Shelf
{
public:
    explicit Shelf(const QString &trash);

    StepEffect takeOut(Workspace &workspace, const QList<ItemKey> &keys);
    StepEffect putBack(Workspace &workspace);

private:
    void shelve(Workspace &workspace, ItemKey key);
    void restoreFirst(Workspace &workspace);

    QString m_trash;
    QList<RemovedItem> m_items;
};

class RemoveStep : public UndoStep
{
public:
    RemoveStep(const QList<ItemKey> &keys, const QString &trash);

    QList<ItemKey> keys() const override { return m_keys; }
    StepEffect apply(Workspace &workspace, Direction direction) override;

private:
    QList<ItemKey> m_keys;
    Shelf m_shelf;
};

/// The reading of one source, from the queue to its end.
struct Reading {
    Reading(const ImportQueue::Import &work, const ImportOptions &chosen,
            const QString &series = {});

    ImportQueue::Import import;
    ImportOptions options;
    QString drop; ///< The series of its AddStep; empty if it only reads an item again.

    std::stop_source interruption;
    std::atomic<bool> isClaimed = false; ///< By the queue as it begins, or by Undo before that.
    bool hasEnded = false;
    std::function<void()> onEnded;
    QList<ItemKey> added; ///< Without the items that were there already.
};

/// What one drop added. It can be undone from the moment of the drop.
class AddStep : public UndoStep
{
public:
    using Readings = QList<std::shared_ptr<Reading>>;
    using Start = std::function<void(const std::shared_ptr<Reading> &)>;

    /// The readings have been started, and `start` takes up any that Undo cuts short.
    AddStep(const Readings &readings, const Start &start, const QString &trash);

    QList<ItemKey> keys() const override;
    StepEffect apply(Workspace &workspace, Direction direction) override;
    void interrupt(const std::function<void()> &onEnded) override;
    void resume() override;
    bool absorb(const UndoStep &next) override;

private:
    Readings m_readings;
    Readings m_cutShort;
    Start m_start;
    Shelf m_shelf;
};

} // namespace recto::ui
