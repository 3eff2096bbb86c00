#pragma once

#include <QtGlobal>

/// The per-pixel loops, which are compiled for each processor's vector instructions.
namespace recto::pixels {

bool isGrey(const uchar *rgb, qsizetype count);
bool isGrey(const quint32 *xrgb, qsizetype count);

void toGrey(const quint32 *xrgb, uchar *grey, qsizetype count);
void toRgb(const quint32 *xrgb, uchar *rgb, qsizetype count);

/// Copies one band of interleaved pixels with 1 or 3 bands.
void widenBand(const uchar *interleaved, int bands, int band, qint32 *plane, qsizetype count);

/// The same, as signed bytes about mid-grey.
void takeCentredBand(const uchar *interleaved, int bands, int band, uchar *plane, qsizetype count);

/// Averages each square of four pixels of two rows, giving `count` pixels with 1 or 3 bands.
void halveRows(const uchar *upper, const uchar *lower, int bands, uchar *half, qsizetype count);

/// Interleaves three planes that follow one another.
void interleave(const uchar *planes, uchar *rgb, qsizetype count);

/// The sum of the squares of the differences.
quint64 squaredError(const uchar *left, const uchar *right, qsizetype count);

/// Makes pixels of 1 or 4 bytes opaque, rounding as Poppler does.
void layOnWhite(uchar *samples, const uchar *alpha, int bands, qsizetype count);

} // namespace recto::pixels
