#pragma once

#include "core/model/Item.h"

namespace recto {

class Database;

/// Maps items to the tables in schema/. The caller holds the transaction.
namespace rows {

std::optional<Item> readItem(const Database &database, const QString &workspaceFolder, ItemKey key);
void readPages(const Database &database, const QString &workspaceFolder, Item &item);

/// These insert what has no key yet, and give it one. writeItem() numbers the new pages.
void writeItem(const Database &database, const QString &workspaceFolder, Item &item);
void writePages(const Database &database, const QString &workspaceFolder, Item &item);

/// What the column items.record holds.
QString recordKey(const QString &resource, const QString &id);

/// What the column items.settings holds: all of an item that has no column, but for its pages.
QJsonObject settingsOf(const Item &item, const QString &folder);
void applySettings(const QJsonObject &settings, const QString &folder, Item &item);

} // namespace rows
} // namespace recto
