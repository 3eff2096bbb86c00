#pragma once

#include "app/CommandLine.h"
#include "core/sources/Candidate.h"

#include <functional>

namespace recto::app {

/// Declares the options that name, encode, describe and deliver an item.
void addItemOptions(CommandLine &line);

/// Applies those options that were given, and leaves an item's other settings as they are.
/// Throws UsageError at once for whatever is wrong regardless of the item. With
/// `mayHaveColumns`, a format string may name what could be a table's column.
std::function<void(Item &)> itemChangeFrom(const CommandLine &line, bool mayHaveColumns);

/// Declares the options for tables of records, and reads them.
void addTableOptions(CommandLine &line);
TableOptions tableOptionsFrom(const CommandLine &line);

} // namespace recto::app
