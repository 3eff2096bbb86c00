#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

/// The curator's, or else those of the source's outline.
Contents contentsOf(const Item &item);

/// The included pages of an entry and of those below it, as indexes into Item::pages.
struct PageSpan {
    qsizetype begin = 0;
    qsizetype end = 0;

    bool isEmpty() const { return begin >= end; }
};

/// One for each entry, from its first included page. Left-out pages may lie within it.
QList<PageSpan> spansOf(const Contents &contents, const Item &item);

/// The index after an entry's last descendant.
qsizetype endOfBranch(const Contents &contents, qsizetype entry);

/// Whether no entry leads to an earlier page than the one before it.
bool isInPageOrder(const Contents &contents, const Item &item);

/// Sorts the entries under each parent.
Contents inPageOrder(const Contents &contents, const Item &item);

/// Has entries follow their pages into another order.
Contents afterMoving(Contents contents, const Item &before, const Item &after);

/// Without the entries that have none of the pages that `staying` has, and with the others' ends
/// moved to those.
Contents contentsWithin(const Item &item, const QSet<PageKey> &staying);

/// Makes each entry at most one deeper than the one before it.
void levelOut(Contents &contents);

} // namespace recto
