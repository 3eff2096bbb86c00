#pragma once

#include "core/decode/pdf/ScanPieces.h"
#include "core/imaging/Orientation.h"

#include <optional>

namespace recto {

/// An image, whole or in pieces, that is provably all that its page shows, and how it lies there.
struct WholePageScan {
    ScanPieces pieces;
    Orientation orientation;
    double dpi = 0;
};

struct DrawingPlan {
    QSize size;
    double dpi = 0;
    double wantedDpi = 0; ///< Above `dpi` if the page is too large for it.
};

// `inches` is the page's size as displayed. Without `dpi`, a scan gets its own resolution.

std::optional<WholePageScan> wholePageScan(const PageSurvey &survey, QSizeF inches,
                                           std::optional<int> dpi);
DrawingPlan drawingPlan(const PageSurvey &survey, QSizeF inches, std::optional<int> dpi);

} // namespace recto
