#pragma once

#include "core/publish/Publisher.h"

namespace recto {

// Submitting while pages are still being converted.

/// Sends pages as their masters appear in the workspace, for as long as `isConverting` holds. Call
/// Publisher::restrictAhead() before. A plan that is made afterwards finishes the submission.
/// Throws Error.
void sendWhileConverting(const Publisher &publisher, const QString &workspaceFolder,
                         const QList<ItemKey> &items, const std::function<bool()> &isConverting,
                         const net::Patience &patience);

/// Without the assets that are blocked only until their item is converted.
SubmissionPlan withoutWaitingAssets(SubmissionPlan plan);

/// Whether a later plan warns of anything that the confirmed one did not, the pages' checks aside.
bool hasNewWarnings(const SubmissionPlan &later, const SubmissionPlan &confirmed);

} // namespace recto
