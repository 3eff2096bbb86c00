#pragma once

#include "core/net/Retry.h"
#include "core/publish/RevealingCopies.h"

namespace recto {

/// What a look at published assets, without the key, came to.
struct AccessCheck {
    /// Those that were looked at, each with its sighting. The worst come first.
    QList<JournalEntry> entries;

    /// What the journal has of pages that are left out since.
    QList<JournalEntry> leftOut;

    /// Links and manifests that are gone, or public although their items are restricted.
    QList<PublishedBook> faultyBooks;

    /// By the journal, what still shows something that was hidden since. Its assets count as
    /// exposed.
    QList<RevealingCopy> revealing;

    int count(Sighting::Verdict verdict) const;
    QStringList exposedIds() const;
    bool hasFaults() const { return !worstDetail().isEmpty(); }

    /// Of the worst fault; empty if there is none.
    QString worstDetail() const;

    /// One sentence, about the worst that was found.
    QString headline() const;

    /// What follows from it: what to do, and why anything was not checked.
    QStringList advice() const;
};

struct AccessCheckOptions {
    QString destination; ///< A space's URL; empty for wherever the items were sent.
    bool includesRemovedItems = false;
    bool includesBooks = true;

    /// Whether the DLCS's API has just said which of the assets it has. Otherwise an asset is taken
    /// to be gone when its address has nothing.
    bool presenceIsKnown = false;

    int transfers = 4;
    net::Patience patience;
    std::function<void(int done, int total)> onProgress; ///< From other threads, one at a time.
};

/// Tries to fetch more than was chosen of every restricted asset, and to see a sample of what is
/// open. An asset is held to the stricter of what was submitted and what its item says now. The
/// sightings are journalled. Waits for the network; throws Error.
AccessCheck checkAccess(const QString &workspaceFolder, const QList<ItemKey> &items,
                        const AccessCheckOptions &options);

} // namespace recto
