#pragma once

#include "core/imaging/Pixels.h"

#include <QRect>

#include <functional>

namespace recto {

/// An area of an image that is held in blocks of the size `cell`, from its top left corner.
/// `blockAt` is given each block's place, which is cut short at the image's edges.
Pixels assembled(const QRect &area, QSize cell, QSize image,
                 const std::function<Pixels(const QRect &)> &blockAt);

/// Each pixel is the mean of four. An odd last row or column is paired with itself.
Pixels halved(const Pixels &pixels);

/// PSNR, of two images of one size.
double decibelsBetween(const Pixels &left, const Pixels &right);

/// Throws vips::VError.
Pixels scaled(const Pixels &pixels, QSize size);

} // namespace recto
