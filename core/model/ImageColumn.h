#pragma once

#include "core/model/Item.h"

// A table's image column says where files lie on the curator's side. Format strings may use it,
// but it is not for publishing. A workspace does not store which column it was, so it is
// recognised by naming the item's or the page's own file.

namespace recto {

/// The usual headings of an image column, as columnKey() gives them, the likeliest first.
const QStringList &usualImageHeadings();

/// Takes out of an item's description the locations that its record put there. What the curator
/// wrote or changed stays, as does the record. Needs the item's pages.
void dropLocationsFromDescription(Item &item);

/// A page's metadata without locations and private columns. Page::metadata keeps them for format
/// strings.
Metadata publicMetadataOf(const Item &item, const Page &page);

} // namespace recto
