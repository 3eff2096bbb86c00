#pragma once

#include "core/imaging/Orientation.h"
#include "core/imaging/Raster.h"

#include <optional>

namespace recto {

/// A page as read from its source, upright.
struct DecodedPage {
    QSize size;
    Raster raster;   ///< Smaller if `jpeg` is set, or the request allowed it.
    QByteArray jpeg; ///< The source's own JPEG data, where that can be the master as it is.
    double dpi = 0;
    bool hasLocation = false; ///< Whether the file says where the picture was taken.
    QStringList warnings;
    QString fingerprint; ///< See Master::fingerprint.
    QSize decodedSize;   ///< Before the transform.

    void setRaster(const Raster &decoded, Orientation orientation);

    /// Takes `data` as the master if it is a sound, plain JPEG in grey or sRGB.
    bool keepJpeg(const QByteArray &data, const Scratch &scratch);
};

} // namespace recto
