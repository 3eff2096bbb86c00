#pragma once

#include "core/imaging/Vips.h"

namespace recto {

struct TiffPages {
    QList<int> frames;            ///< The directories that are pages.
    QList<int> guessedReductions; ///< Not marked as thumbnails or pyramid levels, but sized so.
};

/// Throws Error.
TiffPages tiffPagesOf(const QString &path);

/// One directory's samples, to be read from top to bottom. Throws Error or vips::VError.
VImage loadTiffFrame(const QString &path, int frame);

} // namespace recto
