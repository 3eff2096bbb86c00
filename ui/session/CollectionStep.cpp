#include "ui/session/CollectionStep.h"

#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

namespace recto::ui {

CollectionStep::CollectionStep(const QString &text, const Change &change,
                               const QList<ItemChange> &items)
    : UndoStep(text)
    , m_change(change)
    , m_items(text, {}, items)
{
}

StepEffect CollectionStep::apply(Workspace &workspace, Direction direction)
{
    const Collections collections(workspace);
    const QList<Collection> wanted =
        m_others.isEmpty() ? m_change(CollectionTree(workspace)) : m_others;
    QList<Collection> replaced;
    StepEffect effect;
    for (const Collection &collection : wanted) {
        const std::optional<Collection> present = collections.find(collection.id);
        if (!present)
            throw Error(Tr::tr("The collection has been removed from the workspace."));
        replaced.append(*present);
        effect.labels.append(collection.label);
    }
    collections.saveAll(wanted);
    try {
        if (!m_items.isVoid())
            effect.labels += m_items.apply(workspace, direction).labels;
    } catch (const Error &) {
        collections.saveAll(replaced);
        throw;
    }
    m_others = replaced;
    effect.collection = subject();
    return effect;
}

} // namespace recto::ui
