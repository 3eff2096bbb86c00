#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/Destination.h"
#include "core/publish/SubmissionPlan.h"

namespace recto {

/// What a site takes up on its host.
struct SiteSize {
    qint64 files = 0;
    qint64 entries = 0; ///< Files and folders.
    qint64 bytes = 0;
    qint64 largestFile = 0; ///< Tiles aside.

    SiteSize &operator+=(const SiteSize &other);

    /// Of a picture's tiles. The bytes are an estimate.
    static SiteSize ofTiles(QSize image);
};

/// Adds a warning for each limit of a common host that the plan brings the whole site near or past,
/// and then a remark with the size. Throws Error.
void warnOfHostLimits(SubmissionPlan &plan, const QString &workspaceFolder,
                      const Destination &destination);

} // namespace recto
