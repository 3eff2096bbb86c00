#pragma once

#include "core/sources/records/Table.h"

namespace recto {

/// An item for each row. `source` is the table's path, or the URL that it came from; a table from
/// a URL can name no local file. Throws Error.
Discovery discoverRecords(const Table &table, const QString &source, const ReadingContext &context);

/// Every field of a row, in order.
Metadata metadataOf(const Table &table, const Table::Row &row);

/// What a row's image field names.
QStringList imagesOf(const Table::Row &row, const TableRoles &roles, const TableOptions &options);

/// What the curator must agree to before a table is added.
struct TableReach : Reach {

    static TableReach of(const Table &table, const QString &source, const TableOptions &options);
};

/// What stands between the names of images in the first rows; empty if no cell has several.
QString likelyImageDelimiter(const Table &table, const TableRoles &roles);

} // namespace recto
