#pragma once

#include <QString>

namespace recto {

/// How much XML or HTML a reader takes. docs/sources.md states these.
struct MarkupLimits {
    int megabytes;
    int elements;
    int attributes;
};

constexpr MarkupLimits limitsOfTree{64, 1'000'000, 2'000'000};

/// For what is read piece by piece.
constexpr MarkupLimits limitsOfStream{256, 10'000'000, 30'000'000};

/// An XML or HTML file in UTF-8, whatever encoding it declares, from its first tag on. Its tags
/// are counted first, which takes a fraction of the time and none of the memory of parsing them.
/// Throws Error.
QByteArray readMarkup(const QString &path, const MarkupLimits &limits);

/// The start of a file, to tell its kind by; empty if it cannot be read. Only ASCII is right.
QString asciiHeadOf(const QString &path, qint64 bytes = 16'384);

} // namespace recto
