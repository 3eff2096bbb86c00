#pragma once

#include "core/sources/PageMatching.h"

namespace recto {

class Workspace;

/// Brings an item up to date with its source as it is `planned` now, keeping the curator's work.
void refreshFrom(const Item &planned, Item &item, const Fingerprints &fingerprints);

/// The same for its source and pages alone.
void refreshPages(const Item &planned, Item &item, const Fingerprints &fingerprints);

/// Gives a page what its source now says of it.
void takeListing(Item &item, Page &page, ListedPage listed);

/// For pages that have left the source. The contents move on to their neighbours.
void dropLostPages(Item &item, const QSet<PageKey> &lost);

/// Makes what failed, and masters that are gone or cut short, wait to be made again.
void retryUnfinished(Workspace &workspace, Item &item);

/// Points an item of a table or a batch at the new place of that file or folder. Throws Error
/// unless its pages' files are there.
void moveAssembled(Item &item, const QString &newPath);

} // namespace recto
