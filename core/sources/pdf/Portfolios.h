#pragma once

#include "core/sources/Candidate.h"

namespace recto {

/// By its content; false if it cannot be read.
bool isPdfFile(const QString &path);

/// A PDF is an item, unless opening it shows a portfolio. Its files are then read as a zip's are.
Candidate pdfCandidate(const QString &path, const ReadingContext &context);

} // namespace recto
