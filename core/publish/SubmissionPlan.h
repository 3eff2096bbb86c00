#pragma once

#include "core/publish/Journal.h"
#include "core/publish/OriginStore.h"

namespace recto {

class DlcsClient;

/// What has to be done for one asset, and later how it went.
struct PlannedAsset {
    enum class Action {
        Send,    ///< New, or its master changed.
        Update,  ///< The DLCS has the bytes; fields may differ, or it is still ingesting.
        None,    ///< Published as it is.
        Blocked, ///< It cannot be sent; see `entry.error`.
    };

    Action action = Action::Blocked;
    JournalEntry entry; ///< With the intent of this run.
    PageKey page{};
    OriginFile file;
    qint64 bytes = 0;
    std::optional<RemoteAsset> remote;
    bool replacesImage = false; ///< Whether this workspace gave the id another file before.

    /// Why going ahead would destroy someone else's work; empty if it would not.
    QString conflict;

    QString id() const { return entry.id(); }
    bool isPublished() const
    {
        return entry.state == JournalEntry::State::Published && entry.error.isEmpty();
    }
};

/// A submission worked out against the journal and the DLCS, before anything is sent.
struct SubmissionPlan {
    QList<Item> items;
    QList<PlannedAsset> assets;
    QStringList warnings;

    int count(PlannedAsset::Action action) const;
    qint64 bytesToSend() const;
    QStringList conflicts() const;

    /// Counts, bytes, access, warnings and conflicts, a line each.
    QStringList summary() const;
};

/// The direct route's limit: what fits in a body of 100,000,000 bytes as base64.
constexpr qint64 mostDirectBytes = 74'990'000;

/// Reads the DLCS, and changes nothing. Without a client, it plans as for an empty space.
SubmissionPlan planSubmission(const Workspace &workspace, const QList<ItemKey> &items,
                              const Destination &destination, const DlcsClient *client);

/// What this workspace published at a destination under ids that it no longer has.
QList<JournalEntry> leftBehind(const Workspace &workspace, const QString &destination);

} // namespace recto
