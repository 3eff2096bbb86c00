#pragma once

#include "ui/common/Icons.h"

#include <QMap>

namespace recto::ui {

struct ItemStatus;

/// The states, as far as collections count them and the list is filtered by them.
enum class StateGroup { NeedsAttention, Converting, Ready, Published };

/// An item's state in a word, a shape and a colour.
struct StateBadge {
    QString text;
    QString icon;
    Tone tone = Tone::Quiet;

    static StateBadge of(const ItemStatus &status, bool isConverting);

    /// For a collection: the group of its items that matters most, with their number.
    static StateBadge of(const QMap<StateGroup, int> &counts);

    StateGroup group() const;
};

} // namespace recto::ui
