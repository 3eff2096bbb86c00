#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Maps items to the tables in schema/1-items.sql. The caller holds the transaction.
namespace rows {

std::optional<Item> readItem(const Database &database, const QString &workspaceFolder, ItemKey key);
void readPages(const Database &database, const QString &workspaceFolder, Item &item);

/// These insert what has no key yet, and give it one.
void writeItem(const Database &database, const QString &workspaceFolder, Item &item);
void writePages(const Database &database, const QString &workspaceFolder, Item &item);

/// What the column items.record holds.
QString recordKey(const QString &resource, const QString &id);

/// Masters are stored by relative path, so that a workspace can be moved.
QJsonObject storedMaster(Master master, const QString &workspaceFolder);
Master loadedMaster(const QJsonObject &json, const QString &workspaceFolder);

} // namespace rows
} // namespace recto
