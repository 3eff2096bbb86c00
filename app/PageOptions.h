#pragma once

#include "app/CommandLine.h"

#include <functional>

namespace recto::app {

// Each pair declares a command's options for pages, and gives what they do to an item. Reading them
// throws UsageError for whatever is wrong regardless of the item.

/// These set, so that adding twice changes nothing.
void addPageOptionsOfAdd(CommandLine &line);
std::function<void(Item &)> pageChangeOfAdd(const CommandLine &line);

/// These start from the pages as they are.
void addPageOptionsOfEdit(CommandLine &line);
std::function<void(Item &)> pageChangeOfEdit(const CommandLine &line);

/// Throws Error.
QSet<PageKey> pagesChosenForEdit(const CommandLine &line, const Item &item);

} // namespace recto::app
