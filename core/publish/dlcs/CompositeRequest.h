#pragma once

#include "core/publish/Intent.h"

namespace recto {

/// An item's format strings in the plain Python that a composite handler applies, whose one
/// argument is the counter. Throws Error on whatever cannot be expressed so.
FieldTexts compositeFormatsOf(const Item &item);

/// The assets that a composite handler would make of an item. Each one's master stands for the
/// PDF. If the item cannot go that way, each has the reason as its error.
QList<Asset> compositeAssetsOf(const Item &item);

/// The collection to POST. `page` is the intent of any of the item's pages.
QJsonObject compositeRequest(const Item &item, const Intent &page, const Destination &destination,
                             const QString &origin);

} // namespace recto
