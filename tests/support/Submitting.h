#pragma once

#include "core/publish/Submission.h"
#include "tests/support/Desk.h"
#include "tests/support/Servers.h"

namespace recto::test {

/// The usual options, but with waits of milliseconds.
SubmissionOptions briskOptions();

/// Plans and carries out for all items. A failure to plan is given as the interruption.
SubmissionResult submitAll(Desk &desk, const Destination &destination,
                           const SubmissionOptions &options = briskOptions(),
                           const Secrets &secrets = StandInDlcs::secrets());

/// "complete", or else the interruption and the assets' errors.
QString outcomeOf(const SubmissionResult &result);

/// Empty if the stand-in holds just the workspace's assets, with their masters' bytes.
QString differenceBetween(Desk &desk, const StandInDlcs &dlcs);

} // namespace recto::test
