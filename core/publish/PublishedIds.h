#pragma once

#include "core/publish/Journal.h"

namespace recto {

/// A published id that submitting would give to another page, and every link to it with it.
struct IdMove {
    ItemKey item{};
    QString id;
    PageKey before{}; ///< None if that page is no longer in the item.
    PageKey after{};

    /// As "ms-0003 shows 3v, and would show 3r".
    QString inWords(const Item &of) const;

    bool operator==(const IdMove &) const = default;
};

// `journal` is the item's entries, the latest written last.

/// In the item's order.
QList<IdMove> movedIds(const Item &item, const QList<JournalEntry> &journal);

/// Does nothing unless ids would move. Then each published page gets its id back, as an override,
/// and a new page whose id is taken gets that of the page before it with a letter: ms-0002a.
void keepPublishedIds(Item &item, const QList<JournalEntry> &journal);

/// The published ids that pages would give up by an edit, as when they are made of labels.
QHash<PageKey, QString> changedPublishedIds(const Item &before, const Item &after,
                                            const QList<JournalEntry> &journal);

/// A warning with one example; empty if none changes.
QString changedIdsInWords(const Item &after, const QHash<PageKey, QString> &changed);

/// A warning with some examples; empty if there are no moves.
QString idMovesInWords(const Item &item, const QList<IdMove> &moves);

} // namespace recto
