#pragma once

#include "core/publish/OriginStore.h"
#include "core/publish/PublishedIds.h"

#include <QSet>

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

    /// Whether an earlier run left it more open than was chosen even then.
    bool wasTooOpen = false;

    QString textDigest; ///< The page's. The entry takes it once the text is seen to.

    /// Whether it is blocked just as the curator would want: it is restricted, and bound for a
    /// site.
    bool isHeldBack() const { return entry.isStatic && entry.intent.delivery.isRestricted(); }

    QString id() const { return entry.id(); }
    bool isPublished() const { return entry.isSettled() && !entry.sighting.isFault(); }

    /// Whether the DLCS's asset admits anyone who is not meant to be admitted.
    bool needsNarrowing() const
    {
        return remote && remote->access().admitsMoreThan(entry.intent.access());
    }
};

/// What has to be done for an item as a whole, at one BookHost.
struct PlannedBook {
    enum class Action { Write, None, Refuse };

    Action action = Action::Write;
    ItemKey item{};
    QString itemId;
    QString host;
    QString name;     ///< Its folder or slug there.
    QString url;      ///< What is written.
    QString conflict; ///< Why writing would destroy someone else's work; empty if it would not.
    QString refusal;
    bool needsConsent =
        false;             ///< Whether the item is restricted, and its manifest would be public.
    QSet<QString> present; ///< On a site, the places of the item's that are there already.
};

/// A submission worked out against the journal and the destination, before anything is sent.
struct SubmissionPlan {
    QList<Item> items;
    QList<PlannedAsset> assets;
    QStringList warnings;

    /// The one among them that counts what the pages' checks found; empty if they found nothing.
    QString warningOfFindings;

    /// What earlier runs left on the DLCS that is to be restricted, each as the journal has it but
    /// for its access. These are restricted even if their ids are no longer in use, or if what is
    /// to replace them cannot be sent.
    QList<PlannedAsset> earlier;

    QMap<ItemKey, QList<IdMove>> moves;

    /// The entries of published assets that the DLCS no longer has, with that as their sighting.
    QList<JournalEntry> gone;

    QList<PlannedBook> books;
    QStringList remarks; ///< On what visitors will get. They are part of the overview.

    /// Where the site's public address redirects to, if it does. Nothing then goes to the site.
    QString finalSiteAddress;

    int count(PlannedAsset::Action action) const;
    qint64 bytesToSend() const;
    QStringList conflicts() const;

    /// Whether the curator is to choose if restricted items get public manifests.
    bool asksForConsent() const;

    /// Whether all those items are to get one.
    bool describesRestricted() const;

    /// What will change at the destination, or stands in the way, a line each.
    QStringList changes() const;

    /// Counts, bytes, access and conflicts, a line each.
    QStringList overview() const;

    /// The overview and the warnings.
    QStringList summary() const;
};

/// The direct route's limit: what fits in a body of 100,000,000 bytes as base64.
constexpr qint64 mostDirectBytes = 74'990'000;

/// With `Keep`, the plan is for the items as keepPublishedIds() would leave them.
enum class MovedIds { Move, Keep };

/// Reads the DLCS, and changes nothing. Without a client, it plans as for an empty space.
SubmissionPlan planSubmission(const Workspace &workspace, const QList<ItemKey> &items,
                              const Destination &destination, const DlcsClient *client,
                              MovedIds ids = MovedIds::Move);

/// What this workspace published at a destination under ids that it no longer has.
QList<JournalEntry> leftBehind(const Workspace &workspace, const QString &destination);

} // namespace recto
