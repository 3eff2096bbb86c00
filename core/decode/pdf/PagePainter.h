#pragma once

#include "core/imaging/Raster.h"

#include <optional>

namespace recto {

/// Draws the same pixels as Poppler's Qt interface in less time, by way of its core: a
/// grey page takes one byte a pixel, and each glyph is shaped once for the whole document.
class PagePainter
{
public:
    /// Null if the file does not open, or the build has no core of a version that is known.
    /// A PdfDocument must outlive it, to keep Poppler set up.
    static std::unique_ptr<PagePainter> open(const QString &path, const QString &password);

    PagePainter() = default;
    virtual ~PagePainter() = default;
    Q_DISABLE_COPY_MOVE(PagePainter)

    /// Nothing if memory is short. Throws Error.
    virtual std::optional<Raster> draw(int index, QSize size, QSizeF dpi,
                                       const Scratch &scratch) = 0;
};

} // namespace recto
