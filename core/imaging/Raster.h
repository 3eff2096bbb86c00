#pragma once

#include "core/imaging/Vips.h"

#include <array>
#include <functional>

class QImage;
class QTemporaryFile;

namespace recto {

/// What the maker of a raster may use.
struct Scratch {
    QString folder;                    ///< For pixels that are too many to hold in memory.
    std::function<void(QSize)> onSize; ///< Told how much work is coming, if set.
};

/// A page's decoded pixels, 8-bit grey or sRGB, readable in any order.
struct Raster {
    VImage image;
    bool isFlat = false; ///< Text or line art, which is smaller coded without loss.
    bool isBlank = false;
    bool isBitonal = false; ///< As decoded, before any resampling.
};

/// Collects rows, top to bottom, into a raster in bounded memory. RGB that turns out to be all
/// grey becomes grey, which encodes in a third of the time. Throws Error.
class RasterWriter
{
public:
    RasterWriter(QSize size, int bands, const Scratch &scratch);
    ~RasterWriter();
    Q_DISABLE_COPY_MOVE(RasterWriter)

    void append(const uchar *row);

    /// Appends the rows of an opaque 32-bit image.
    void append(const QImage &rows);

    /// Computes and appends the rows of an 8-bit image. Throws vips::VError too.
    void append(const VImage &rows);

    int rowsMissing() const { return m_size.height() - m_rows; }
    Raster finish();

private:
    void survey(const uchar *row);
    bool isBlank() const;

    QSize m_size;
    int m_bands;
    qsizetype m_rowBytes;
    int m_rows = 0;
    QByteArray m_pixels;
    std::shared_ptr<QTemporaryFile> m_spool;
    bool m_isGrey = true;
    qint64 m_surveyed = 0;
    qint64 m_repeats = 0;
    std::array<qint64, 256> m_histogram{};
};

/// Throws Error if a page of this size is past the limits.
void requireWorkableSize(QSize size);

/// Computes an 8-bit grey or sRGB image once, from top to bottom. Throws Error or vips::VError.
Raster rasterOf(const VImage &image, const Scratch &scratch);

/// Takes an opaque 32-bit image.
Raster rasterOf(const QImage &image, const Scratch &scratch);

} // namespace recto
