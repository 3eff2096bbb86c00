#pragma once

#include "core/model/Item.h"

namespace recto {

/// The page with this label, in whatever case; else the included page of this number.
std::optional<PageKey> pageCalled(const Item &item, const QString &text);

} // namespace recto
