#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

// What items become by being split or joined. workspace/Regroup.h stores that. These throw Error.

/// A new part begins at each of `starts`. The first keeps the item's identity, and the others have
/// no key or id yet. Every page keeps its label.
QList<Item> partsOf(const Item &item, const QSet<PageKey> &starts);

/// The first pages of the contents' top entries, but for the item's first page.
QSet<PageKey> startsOfTopEntries(const Item &item);

/// The first item, with the others' pages, details and contents after its own. Refuses items that
/// differ in access or rights, and those whose pages would have to be converted again.
Item joinedItem(const QList<Item> &items);

} // namespace recto
