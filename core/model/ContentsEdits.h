#pragma once

#include "core/model/Contents.h"

namespace recto {

// An entry is named by its index in contentsOf(). These throw Error if it has none.

/// Goes where its first page puts it: under an entry whose last page is set and lies beyond, and
/// above those that lie within it. One page begins an entry that reaches to the next. Returns its
/// index.
qsizetype addContentsEntry(Item &item, const QSet<PageKey> &pages, const QString &title);

void renameContentsEntry(Item &item, qsizetype entry, const QString &title);
void setPagesOfContentsEntry(Item &item, qsizetype entry, const QSet<PageKey> &pages);

/// Those below it take its place.
void removeContentsEntry(Item &item, qsizetype entry);

/// Moves it, with those below it, to stand before the entry that is now at `before`. Returns its
/// new index.
qsizetype moveContentsEntry(Item &item, qsizetype entry, qsizetype before, int depth);

/// Past the entry of its own depth before it (-1) or after it (1). Returns its new index.
qsizetype nudgeContentsEntry(Item &item, qsizetype entry, int direction);

/// Under the entry before it (1), or out of its parent (-1). Returns its new index.
qsizetype nestContentsEntry(Item &item, qsizetype entry, int direction);

} // namespace recto
