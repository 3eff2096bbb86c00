#pragma once

#include "core/model/Item.h"

namespace recto {

/// Points a folder's pages at the files that have taken the place of theirs, such as "1.tif" for
/// "1.jpg", so that they are known again.
void followRenamedFiles(const Item &planned, Item &item);

} // namespace recto
