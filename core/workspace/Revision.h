#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Stores a new or edited item's pages with all that follows from them, so that no way of changing
/// an item can uncover what was hidden. The caller holds the transaction.
namespace rows {

/// Completes an edit before it is checked and stored. `before` is empty for a new item.
void keepHidden(const Database &database, const Item &before, Item &item);

/// Also redacts other items' pages of the same frames. Returns the files of the masters that are no
/// longer used.
QStringList writeRevisedPages(const Database &database, const QString &workspaceFolder,
                              const Item &before, Item &item);

} // namespace rows
} // namespace recto
