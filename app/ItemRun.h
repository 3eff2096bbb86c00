#pragma once

#include "app/CommandLine.h"
#include "app/Commands.h"
#include "core/model/AutoPreparation.h"
#include "core/sources/Import.h"

namespace recto::app {

using Outcomes = QList<ImportOutcome>;

/// Declares the options of a command that changes items and then converts them.
void addRunOptions(CommandLine &line);

/// What is to be found automatically once the items are stored.
struct PreparationRequest {
    AutoPreparation wanted;
    QHash<ItemKey, QSet<PageKey>> pages; ///< For an item that is not here, its included ones.
};

/// Has `store` change the workspace, or with --dry-run a copy of it. Then makes whatever those
/// items wait for, and prints them. `options.adjust` is what must still hold of each when that has
/// ended.
ExitStatus storeAndConvert(const CommandLine &line, const ImportOptions &options,
                           const std::function<Outcomes(Workspace &)> &store,
                           const PreparationRequest &preparation);

} // namespace recto::app
