#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// Whether pixels under this ICC profile have to change to be sRGB. False for no profile.
bool needsConversion(const QByteArray &profile);

/// 1, 3 or 4. The band after those is alpha.
int colourBandsOf(const VImage &image);

/// The sample that toDisplayColours() takes for white, or for opaque.
double fullScaleOf(VipsBandFormat format);

QByteArray profileOf(const VImage &image);
VImage withProfile(const VImage &image, const QByteArray &profile);

/// Any image as 8-bit grey or sRGB: its profile applied and its alpha flattened on white.
/// What could not be honoured is added to `warnings`. Throws Error or vips::VError.
VImage toDisplayColours(const VImage &image, QStringList &warnings);

} // namespace recto
