#pragma once

#include "core/model/Item.h"

// What an item's catalogue record keeps from the public: the item itself, or its notes for staff.

namespace recto {

/// For when a curator has chosen who may see the item. That ends any holding back for a statement
/// that was not understood, and stands until the record says something else.
void noteAccessDecided(Item &item);

/// Follows what the record says as it is `planned` now. To be called while the item still has the
/// earlier one.
void followWithheld(const Item &planned, Item &item);

/// The same for a table's row that describes the item, or one of its pages. Access is an item's, so
/// one restricted page restricts it, and no page opens it.
void followWithheld(const Record &row, Item &item);
void followWithheldOfPage(const Record &row, PageKey page, Item &item);

/// The same for an item that was split or joined, which does not know its earlier record.
void followSharedWithheld(const Item &planned, Item &item);

bool isOpenAgainstItsRecord(const Item &item);

/// Names what the item shows against its record's word, as one does that an earlier Recto added.
/// It reads the record.
QStringList exposuresOf(const Item &item);

} // namespace recto
