#pragma once

#include "core/sources/Import.h"

namespace recto {
class Converter;
}

namespace recto::app {

/// Converts the items that were added, and brings each outcome up to date with the workspace,
/// which other programs may change meanwhile. One that they undid becomes a failure, and is
/// printed.
void convertAdded(Converter &converter, const ImportOptions &options,
                  QList<ImportOutcome> &outcomes);

} // namespace recto::app
