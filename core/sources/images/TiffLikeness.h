#pragma once

#include <QString>

#include <optional>

namespace recto {

/// Whether a small directory of a TIFF shows the picture of a large one, going by a few bands of
/// each. Nothing if they cannot be read quickly.
std::optional<bool> showsSamePicture(const QString &path, int smallFrame, int largeFrame);

} // namespace recto
