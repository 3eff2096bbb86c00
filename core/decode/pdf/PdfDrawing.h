#pragma once

#include "core/imaging/Raster.h"
#include "core/model/PageText.h"

namespace recto {

class PagePainter;
class PdfDocument;

// Poppler holds each image whole, at the size it is drawn; lines and text cost no such memory.
constexpr double mostPixelsWithImages = 160e6;
constexpr double mostPixelsWithoutImages = 1000e6;

/// Draws a page to exactly this size, sooner with a painter of the same file. Throws Error.
Raster drawPdfPage(const PdfDocument &document, int index, QSize size, const Scratch &scratch,
                   PagePainter *painter = nullptr);

/// The words of a page that is drawn to `size`. Throws Error.
PageText textOfPdfPage(const PdfDocument &document, int index, QSize size);

} // namespace recto
