#pragma once

#include "core/workspace/Regroup.h"
#include "ui/session/UndoStack.h"

namespace recto::ui {

/// Splitting an item, or joining several.
class RegroupStep : public UndoStep
{
public:
    using Deed = std::function<Regrouping(Workspace &)>;

    RegroupStep(const QString &text, const QList<ItemKey> &keys, const Deed &deed);

    QList<ItemKey> keys() const override { return m_keys; }
    StepEffect apply(Workspace &workspace, Direction direction) override;

    /// From the first apply().
    QStringList notices() const { return m_notices; }

private:
    QList<ItemKey> m_keys; ///< With the new items', once there are such.
    Deed m_deed;
    std::optional<Regrouping> m_done;
    QStringList m_notices;
};

} // namespace recto::ui
