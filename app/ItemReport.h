#pragma once

#include "core/publish/BookJournal.h"

namespace recto::app {

/// Adds `link` and `manifest`, each where there is one.
QJsonObject withLinks(QJsonObject item, const BookLinks &links);

/// In the source, as `edit --put-back` takes them.
QList<int> leftOutPositionsOf(const Item &item);

/// An item as `add --json` and `list --json` print it.
QJsonObject itemAsJson(const Item &item);

/// An item as `add` and `list` print it: a heading, then a line for each asset.
void printItem(const Item &item);

} // namespace recto::app
