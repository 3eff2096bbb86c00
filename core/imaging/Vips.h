#pragma once

#include "core/base/Error.h"
#include "core/imaging/Pixels.h"

#include <QRect>
#include <QSize>
#include <QStringList>

#include <vips/vips8>

#include <memory>

namespace recto {

using vips::VImage;

/// Starts libvips, with the loaders that it marks untrusted blocked. Safe to call again.
void startVips();
/// Adds the HEIF loader, which is a module.
void startVipsHeif();

/// A libvips error's text as one line. Clears libvips' error buffer.
QString reasonOf(const vips::VError &error);

inline QSize sizeOf(const VImage &image)
{
    return {image.width(), image.height()};
}

/// An image over `pixels`, whose data it keeps alive.
VImage imageOver(const Pixels &pixels);

/// Computes an 8-bit image on the calling thread.
Pixels pixelsOf(const VImage &image);

/// Ties the life of `owned` to that of an image that reads from it.
void keepAlive(const VImage &image, std::shared_ptr<void> owned);

/// A copy with no metadata: no EXIF, no GPS position, no profile.
VImage withoutMetadata(const VImage &image);

/// Resampled to exactly this size.
VImage resized(const VImage &image, QSize size);

/// Cropped, or with its last row and column repeated, to exactly this size.
VImage trimmedTo(const VImage &image, QSize size);

/// Encodes in memory. `suffix` picks the format, as in ".png".
QByteArray encoded(const VImage &image, const char *suffix, vips::VOption *options = nullptr);

/// Reads rectangles of an image on the calling thread.
class PixelWindow
{
public:
    explicit PixelWindow(const VImage &image);

    /// Computes the pixels of `area`, which row() then gives. Throws vips::VError.
    void moveTo(const QRect &area);

    /// The area's row `y`, counted from its top.
    const uchar *row(int y) const;

private:
    std::unique_ptr<VipsRegion, void (*)(gpointer)> m_region;
};

/// Gathers what libvips warns of, on any thread, while it lives. One can live at a time.
class VipsWarnings
{
public:
    VipsWarnings();
    ~VipsWarnings();
    Q_DISABLE_COPY_MOVE(VipsWarnings)

    QStringList messages() const;
};

} // namespace recto
