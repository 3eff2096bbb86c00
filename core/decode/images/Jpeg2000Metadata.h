#pragma once

#include "core/imaging/Orientation.h"

namespace recto {

/// From a JP2's EXIF data, or else its XMP. Throws Error.
Orientation jpeg2000OrientationOf(const QString &path);

} // namespace recto
