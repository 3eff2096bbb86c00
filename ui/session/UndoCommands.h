#pragma once

#include "core/model/Item.h"

#include <QUndoCommand>

namespace recto {
class Workspace;
struct RemovedItem;
} // namespace recto

namespace recto::ui {

class Session;

/// An edit that is stored already when it is pushed. Undoing it puts back only the parts of each
/// item that it changed.
class EditCommand : public QUndoCommand
{
public:
    struct Change {
        Item before;
        Item after;
    };

    EditCommand(Session &session, const QString &text, const QString &series,
                const QList<Change> &changes);

    void undo() override;
    void redo() override;
    int id() const override { return m_series.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand *other) override;

    /// Whether an edit changed anything that can be undone.
    static bool isReal(const Change &change);
    static void revert(Workspace &workspace, const QList<Change> &changes);

private:
    QList<ItemKey> keys() const;

    Session &m_session;
    QString m_series;
    QList<Change> m_changes;
    bool m_isStored = true;
};

/// Removed items keep their masters, in the session's scratch folder, for as long as this lives.
class RemoveCommand : public QUndoCommand
{
public:
    RemoveCommand(Session &session, const QList<ItemKey> &keys);

    void undo() override;
    void redo() override;

private:
    Session &m_session;
    QList<ItemKey> m_keys;
    std::shared_ptr<QList<RemovedItem>> m_removed; ///< Used on the workspace's thread alone.
};

class RenameCollectionCommand : public QUndoCommand
{
public:
    RenameCollectionCommand(Session &session, const QString &id, const QString &label);

    void undo() override { redo(); }
    void redo() override;

private:
    Session &m_session;
    QString m_id;
    std::shared_ptr<QString> m_otherLabel; ///< Used on the workspace's thread alone.
};

} // namespace recto::ui
