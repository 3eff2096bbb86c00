#pragma once

#include "core/imaging/Raster.h"
#include "core/sources/pdf/PdfObjects.h"

#include <optional>

namespace recto {

QSize pixelSizeOf(const PdfObject &image);

bool hasGreySamples(const PdfObject &image);

/// The image's JPEG data if that alone gives its colours; otherwise empty.
QByteArray selfContainedJpegOf(const PdfObject &image);

/// An opaque image's own pixels, in grey or sRGB, unresampled; nothing if they would take too much
/// memory. Throws Error or vips::VError.
std::optional<Raster> decodePdfImage(const PdfObject &image, const Scratch &scratch,
                                     QStringList &warnings);

} // namespace recto
