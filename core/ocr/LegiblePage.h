#pragma once

#include "core/analysis/Planes.h"
#include "core/imaging/Vips.h"

namespace recto {

/// A page as Tesseract reads best and soonest: dark on evenly white paper, and scaled by the height
/// of its letters. Empty if it is too small to hold any. Throws vips::VError.
analysis::Plane legiblePageOf(const VImage &page);

} // namespace recto
