#pragma once

#include "core/model/Asset.h"

namespace recto {

class Workspace;

/// Differs when the prepared PDF would.
QString preparedPdfDigestOf(const Item &item);

/// The PDF that an item offers as a download, if it does: its source, or the prepared one, which is
/// made now if need be. If that fails, the asset has the error.
std::optional<Asset> offeredPdfOf(const Workspace &workspace, const Item &item);

/// Its path alone. Throws Error.
QString offeredPdfFileOf(const Workspace &workspace, const Item &item);

} // namespace recto
