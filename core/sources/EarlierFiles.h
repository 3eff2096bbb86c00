#pragma once

#include "core/sources/Candidate.h"

namespace recto {

class Workspace;

/// For ReadingContext::earlierFiles.
EarlierFiles earlierFilesIn(const Workspace &workspace);

/// The files of an item's pages from that origin: relative to it if it is their folder.
QStringList filesFrom(const Item &item, const QString &origin);

} // namespace recto
