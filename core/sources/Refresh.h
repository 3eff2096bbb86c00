#pragma once

#include "core/model/Item.h"

namespace recto {

class Workspace;

/// Brings an item up to date with its source as it is `planned` now, keeping the curator's work.
void refreshFrom(const Item &planned, Item &item);

/// Makes the pages that failed, or whose master is gone or cut short, wait for conversion again.
void retryUnfinished(Workspace &workspace, Item &item);

/// Points an item of a table or a batch at the new place of that file or folder. Throws Error
/// unless its pages' files are there.
void moveAssembled(Item &item, const QString &newPath);

} // namespace recto
