#pragma once

#include "core/publish/BookJournal.h"
#include "core/publish/PublishedIds.h"
#include "core/publish/RevealingCopies.h"

namespace recto {

/// How an item stands with the destination that it was last sent to.
struct Publication {
    /// The last three are what a run or a check has found.
    enum class State { NeverSent, Unfinished, Published, ChangedSince, NotShown, Gone, Exposed };

    State state = State::NeverSent;
    QString destination;
    QHash<QString, JournalEntry> entries; ///< By asset id.
    QList<JournalEntry> leftBehind;       ///< Published under ids that the item no longer has.
    QList<IdMove> moves;                  ///< What submitting it as it is would do to its ids.
    QList<JournalEntry> faults;           ///< As visitors last found them, the exposed ones first.

    // These three cover every destination.
    QList<JournalEntry> everywhere; ///< All that may be out there.
    QList<JournalEntry> leftOut;    ///< Still delivered, although their pages are left out.
    QStringList moreOpenAt;         ///< The destinations that a restriction has yet to reach.

    QList<RevealingCopy> revealing;
    QList<RevealingExport> revealingExports;
    QStringList withdrawnFrom; ///< It goes to these again only when it is named or chosen.
    QStringList
        shownByOthersAt; ///< Where it is published as part of an item that it was in before.

    BookLinks links;
    QStringList linkFaults; ///< What visitors last found wrong with its link or manifest.

    /// All that the item has on the DLCS, under present and earlier ids.
    QList<JournalEntry> published() const;
    QList<JournalEntry> publishedAt(const QString &spaceUrl) const;

    /// `journal` is as Journal::entriesOf() gives it.
    static Publication of(const Item &item, const QList<JournalEntry> &journal);

    /// The same, with its manifests and pages taken into account.
    static Publication in(const Workspace &workspace, const Item &item);
};

/// For after removing items, from their journal entries. Empty if nothing of them is out there.
QString stillPublishedNotice(QList<JournalEntry> entries);

struct Regrouping;

/// What splitting or joining has left as it was, or has not taken along.
QStringList noticesAfter(const Regrouping &done, const Workspace &workspace);

} // namespace recto
