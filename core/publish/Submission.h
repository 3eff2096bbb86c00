#pragma once

#include "core/publish/AccessCheck.h"
#include "core/publish/SubmissionPlan.h"

namespace recto {

struct SubmissionProgress {
    QString activity;
    int done = 0;
    int total = 0;
};

struct SubmissionOptions {
    bool overwrites = false; ///< Whether to replace assets in conflict, or else to fail them.
    int transfers = 4;
    net::Patience patience;
    std::chrono::milliseconds firstPollDelay{200};
    std::chrono::milliseconds longestWait =
        std::chrono::minutes(30); ///< For a DLCS that makes no progress.

    // Called from other threads, one call at a time.
    std::function<void(const SubmissionProgress &)> onProgress;
    std::function<void(const QList<JournalEntry> &)> onRecorded;
};

struct SubmissionResult {
    QList<PlannedAsset> assets;
    QStringList notes;
    QString interruption; ///< Why it stopped early, if it did. Submitting again carries on.

    /// What earlier runs left, and this one restricted without replacing it.
    QList<PlannedAsset> earlier;
    AccessCheck check; ///< Empty after an interruption.

    bool isComplete() const;

    /// A line for each of `earlier` that could not be restricted.
    QStringList earlierFailures() const;
};

/// By asset id. What the DLCS no longer had is in neither list.
struct Withdrawal {
    QStringList deleted;
    QStringList spared;   ///< They may hold someone else's work by now.
    QString publicOrigin; ///< Where the files that the DLCS fetched stay public, if they do.

    QString summary() const;
};

/// Sends items to a destination. Each run compares the workspace, its journal and the DLCS, and
/// does what is missing, so resuming, retrying and updating are all just another run.
/// Its calls wait for the network. They throw Error.
class Submission
{
public:
    Submission(const QString &workspaceFolder, const Destination &destination,
               const Secrets &secrets, const SubmissionOptions &options = {});

    /// Checks the account, the space, the origin store, the DLCS's way into a bucket and the
    /// composite handler, in that order.
    void checkConnection() const;

    /// Checks the connection too. Without a DLCS key it plans offline, as for an empty space.
    /// Assets that it finds gone are journalled so.
    SubmissionPlan plan(const QList<ItemKey> &items, MovedIds ids = MovedIds::Move) const;

    /// The requests that carrying out the plan starts with, each as method, url and body.
    QJsonArray requestsFor(SubmissionPlan plan) const;

    SubmissionResult carryOut(SubmissionPlan plan) const;

    /// Deletes assets that this workspace published from the DLCS, and forgets them.
    Withdrawal withdraw(const QList<JournalEntry> &entries) const;

private:
    QString m_folder;
    Destination m_destination;
    Secrets m_secrets;
    SubmissionOptions m_options;
};

} // namespace recto
