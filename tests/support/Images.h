#pragma once

#include "core/imaging/Vips.h"

#include <QImage>

namespace recto::test {

/// Red, green, blue and yellow quarters, clockwise from the top left: any turn or mirroring shows.
VImage quarters(QSize size);

/// The corners' colours, clockwise from the top left, as "RGBY". W is white, K black, ? other.
QString cornersOf(const QImage &image);

/// Smooth colours with grain, as a camera gives.
VImage photograph(QSize size, int seed = 1, double grain = 2);

/// By the name's extension. Returns the path.
QString save(const VImage &image, const QString &path, vips::VOption *options = nullptr);

QImage toQImage(const VImage &image);

/// Decoded by other code than Recto's: opj_decompress for JPEG 2000.
QImage pixelsOfFile(const QString &path);

/// Infinite for equal images, and 0 if their sizes differ.
double psnr(const QImage &left, const QImage &right);

bool isNear(QRgb colour, QRgb expected, int tolerance = 6);

} // namespace recto::test
