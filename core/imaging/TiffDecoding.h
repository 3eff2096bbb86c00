#pragma once

#include "core/imaging/Tiff.h"
#include "core/imaging/Vips.h"

// libtiff's own decoding, of the present directory, for the layouts that libvips lacks. Each image
// is decoded as it is read, and has the file to itself. These throw Error.
namespace recto {

/// Whether the samples are plain grey, RGB or CMYK, in any layout.
bool hasPlainSamples(const TiffFile &tiff);

/// Plain samples and any alpha, as stored: not inverted, nor divided by their alpha. Depths below
/// 8 or 16 bits are scaled up to those, and floating point becomes `float`.
VImage storedSamplesOf(const std::shared_ptr<TiffFile> &tiff);

/// Nearly any layout, as 8-bit RGB.
VImage rgbOf(const std::shared_ptr<TiffFile> &tiff);

} // namespace recto
