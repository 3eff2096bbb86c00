#pragma once

#include "core/model/Asset.h"

namespace recto {

/// Why the source must not leave as it is: a page is cropped or redacted. Else empty.
QString refusalOfSource(const Item &item);

/// The path of an item's PDF. Throws Error if the file is gone, or is no longer the one that the
/// pages came from.
QString unchangedSourceOf(const Item &item);

/// Reads the whole file, for its checksum. Throws Error.
Master masterOfPdf(const QString &path);

/// The source PDF as an asset, if the item publishes it. Reads the whole file, for its checksum;
/// if that fails, the asset has the error. The asset of a prepared PDF has no master here: see
/// offeredPdfOf().
std::optional<Asset> sourceAssetOf(const Item &item);

/// Empty unless the published PDF would show pages that are left out.
QString sourceAssetWarningOf(const Item &item);

} // namespace recto
