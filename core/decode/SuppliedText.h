#pragma once

#include "core/model/PageText.h"

namespace recto {

/// The words of a page's supplied OCR, for an image of `size`.
/// ALTO, hOCR and PAGE XML give boxes; plain text has none, so each word gets the whole page.
/// Throws Error.
PageText suppliedTextOf(const QStringList &sidecars, QSize size);

} // namespace recto
