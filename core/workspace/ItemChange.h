#pragma once

#include "core/model/Item.h"

namespace recto {

/// What an edit did to an item. It is found by comparing all that the workspace stores, so a new
/// setting or decision is undone without being listed anywhere.
struct ItemChange {
    Item before;
    Item after;

    bool isVoid() const;
    ItemChange inverse() const { return {after, before}; }

    /// Does the same to the item as it is now, whose other parts stand. Throws Error if one of the
    /// changed parts has changed in another way since.
    void applyTo(Item &item) const;
};

} // namespace recto
