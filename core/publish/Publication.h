#pragma once

#include "core/publish/Journal.h"

namespace recto {

/// How an item stands with the destination that it was last sent to.
struct Publication {
    enum class State { NeverSent, Unfinished, Published, ChangedSince };

    State state = State::NeverSent;
    QString destination;
    QHash<QString, JournalEntry> entries; ///< By asset id.
    QList<JournalEntry> leftBehind;       ///< Published under ids that the item no longer has.

    /// All that the item has on the DLCS, under present and earlier ids.
    QList<JournalEntry> published() const;

    /// `journal` is as Journal::entriesOf() gives it.
    static Publication of(const Item &item, const QList<JournalEntry> &journal);
};

} // namespace recto
