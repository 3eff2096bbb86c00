#pragma once

#include "core/imaging/Raster.h"
#include "core/model/Encoding.h"

namespace recto {

enum class Fidelity { VisuallyLossless, Lossless };

// Each takes 8-bit grey or sRGB. They throw WriteError if the file cannot be written, and
// otherwise Error or vips::VError.

void writeMaster(const Raster &raster, MasterFormat format, const QString &path, int threads);

void writeJp2(const VImage &image, Fidelity fidelity, const QString &path, int threads);
void writeHtj2k(const VImage &image, Fidelity fidelity, const QString &path, int threads);
void writeJpegTiff(const VImage &image, int quality, const QString &path);
void writeExactTiff(const VImage &image, const QString &path);

} // namespace recto
