#pragma once

#include "core/publish/SubmissionPlan.h"

namespace recto {

/// Whether the DLCS's asset is known to have come from this workspace at some time.
bool cameFromHere(const JournalEntry &known, const RemoteAsset &remote);

/// Whether the DLCS has taken in a file, perhaps another one, since this one was published.
bool wasReplaced(const JournalEntry &known, const RemoteAsset &remote);

/// Decides the action, and any conflict, for an asset that is planned as new, from what the
/// journal knows of its id and from `planned.remote`.
void reconcile(PlannedAsset &planned, const std::optional<JournalEntry> &known);

/// Plans to bring an asset that came from here down to `access`.
PlannedAsset restrictionOf(const JournalEntry &known, const RemoteAsset &remote,
                           const Access &access);

} // namespace recto
