#pragma once

#include "core/imaging/Vips.h"

#include <array>

namespace recto {

/// The x and y of white, red, green and blue, as PNG and TIFF order them.
using Chromaticities = std::array<double, 8>;

constexpr Chromaticities srgbChromaticities{0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};
constexpr Chromaticities adobeChromaticities{0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06};

/// But for rounding.
bool areSameChromaticities(const Chromaticities &left, const Chromaticities &right);

/// A colour space that a file gives in numbers, in place of a profile.
struct Colorimetry {
    Chromaticities chromaticities = srgbChromaticities;
    double gamma = 0; ///< The power that takes a sample to light, or 0 for sRGB's curve.
};

/// Readies grey or RGB samples in this space for toDisplayColours(). A profile that the image
/// already has takes precedence.
VImage withColorimetry(const VImage &image, const Colorimetry &space, QStringList &warnings);

} // namespace recto
