#pragma once

#include "core/publish/SubmissionPlan.h"

namespace recto {

/// What a curator should know before a plan is carried out, with what it lays open first.
QStringList warningsFor(const SubmissionPlan &plan, const Workspace &workspace,
                        const Destination &destination);

} // namespace recto
