#pragma once

#include <QList>
#include <QRect>

namespace recto {

/// How JPEG 2000 masters are cut up, so that a server can decode any tile at any zoom alone.
namespace layout {

constexpr int tileSide = 1024;
constexpr int precinctSide = 256;
constexpr int codeBlockSide = 64;

/// Enough wavelet levels to halve the image down to a thumbnail.
int levelsFor(QSize size);

} // namespace layout

/// The size after halving `level` times, rounding up as JPEG 2000 and IIIF do.
QSize reducedSize(QSize size, int level);

/// The size that fits a square of this side, keeping its shape and never growing.
QSize confined(QSize size, int side);

/// An image's tiles, row by row. Those at the right and bottom edges are smaller.
QList<QRect> tilesOf(QSize size, int side);

} // namespace recto
