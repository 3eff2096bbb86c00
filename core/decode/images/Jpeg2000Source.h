#pragma once

#include "core/imaging/Raster.h"

namespace recto {

/// Decodes any JP2 file or bare codestream. Throws Error or vips::VError.
///
/// libvips' own loader fails on tiles whose parts are ordered by resolution, which is how Kakadu
/// writes the archival profiles that libraries use.
Raster decodeJpeg2000(const QString &path, const Scratch &scratch, QStringList &warnings);

} // namespace recto
