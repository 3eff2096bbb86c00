#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

void rotatePages(Item &item, const QSet<PageKey> &pages, int degrees);

/// Leaves the pages out, or puts them back if all of them are out.
void toggleExcluded(Item &item, const QSet<PageKey> &pages);

/// Without `before`, they go to the end.
void movePagesBefore(Item &item, const QSet<PageKey> &pages, PageKey before);

/// Moves each one place earlier (-1) or later (1), as far as there is room.
void nudgePages(Item &item, const QSet<PageKey> &pages, int direction);

void useAsCover(Item &item, const QSet<PageKey> &pages);

/// An empty value has that field follow the template again.
void overrideFields(Item &item, const QHash<PageKey, FieldTexts> &values);

/// Leaves a page out while every other keeps its fields, by overriding those that would shift.
void excludeKeepingNames(Item &item, PageKey page);

} // namespace recto
