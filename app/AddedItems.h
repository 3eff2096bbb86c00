#pragma once

#include "core/sources/Import.h"

#include <QSet>

namespace recto {
class Converter;
}

namespace recto::app {

/// Until it is idle, showing its progress. Prints why any results could not be stored, and returns
/// that by item.
QHash<ItemKey, QString> waitForConverter(Converter &converter, const QString &activity);

/// Analyses those of these pages that need it.
void analyseAndWait(Converter &converter, const QList<std::pair<Item, QSet<PageKey>>> &pages,
                    const QString &password);

/// Converts the items that were added, and brings each outcome up to date with the workspace,
/// which other programs may change meanwhile. One that they undid becomes a failure, and is
/// printed.
void convertAdded(Converter &converter, const ImportOptions &options,
                  QList<ImportOutcome> &outcomes);

} // namespace recto::app
