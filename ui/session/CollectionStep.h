#pragma once

#include "core/workspace/CollectionTree.h"
#include "ui/session/EditSteps.h"

namespace recto::ui {

/// A change to collections. Undo and Redo swap what is stored for what was there before.
class CollectionStep : public UndoStep
{
public:
    using Change = std::function<CollectionTree::Changed(const CollectionTree &)>;

    /// `items` are those that move along with the collections, all or none.
    CollectionStep(const QString &text, const Change &change, const QList<ItemChange> &items = {});

    QList<ItemKey> keys() const override { return m_items.keys(); }
    StepEffect apply(Workspace &workspace, Direction direction) override;

    /// The id of the first that it changed; empty if it was refused.
    QString subject() const { return m_others.value(0).id; }

private:
    Change m_change;
    EditStep m_items;
    QList<Collection> m_others;
};

} // namespace recto::ui
