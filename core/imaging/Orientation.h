#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// One of the eight ways to lay an image down: mirrored left to right or not, then turned.
struct Orientation {
    bool mirrored = false;
    int degrees = 0; ///< Clockwise: 0, 90, 180 or 270.

    static Orientation fromExif(int tag);

    bool operator==(const Orientation &) const = default;
    Orientation turnedBy(int more) const { return {mirrored, (degrees + more) % 360}; }
    VImage applyTo(const VImage &image) const;
};

} // namespace recto
