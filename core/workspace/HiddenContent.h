#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Remembers what was redacted, left out or cropped by hand by the content of the page's file, so
/// that it is hidden again whenever that file comes back. The caller holds the transaction.
namespace rows {

/// For an item that is about to be stored. It hides what was hidden of the files that are new to
/// its pages, and marks the redactions that another file has come under. `before` is empty for a
/// new item.
void recallHidden(const Database &database, const Item &before, Item &item);

/// For an item whose pages have their keys.
void rememberHidden(const Database &database, const Item &before, const Item &after);

} // namespace rows
} // namespace recto
