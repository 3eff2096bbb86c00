#pragma once

#include "core/model/Item.h"

namespace recto {

/// The first page, from 1, of which the item shows less than its PDF holds, because a crop box
/// hides the rest. Nothing if there is none, or if the PDF cannot be read.
std::optional<int> firstPageHiddenInPart(const Item &item);

} // namespace recto
