#pragma once

#include "core/imaging/Pixels.h"

/// JPEG in memory, straight through libjpeg-turbo: libvips' threads cost more than a tile takes.
/// These throw Error.
namespace recto::jpeg {

constexpr int longestSide = 65'500;

/// At what resolution colour is kept, beside brightness.
enum class Chroma { Full, Half };

QByteArray encode(const Pixels &pixels, int quality, Chroma chroma = Chroma::Full);

/// Decodes at 1 / 2^level of the size, for a level from 0 to 3.
Pixels decode(const QByteArray &data, int level = 0);

/// From its header.
QSize sizeOf(const QByteArray &data);

} // namespace recto::jpeg
