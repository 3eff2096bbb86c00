#pragma once

#include "core/model/PageText.h"

namespace recto {

/// Where a PDF places vertical Chinese or Japanese character by character, its reader takes the
/// rows for lines. This makes columns of them, from right to left. Any other text stays as it is.
PageText withColumnsRestored(const PageText &drawn);

} // namespace recto
