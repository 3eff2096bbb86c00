#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Ties what has left the workspace to the pages that hide something of it. See RevealingCopies.h.
/// The caller holds the transaction.
namespace rows {

/// Notes what has been sent or exported of the pages that an edit hides more of. `before` is empty
/// for a new item.
void noteRevealingCopies(const Database &database, const Item &before, const Item &after);

/// Notes the pages of `before` that `after` lacks: they are gone, or in another item.
void noteFormerPages(const Database &database, const Item &before, const Item &after);

} // namespace rows
} // namespace recto
