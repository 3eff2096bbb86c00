#pragma once

#include "core/sources/records/Table.h"

namespace recto {

/// The chosen ones, under the table's own spelling of each heading. Throws Error if one of
/// `options.uses` is not there.
ColumnUses usesWithin(const Table &table, const TableOptions &options);

/// What the curator chose, or else what the heading suggests. Nothing is guessed to give access.
ColumnUse useOfColumn(const Table &table, const ColumnUses &chosen, const QString &heading);

/// Names columns that seem to say who may see an item, and have been given no use.
QStringList remarksOnUses(const Table &table, const TableOptions &options);

/// Fills in what a row's fields say by their columns' uses, and returns warnings. Throws Error.
QStringList describeByRow(Description &description, const Record &record, const Table &table,
                          const TableRoles &roles, const Table::Row &row);

/// Sets the access that a record gives, unless the `earlier` one gave the same: the curator may
/// have changed it since. Throws Error if its cell cannot be understood.
void applyAccessOf(const Record &record, const Record &earlier, Delivery &delivery);

} // namespace recto
