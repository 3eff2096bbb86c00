#pragma once

#include "core/publish/SubmissionPlan.h"

namespace recto {

/// What the curator should know before publishing a plan's items, wherever they go.
QStringList warningsForItems(const SubmissionPlan &plan, const Workspace &workspace,
                             const QString &destination);

/// Runs the checks, for SubmissionPlan::warningOfFindings.
QString warningOfFindings(const QList<Item> &items);

} // namespace recto
