#pragma once

#include "core/sources/Import.h"

namespace recto {

/// Brings the split or joined items that have pages of a source up to date with it. Each page stays
/// in its item. A new one goes after its neighbour, left out, since it may be of a part that was
/// removed. Throws Error.
QList<Item> refreshSharedSource(Workspace &workspace, const Item &planned, const QString &staging,
                                const ImportOptions &options);

} // namespace recto
