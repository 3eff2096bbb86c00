#pragma once

#include "core/model/Item.h"

namespace recto {

/// For a change of a page that changes nothing that is made of it. The results that count for
/// `page` take the recipes of `changed`.
void carryResultsOver(Item &item, const Page &page, const Page &changed);

} // namespace recto
