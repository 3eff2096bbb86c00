#pragma once

#include "core/model/PageText.h"

namespace recto {

/// What box a word gets where only its line has one. A guess could lie beside a redaction that
/// covers the word.
enum class LineSharing { ByLength, WholeLine };

/// The words of a page's supplied OCR, for an image of `size`.
/// ALTO, hOCR and PAGE XML give boxes; plain text has none, so each word gets the whole page.
/// Throws Error.
PageText suppliedTextOf(const QStringList &sidecars, QSize size,
                        LineSharing sharing = LineSharing::ByLength);

} // namespace recto
