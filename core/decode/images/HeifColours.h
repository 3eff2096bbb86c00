#pragma once

#include "core/imaging/Colorimetry.h"

#include <optional>

namespace recto {

/// The colour space that a HEIC or AVIF file names by code ("nclx"), which libvips ignores. Nothing
/// if it names none. One that cannot be converted is warned of. Throws Error.
std::optional<Colorimetry> heifColorimetryOf(const QString &path, QStringList &warnings);

} // namespace recto
