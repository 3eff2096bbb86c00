#pragma once

#include "core/publish/Journal.h"

namespace recto {

/// For the file at the origin of an asset that is overwritten. Another copy of the workspace sent
/// it, so it is taken to show whatever the entry's page hides.
void noteReplacedOrigin(const Workspace &workspace, const JournalEntry &entry,
                        const QString &address);

} // namespace recto
