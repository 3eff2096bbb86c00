#pragma once

#include "core/base/XmlTree.h"
#include "core/sources/batches/Mods.h"

namespace recto {

/// Marks the date that writeMods() gives for the item's own, which is not one more detail.
inline const QString ownDateLabel = "navDate";

/// The `type` of the accessCondition that holds the required statement.
inline const QString creditConditionType = "attribution";

/// The `type` of a note that holds one of an item's details, which is public whatever its label.
inline const QString ownNoteType = "detail";

/// The `source` of the recordIdentifier that Recto gives an item.
inline const QString ownRecordSource = "Recto";

CatalogueRecord readMods(const XmlElement &mods);

/// As it is written, but a timestamp's day in ISO 8601. Empty if no calendar has it, or it
/// is 9999.
QString catalogueDateOf(const QString &written);

} // namespace recto
