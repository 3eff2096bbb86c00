#pragma once

#include "core/imaging/Pixels.h"

/// JPEG in memory, straight through libjpeg-turbo: libvips' threads cost more than a tile takes.
/// These throw Error.
namespace recto::jpeg {

constexpr int longestSide = 65'500;

QByteArray encode(const Pixels &pixels, int quality);

/// Decodes at 1 / 2^level of the size, for a level from 0 to 3.
Pixels decode(const QByteArray &data, int level = 0);

} // namespace recto::jpeg
