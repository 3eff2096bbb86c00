#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// Whether pixels under this ICC profile have to change to be sRGB. False for no profile.
bool needsConversion(const QByteArray &profile);

QByteArray profileOf(const VImage &image);
VImage withProfile(const VImage &image, const QByteArray &profile);

/// Any image as 8-bit grey or sRGB: its profile applied and its alpha flattened on white.
/// What could not be honoured is added to `warnings`. Throws Error or vips::VError.
VImage toDisplayColours(const VImage &image, QStringList &warnings);

} // namespace recto
