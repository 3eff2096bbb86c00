#include "ui/session/EditSteps.h"

#include "core/base/Tr.h"
#include "core/workspace/Collections.h"
#include "core/workspace/Workspace.h"
#include "ui/session/AccessWords.h"

namespace recto::ui {
namespace {

using Changes = QList<EditStep::Change>;

/// Calls `visit` with a pointer to each member of Item that the curator edits, but for its pages.
template <typename Visit>
void forEachSetting(Visit visit)
{
    visit(&Item::naming);
    visit(&Item::encoding);
    visit(&Item::description);
    visit(&Item::delivery);
    visit(&Item::collection);
    visit(&Item::model);
}

/// What the curator decided about the pages. The rest follows the source, which may be relinked.
QList<Page> arrangementOf(const Item &item)
{
    QList<Page> pages;
    for (const Page &page : item.pages)
        pages.append({.key = page.key,
                      .excluded = page.excluded,
                      .rotation = page.rotation,
                      .overrides = page.overrides});
    return pages;
}

void arrange(Item &item, const QList<Page> &arrangement)
{
    QHash<PageKey, Page> pages;
    for (const Page &page : std::exchange(item.pages, {}))
        pages.insert(page.key, page);
    for (const Page &wanted : arrangement) {
        Page page = pages.value(wanted.key);
        page.excluded = wanted.excluded;
        page.rotation = wanted.rotation;
        page.overrides = wanted.overrides;
        item.pages.append(page);
    }
}

bool areEditedAlike(const Item &left, const Item &right)
{
    bool areAlike = true;
    forEachSetting([&](auto member) { areAlike &= left.*member == right.*member; });
    return areAlike && arrangementOf(left) == arrangementOf(right);
}

/// Takes an item from `before` to `after`, and returns the change that this really made.
EditStep::Change carryOut(Workspace &workspace, const EditStep::Change &change)
{
    const Item &from = change.before;
    const Item &to = change.after;
    const auto needsChange = [&from](const auto &present, const auto &was, const auto &wanted) {
        if (was == wanted || present == wanted)
            return false;
        if (present != was)
            throw Error(Tr::tr("“%1” has changed in another way since.").arg(from.label()));
        return true;
    };
    EditStep::Change made;
    made.after = workspace.edit(from.key, [&](Item &item) {
        made.before = item;
        forEachSetting([&](auto member) {
            if (needsChange(item.*member, from.*member, to.*member))
                item.*member = to.*member;
        });
        if (needsChange(arrangementOf(item), arrangementOf(from), arrangementOf(to)))
            arrange(item, arrangementOf(to));
    });
    return made;
}

/// Backwards, since one item may have taken the ids that another gave up.
Changes inverseOf(const Changes &changes)
{
    Changes inverse;
    for (const EditStep::Change &change : changes)
        inverse.prepend({change.after, change.before});
    return inverse;
}

/// The pages that were altered; else those that changed places; else a new cover.
QSet<PageKey> pagesTouchedBy(const EditStep::Change &change)
{
    const QList<Page> before = arrangementOf(change.before);
    const QList<Page> after = arrangementOf(change.after);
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
std::optional<ItemPart> partTouchedBy(const EditStep::Change &change)
{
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
    for (Change change : changes) {
        m_selection.append(change.after.key);
        change.before.conversions.clear();
        change.after.conversions.clear();
        if (!areEditedAlike(change.before, change.after))
            m_changes.append(change);
    }
}

QList<ItemKey> EditStep::keys() const
{
    return m_selection;
}

void EditStep::revert(Workspace &workspace, const Changes &changes)
{
    for (const Change &change : inverseOf(changes))
        carryOut(workspace, change);
}

StepEffect EditStep::apply(Workspace &workspace, Direction direction)
{
    Changes made;
    try {
        for (const Change &change : direction == Direction::Undo ? inverseOf(m_changes) : m_changes)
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
    for (const Change &later : edit->m_changes) {
        const auto earlier = std::find_if(joined.begin(), joined.end(), [&](const Change &each) {
            return each.after.key == later.after.key;
        });
        if (earlier == joined.end())
            joined.append(later);
        else if (areEditedAlike(earlier->after, later.before))
            earlier->after = later.after;
        else
            return false; // Undo would take back another program's change with these two.
    }
    joined.removeIf([](const Change &each) { return areEditedAlike(each.before, each.after); });
    m_changes = joined;
    return true;
}

RenameCollectionStep::RenameCollectionStep(const QString &id, const QString &label)
    : UndoStep(Tr::tr("Rename Collection"))
    , m_id(id)
    , m_otherLabel(label)
{
}

StepEffect RenameCollectionStep::apply(Workspace &workspace, Direction)
{
    std::optional<Collection> collection = Collections(workspace).find(m_id);
    if (!collection)
        throw Error(Tr::tr("The collection has been removed from the workspace."));
    const QString present = std::exchange(collection->label, m_otherLabel);
    Collections(workspace).save(*collection);
    m_otherLabel = present;
    return {.collection = m_id, .labels = {collection->label}};
}

} // namespace recto::ui
