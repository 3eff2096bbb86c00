#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Maps what was made of pages to the tables in schema/. The caller holds the transaction.
namespace rows {

void readResults(const Database &database, const QString &workspaceFolder, Item &item);

/// These replace what the page had.
void writeConversion(const Database &database, const QString &workspaceFolder, PageKey page,
                     const Conversion &conversion);
void writeStageResults(const Database &database, PageKey page, const PageResults &results);

/// Stores what an edit did to results: it may drop them, or give them other recipes. Returns the
/// files of the masters that the item no longer has.
QStringList reviseResults(const Database &database, const Item &before, const Item &after);

/// Masters are stored by relative path, so that a workspace can be moved.
Master loadedMaster(const QJsonObject &json, const QString &workspaceFolder);

} // namespace rows
} // namespace recto
