#pragma once

#include "core/imaging/Colorimetry.h"

class QIODevice;

namespace recto {

/// What EXIF data says of how a picture looks. libvips reads none from a TIFF or a JP2. Whatever
/// is missing or damaged is left at its default.
struct Exif {
    int orientation = 0;
    Colorimetry colorimetry;

    /// From a TIFF structure, and the directory at this offset, or else its first.
    static Exif in(QIODevice &tiff, quint64 directory = 0);
    /// With or without the "Exif" that a JPEG puts first.
    static Exif in(const QByteArray &data);
    static Exif of(const VImage &image);

    /// See withColorimetry(). EXIF says nothing of grey.
    VImage applyColoursTo(const VImage &image, QStringList &warnings) const;
};

} // namespace recto
