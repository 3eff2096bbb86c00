#pragma once

#include "core/workspace/ItemChange.h"
#include "ui/session/UndoStack.h"

namespace recto::ui {

/// An edit of items. Undoing it puts back only the parts of each item that it changed.
class EditStep : public UndoStep
{
public:
    EditStep(const QString &text, const QString &series, const QList<ItemChange> &changes);

    QList<ItemKey> keys() const override;
    StepEffect apply(Workspace &workspace, Direction direction) override;
    bool absorb(const UndoStep &next) override;
    bool isVoid() const override { return m_changes.isEmpty(); }

    static void revert(Workspace &workspace, const QList<ItemChange> &changes);

private:
    QList<ItemKey> m_selection; ///< With the items that the edit left as they were.
    QList<ItemChange> m_changes;
};

} // namespace recto::ui
