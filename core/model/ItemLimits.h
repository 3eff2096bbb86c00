#pragma once

#include "core/model/Item.h"

namespace recto {

// These throw an Error that names the limit. See Limits.h.

void requireFewPages(qsizetype count, const QString &source);
void requireFewEntries(qsizetype count);
void requireShortTitle(const QString &title);

/// Of all its titles, labels and other texts. An item that was past a limit `before` passes, or it
/// could not be mended step by step.
void requireShortTexts(const Item &item, const Item &before = {});

} // namespace recto
