#pragma once

#include "app/PictureOptions.h"

namespace recto::app {

// The options for a page's text. Reading them throws UsageError for whatever is wrong regardless of
// the item.

void addTextOptions(CommandLine &line, Caller caller);
QList<PageChange> textChangesFrom(const CommandLine &line, Caller caller);

} // namespace recto::app
