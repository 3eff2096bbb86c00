#pragma once

#include "core/imaging/Vips.h"

#include <QTransform>

namespace recto {

/// An 8-bit grey or RGB image as a `mapping` that only turns and moves puts it on a picture of its
/// own size, with `background` around it. Bicubic, as libvips' affine() can be, in a fraction of
/// the time.
VImage resampled(const VImage &image, const QTransform &mapping,
                 const std::vector<double> &background);

} // namespace recto
