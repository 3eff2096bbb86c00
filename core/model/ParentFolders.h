#pragma once

#include "core/model/Item.h"

namespace recto {

/// The fields of a format string that name an item's own folder or file, and then those around it.
/// A record's column of the same name comes before them.
inline const QStringList parentFolderFields{"folder", "parent", "parent2", "parent3"};

/// For Item::parentFolders, from where the item is now.
QStringList parentFoldersOf(const Item &item);

/// As columns.
Metadata parentFolderValuesOf(const Item &item);

} // namespace recto
