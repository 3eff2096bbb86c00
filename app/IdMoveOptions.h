#pragma once

#include "app/CommandLine.h"
#include "core/publish/Journal.h"

namespace recto::app {

void addKeepIdsFlag(CommandLine &line);

/// With --keep-ids, stores the item with its published ids back on their pages. Without it, warns
/// of the ids that submitting would move. Returns the item as it then is.
Item keepIdsOrWarn(const CommandLine &line, Workspace &workspace, const Item &item);

/// The same for the published ids that an edit of labels would change.
void keepRelabelledIdsOrWarn(const CommandLine &line, const Item &before, Item &after,
                             const QList<JournalEntry> &journal);

/// For a warning that ids would move.
QString keepIdsAdvice();

} // namespace recto::app
