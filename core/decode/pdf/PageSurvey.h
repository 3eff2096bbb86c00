#pragma once

#include "core/sources/pdf/PdfObjects.h"

#include <QStringList>
#include <QTransform>

namespace recto {

/// A one-bit image that paints its marks, and leaves the rest of the page as it was.
inline bool isStencil(const PdfObject &image)
{
    return isTrue(entryOf(image, "/ImageMask"));
}

/// An image where a page draws it.
struct PlacedImage {
    PdfObject object;
    QTransform placement; ///< From the unit square to the page.
    bool isPlain = false; ///< Opaque or a black stencil, uncut, and drawn with no effect.

    QRectF bounds() const { return placement.mapRect(QRectF(0, 0, 1, 1)); }
};

/// What can be seen on a page, as far as choosing how to convert it goes. Whatever is not
/// understood counts as a mark, so that the page is drawn rather than guessed at.
struct PageSurvey {
    QRectF box; ///< The visible part of the page, in PDF coordinates.
    int rotation = 0;
    double userUnit = 1;
    std::vector<PlacedImage> images;
    bool hasMarks = false; ///< Lines, fills, text or annotations that no image hides.
    qsizetype textBytes = 0;
    qsizetype pathSegments = 0;
    QStringList missingFonts;

    /// How far from the page's edge, in PDF units, an image may end and still fill the page.
    static constexpr double edgeTolerance = 0.75;
};

/// Throws std::runtime_error on a damaged page.
PageSurvey surveyPage(const PdfObject &page);

} // namespace recto
