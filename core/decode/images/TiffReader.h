#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// One directory's samples, to be read from top to bottom. Throws Error or vips::VError.
VImage loadTiffFrame(const QString &path, int frame);

} // namespace recto
