#pragma once

#include "core/sources/Candidate.h"

namespace recto {

/// The item that a METS file describes: for each page the best image that can be had, and its text.
Candidate metsCandidate(const QString &path, const ReadingContext &context);

/// Whether it names any image or other file for a page. One that cannot be read is taken to, so
/// that it fails in the open.
bool metsHasPages(const QString &path);

} // namespace recto
