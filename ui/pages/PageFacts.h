#pragma once

#include "core/model/Item.h"

namespace recto::ui {

/// Where a page comes from and what was made of it, each under a heading.
Metadata factsOf(const Item &item, const Page &page, const Master *master);

} // namespace recto::ui
