#pragma once

#include "core/model/Item.h"

namespace recto {

/// Has a worker convert the first page of an item that is only planned, and waits for it. Throws
/// Error with the page's error, so that a damaged file can be refused before it replaces a good
/// one.
void requireConvertible(const Item &planned, const QString &workspaceFolder);

} // namespace recto
