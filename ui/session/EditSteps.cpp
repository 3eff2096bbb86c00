#include "ui/session/EditSteps.h"

#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"
#include "ui/session/AccessWords.h"

namespace recto::ui {
namespace {

using Changes = QList<ItemChange>;

/// Returns the change that this really made.
ItemChange carryOut(Workspace &workspace, const ItemChange &change)
{
    ItemChange made;
    made.after = workspace.edit(change.before.key, [&](Item &item) {
        made.before = item;
        change.applyTo(item);
    });
    return made;
}

/// Backwards, since one item may have taken the ids that another gave up.
Changes inverseOf(const Changes &changes)
{
    Changes inverse;
    for (const ItemChange &change : changes)
        inverse.prepend(change.inverse());
    return inverse;
}

/// The pages that were altered; else those that changed places; else a new cover.
QSet<PageKey> pagesTouchedBy(const ItemChange &change)
{
    const QList<Page> &before = change.before.pages;
    const QList<Page> &after = change.after.pages;
    QHash<PageKey, qsizetype> places;
    for (qsizetype index = 0; index < before.size(); ++index)
        places.insert(before[index].key, index);
    QSet<PageKey> altered;
    QSet<PageKey> earlier;
    QSet<PageKey> later;
    for (qsizetype index = 0; index < after.size(); ++index) {
        const qsizetype place = places.value(after[index].key);
        if (before.value(place) != after[index])
            altered.insert(after[index].key);
        if (place != index)
            (index < place ? earlier : later).insert(after[index].key);
    }
    // Moving a few pages shifts all that they pass, the other way.
    if (!earlier.isEmpty())
        return earlier.size() < later.size() ? earlier : later;
    if (const Page *cover = change.after.coverPage();
        cover &&
        change.before.description.thumbnailPosition != change.after.description.thumbnailPosition)
        altered.insert(cover->key);
    return altered;
}

/// Of several, the one that matters most.
std::optional<ItemPart> partTouchedBy(const ItemChange &change)
{
    const auto essentialsOf = [](const Item &item) {
        return std::tie(item.delivery.roles, item.delivery.maxUnauthorised,
                        item.delivery.undecidedAccess, item.description.label,
                        item.description.rights);
    };
    if (essentialsOf(change.before) != essentialsOf(change.after))
        return ItemPart::Essentials;
    if (change.before.delivery != change.after.delivery)
        return ItemPart::Delivery;
    if (change.before.naming != change.after.naming)
        return ItemPart::Naming;
    if (change.before.encoding != change.after.encoding)
        return ItemPart::Encoding;
    if (change.before.description != change.after.description)
        return ItemPart::Description;
    return std::nullopt;
}

StepEffect effectOf(Changes changes)
{
    std::sort(changes.begin(), changes.end(),
              [](const auto &left, const auto &right) { return left.after.key < right.after.key; });
    StepEffect effect{.pages = pagesTouchedBy(changes.first()),
                      .part = partTouchedBy(changes.first())};
    QStringList accesses;
    for (const auto &[before, after] : std::as_const(changes)) {
        effect.items.append(after.key);
        effect.labels.append(after.label());
        if (accessWithRoles(before.delivery) != accessWithRoles(after.delivery))
            accesses.append(accessWithRoles(after.delivery));
    }
    accesses.removeDuplicates();
    if (!accesses.isEmpty())
        effect.outcome = Tr::tr("access is now “%1”").arg(accesses.join("; "));
    return effect;
}

} // namespace

EditStep::EditStep(const QString &text, const QString &series, const Changes &changes)
    : UndoStep(text, series)
{
    for (ItemChange change : changes) {
        m_selection.append(change.after.key);
        change.before.dropResults();
        change.after.dropResults();
        if (!change.isVoid())
            m_changes.append(change);
    }
}

QList<ItemKey> EditStep::keys() const
{
    return m_selection;
}

void EditStep::revert(Workspace &workspace, const Changes &changes)
{
    for (const ItemChange &change : inverseOf(changes))
        carryOut(workspace, change);
}

StepEffect EditStep::apply(Workspace &workspace, Direction direction)
{
    Changes made;
    try {
        for (const ItemChange &change :
             direction == Direction::Undo ? inverseOf(m_changes) : m_changes)
            made.append(carryOut(workspace, change));
    } catch (const Error &) {
        revert(workspace, made);
        throw;
    }
    return effectOf(made);
}

bool EditStep::absorb(const UndoStep &next)
{
    const auto *edit = dynamic_cast<const EditStep *>(&next);
    if (!edit || edit->m_selection != m_selection)
        return false;
    Changes joined = m_changes;
    for (const ItemChange &later : edit->m_changes) {
        const auto earlier =
            std::find_if(joined.begin(), joined.end(),
                         [&](const ItemChange &each) { return each.after.key == later.after.key; });
        if (earlier == joined.end())
            joined.append(later);
        else if (ItemChange{earlier->after, later.before}.isVoid())
            earlier->after = later.after;
        else
            return false; // Undo would take back another program's change with these two.
    }
    joined.removeIf([](const ItemChange &each) { return each.isVoid(); });
    m_changes = joined;
    return true;
}

} // namespace recto::ui
