#pragma once

#include "core/publish/Publisher.h"

namespace recto {

/// What a curator asks to have taken down at one destination.
struct WithdrawalRequest {
    QString destination; ///< Its address.
    QList<ItemKey> items;
    bool ofRemovedItems = false; ///< In place of `items`. Those that were joined to others count.
    bool onlyLeftBehind = false;
    QStringList onlyAssets;
};

struct WithdrawalPlan {
    QString destination;
    QList<JournalEntry> entries; ///< By id.

    /// Books that go although none of their assets does: those of removed items, and other items'
    /// that still show pages of the chosen ones.
    QList<PublishedBook> books;

    QList<ItemKey> items; ///< Those that are then withdrawn, and stay so.

    bool isEmpty() const { return entries.isEmpty() && books.isEmpty(); }

    /// What goes beyond the chosen items, a sentence each.
    QStringList warnings;
};

// These throw Error.

WithdrawalPlan planWithdrawal(const Workspace &workspace, const WithdrawalRequest &request);

/// Waits for the network.
Withdrawal carryOutWithdrawal(const QString &workspaceFolder, const Destination &destination,
                              const Secrets &secrets, const SubmissionOptions &options,
                              const WithdrawalPlan &plan);

/// The destinations that still have something of removed items.
QStringList destinationsOfRemovedItems(const Workspace &workspace);

/// The destinations that the item was withdrawn from, and has not been submitted to since.
QStringList withdrawalsOf(const Workspace &workspace, ItemKey item);

/// Those of the items that a submission to this destination is to pass over unless they are chosen.
QList<ItemKey> withdrawnAmong(const Workspace &workspace, const QList<ItemKey> &items,
                              const QString &destination);

/// Deletes the files, but for those that pages are made from. Returns how many went.
int deleteRevealingExports(const Workspace &workspace, const QList<RevealingExport> &exports);

} // namespace recto
