#pragma once

#include "core/decode/pdf/PageSurvey.h"
#include "core/imaging/Raster.h"

#include <optional>

namespace recto {

/// One of the strips or tiles that a scan is stored in.
struct ScanPiece {
    PdfObject image;
    QRect area; ///< In the scan's pixels, before it is turned.
};

/// In the order of painting.
using ScanPieces = std::vector<ScanPiece>;

/// Lays images that are all turned alike on one grid of pixels. Empty unless each keeps its own
/// pixels there, and together they fill a rectangle.
ScanPieces piecesOf(const std::vector<PlacedImage> &images);

QSize pixelSizeOf(const ScanPieces &pieces);

/// As decodePdfImage(), for all the pieces together.
std::optional<Raster> decodePieces(const ScanPieces &pieces, const Scratch &scratch,
                                   QStringList &warnings);

} // namespace recto
