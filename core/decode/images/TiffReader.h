#pragma once

#include "core/imaging/Vips.h"

namespace recto {

enum class TiffDecoder {
    Quickest, ///< libvips, unless it is known to refuse or misread the layout.
    Libtiff,
};

/// One directory's samples in their full range, to be read from top to bottom. Throws Error or
/// vips::VError.
VImage loadTiffFrame(const QString &path, int frame, TiffDecoder decoder = TiffDecoder::Quickest,
                     QStringList *warnings = nullptr);

} // namespace recto
