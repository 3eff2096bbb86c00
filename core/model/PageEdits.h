#pragma once

#include "core/model/Item.h"
#include "core/model/PageRanges.h"

#include <QSet>

namespace recto {

// Ways to choose pages. Those with ranges throw Error for a page that the item does not have.
QSet<PageKey> allPagesOf(const Item &item);

/// Counted from 1 among the included pages, in their present order.
QSet<PageKey> includedPagesAt(const Item &item, const PageRanges &ranges);

/// By their positions in the source.
QSet<PageKey> sourcePagesAt(const Item &item, const PageRanges &ranges);

/// Adds to their present turn.
void rotatePages(Item &item, const QSet<PageKey> &pages, int degrees);
void setRotation(Item &item, const QSet<PageKey> &pages, int degrees);

void setExcluded(Item &item, const QSet<PageKey> &pages, bool excluded);

/// Leaves the pages out, or puts them back if all of them are out.
void toggleExcluded(Item &item, const QSet<PageKey> &pages);

/// Without `before`, they go to the end.
void movePagesBefore(Item &item, const QSet<PageKey> &pages, PageKey before);

/// Moves each one place earlier (-1) or later (1), as far as there is room.
void nudgePages(Item &item, const QSet<PageKey> &pages, int direction);

void useAsCover(Item &item, const QSet<PageKey> &pages);

/// An empty value has that field follow the template again.
void overrideFields(Item &item, const QHash<PageKey, FieldTexts> &values);

/// Gives pages these ids, by overriding those that the template would make otherwise.
void keepIds(Item &item, const QHash<PageKey, QString> &ids);

/// Leaves a page out while every other keeps its fields, by overriding those that would shift.
void excludeKeepingNames(Item &item, PageKey page);

} // namespace recto
