#include "ui/session/RegroupStep.h"

#include "core/publish/Publication.h"

namespace recto::ui {

RegroupStep::RegroupStep(const QString &text, const QList<ItemKey> &keys, const Deed &deed)
    : UndoStep(text)
    , m_keys(keys)
    , m_deed(deed)
{
}

StepEffect RegroupStep::apply(Workspace &workspace, Direction direction)
{
    const bool isUndo = direction == Direction::Undo;
    const Regrouping made =
        m_done ? regroup(workspace, isUndo ? m_done->inverse() : *m_done) : m_deed(workspace);
    if (!m_done)
        m_notices = noticesAfter(made, workspace);
    m_done = isUndo ? made.inverse() : made;
    StepEffect effect;
    for (const Item &item : made.after) {
        effect.items.append(item.key);
        effect.labels.append(item.label());
        if (!m_keys.contains(item.key))
            m_keys.append(item.key);
    }
    return effect;
}

} // namespace recto::ui
