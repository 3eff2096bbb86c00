#pragma once

#include "core/model/StatedAccess.h"
#include "core/sources/records/Table.h"

namespace recto {

/// The chosen ones, under the table's own spelling of each heading. Throws Error if one of
/// `options.uses` is not there.
ColumnUses usesWithin(const Table &table, const TableOptions &options);

/// What the curator chose, or else what the heading suggests.
ColumnUse useOfColumn(const Table &table, const ColumnUses &chosen, const QString &heading);

/// Fills in what a row's fields say by their columns' uses, and returns warnings. Throws Error.
QStringList describeByRow(Description &description, const Record &record, const Table &table,
                          const TableRoles &roles, const Table::Row &row);

/// By the columns that were chosen for access, or whose headings speak of it.
StatedAccess accessStatedIn(const Record &record);

/// What the columns say that are headed as notes for staff, and were given no other use.
QStringList staffNotesIn(const Record &record);

} // namespace recto
