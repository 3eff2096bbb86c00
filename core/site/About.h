#pragma once

#include "core/model/Description.h"
#include "core/site/Html.h"

namespace recto::site {

/// An item's summary and facts for its page, and under them each translation; empty if it has none.
Html aboutItem(const Description &description);

} // namespace recto::site
