#pragma once

#include "core/model/Item.h"

#include <QSet>

namespace recto {

class Workspace;

/// Items whose pages were dealt out anew. Nothing is converted again, and what a DLCS holds of a
/// page goes with it, under the same id.
struct Regrouping {
    QList<Item> before;
    QList<Item> after;

    Regrouping inverse() const { return {after, before}; }
};

// These do all of it or nothing, and throw Error. See model/Regrouping.h for what the items become.

Regrouping splitItem(Workspace &workspace, ItemKey key, const QSet<PageKey> &starts);
Regrouping joinItems(Workspace &workspace, const QList<ItemKey> &keys);

/// Refuses if one of the items is no longer as `before` has it. Returns what it stored.
Regrouping regroup(Workspace &workspace, Regrouping wanted);

} // namespace recto
