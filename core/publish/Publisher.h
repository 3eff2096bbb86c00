#pragma once

#include "core/publish/AccessCheck.h"
#include "core/publish/RevealingCopies.h"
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

    /// Whether restricted items may have public manifests. Unset, each keeps what was chosen
    /// before.
    std::optional<bool> describesRestricted;

    void report(const QString &activity, qsizetype done, qsizetype total) const;
};

struct SubmissionResult {
    QList<PlannedAsset> assets;
    QStringList notes;
    QString interruption; ///< Why it stopped early, if it did. Submitting again carries on.

    /// What earlier runs left, and this one restricted without replacing it.
    QList<PlannedAsset> earlier;
    AccessCheck check; ///< Empty after an interruption.

    QMap<ItemKey, BookLinks> links; ///< Of the items whose manifests or pages this run saw to.
    QStringList bookFailures;

    bool isComplete() const;

    /// A line for each of `earlier` that could not be restricted.
    QStringList earlierFailures() const;
};

/// By asset id. What the DLCS no longer had is in neither list.
struct Withdrawal {
    QStringList deleted;
    QStringList spared;   ///< They may hold someone else's work by now.
    QString publicOrigin; ///< Where the files that the DLCS fetched stay public, if they do.

    QStringList notes;
    bool isOfSite = false;
    QStringList unreached; ///< The addresses of files at another origin, which stay.

    QString summary() const;
};

/// Puts items where the public can reach them, and takes them away again. Each run compares the
/// workspace, its journal and the destination, and does what is missing, so resuming, retrying and
/// updating are all just another run. Its calls wait for the network. They throw Error.
class Publisher
{
public:
    Publisher() = default;
    virtual ~Publisher() = default;

    /// Finds out, changing nothing, whether all that it needs can be reached.
    virtual void checkConnection() const = 0;

    /// Checks the connection too. Without its secrets it plans offline, as for an empty
    /// destination. Assets that it finds gone are journalled so.
    SubmissionPlan plan(const QList<ItemKey> &items, MovedIds ids = MovedIds::Move) const
    {
        return makePlan(items, ids);
    }

    /// The requests that carrying out the plan starts with, each as method, url and body.
    virtual QJsonArray requestsFor(SubmissionPlan plan) const = 0;

    virtual SubmissionResult carryOut(SubmissionPlan plan) const = 0;

    /// Does only what carryOut() does first: it restricts, and takes down what is restricted. That
    /// must not wait for pages to be converted. Returns notes, as in SubmissionResult.
    virtual QStringList restrictAhead(const QList<ItemKey> &items) const = 0;

    /// Sends those pages that are converted and new to the destination, while others are not. It
    /// replaces nothing and gives no link: the destination is left as by an interrupted run.
    virtual void sendAhead(const QList<ItemKey> &items) const = 0;

    /// Deletes assets that this workspace published, and forgets them.
    virtual Withdrawal withdraw(const QList<JournalEntry> &entries) const = 0;

    /// Deletes those of the copies that are at its destination. A site's items go whole.
    virtual Withdrawal withdrawRevealing(const QList<RevealingCopy> &copies) const = 0;

protected:
    Publisher(const Publisher &) = default;
    Publisher &operator=(const Publisher &) = default;

private:
    virtual SubmissionPlan makePlan(const QList<ItemKey> &items, MovedIds ids) const = 0;
};

/// The one that the destination names. Throws Error if the destination is incomplete.
std::unique_ptr<Publisher> publisherFor(const QString &workspaceFolder,
                                        const Destination &destination, const Secrets &secrets,
                                        const SubmissionOptions &options = {});

} // namespace recto
