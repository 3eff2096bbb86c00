#pragma once

#include <QByteArray>

#include <optional>

namespace recto {

/// A JPEG's coded image without its metadata (EXIF, GPS, XMP, comments, profiles, previews), or
/// nothing if it is not an 8-bit Huffman-coded JPEG, the kind that every program reads.
std::optional<QByteArray> bareJpeg(const QByteArray &jpeg);

/// Scanners that stream a JPEG into a PDF may leave out its height or its end, which this adds.
QByteArray completedJpeg(QByteArray jpeg, int height);

/// Whether the data stops with no marker to say that the image is over.
bool lacksEndMarker(const QByteArray &jpeg);

/// Whether a JPEG provably holds all of its image. This decodes it.
bool isWholeJpeg(const QByteArray &jpeg);

} // namespace recto
