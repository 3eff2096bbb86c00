#pragma once

#include "core/imaging/Vips.h"

#include <QMap>

namespace recto::test {

/// A PNG with these chunks, by their types, before its pixels.
QByteArray pngWith(const VImage &image, const QMap<QByteArray, QByteArray> &chunks);

} // namespace recto::test
