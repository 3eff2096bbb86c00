#pragma once

#include "core/model/Item.h"

namespace recto {

/// Why the item is sent nowhere until a curator has decided something; empty if it may go.
QString whyHeldBack(const Item &item);

/// The part of that which concerns its access. It may still be exported for the curator's own use.
QString whyAccessIsUndecided(const Item &item);

/// The part of that which concerns its redactions. It is not exported either.
QString whyRedactionsAreUnchecked(const Item &item);

/// Whether it is restricted, or may turn out to be.
bool isKeptOffSites(const Item &item);

} // namespace recto
