#pragma once

#include "core/publish/dlcs/SubmissionRun.h"

namespace recto {

/// A plan's assets, by the step that takes them. They point into the plan.
struct Consignments {
    PlannedAssets single;
    QList<std::pair<const Item *, PlannedAssets>> composites;
    PlannedAssets all; ///< Whatever is not blocked, sent or not.

    // What is on the DLCS already is restricted before anything is sent, in one of two ways.
    PlannedAssets updatedFirst; ///< Of `all`, and by its one update.
    PlannedAssets narrowed;     ///< Of the plan's earlier assets.
};

/// Blocks the assets in conflict, unless they are to be overwritten.
Consignments consign(SubmissionPlan &plan, const Destination &destination, bool overwrites);

} // namespace recto
