#pragma once

#include "core/imaging/Vips.h"
#include "core/model/PageAnalysis.h"

namespace recto {

/// The longest side that the analysis gains anything from.
constexpr int analysedSide = 1200;

/// Finds the leaf, the slant and the gutter of a turned page. `image` is 8-bit grey or sRGB, and
/// may be smaller than `fullSize`, in whose pixels the results are. Throws Error or vips::VError.
PageAnalysis analysePage(const VImage &image, QSize fullSize);

} // namespace recto
