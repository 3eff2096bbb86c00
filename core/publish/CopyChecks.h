#pragma once

#include "core/convert/Checks.h"
#include "core/publish/Publication.h"

namespace recto {

/// What has left the workspace and shows more than its item now does.
struct CopyFinding {
    Finding finding; ///< Its message ends in the remedy.
    QStringList places;
};

/// Those at destinations, and the exports that the curator has not accepted. The item may be one of
/// removedItemsWithCopies().
QList<CopyFinding> checkCopies(const Item &item, const Publication &publication);

/// The part about exports, in words that need no command.
QList<Finding> checkExports(const Item &item, const QList<RevealingExport> &exports);

/// Those that a submission of the items has left at its destination.
QList<RevealingCopy> revealingCopiesAt(const Workspace &workspace, const QList<Item> &items,
                                       const QString &destination);

} // namespace recto
