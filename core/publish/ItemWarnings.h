#pragma once

#include "core/publish/SubmissionPlan.h"

namespace recto {

/// What the curator should know before publishing a plan's items, wherever they go.
QStringList warningsForItems(const SubmissionPlan &plan, const Workspace &workspace,
                             const QString &destination);

/// The one among them that counts what the checks found; empty if they found nothing.
QString warningOfFindings(const QList<Item> &items);

} // namespace recto
