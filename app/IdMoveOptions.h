#pragma once

#include "app/CommandLine.h"

namespace recto::app {

void addKeepIdsFlag(CommandLine &line);

/// With --keep-ids, stores the item with its published ids back on their pages. Without it, warns
/// of the ids that submitting would move. Returns the item as it then is.
Item keepIdsOrWarn(const CommandLine &line, Workspace &workspace, const Item &item);

/// For a warning that ids would move.
QString keepIdsAdvice();

} // namespace recto::app
