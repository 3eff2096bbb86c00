#pragma once

#include "core/sources/Import.h"

namespace recto {

/// Fills in the metadata of the items, or else the pages, whose files a table's rows name. The
/// folder, the case and, if the row leaves it out, the extension do not count. Throws Error.
ImportReport matchTable(Workspace &workspace, const QString &path, const ImportOptions &options);

} // namespace recto
