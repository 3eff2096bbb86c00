#pragma once

#include "core/convert/Checks.h"

namespace recto {

// A warning that the curator has accepted is no longer a finding.

/// Passes over those that are not acceptable.
void acceptFindings(Item &item, const QList<Finding> &findings);

/// Takes acceptance back on these pages, and with PageKey() among them on the item as a whole.
void reopenFindings(Item &item, const QSet<PageKey> &pages);

bool hasAcceptedFindings(const Item &item);
QList<Finding> withoutAccepted(const Item &item, QList<Finding> findings);

/// For findings of one topic, as in "The lines slant."
QString summaryOfAlike(const Finding &finding);

} // namespace recto
