#include "core/publish/Reconciliation.h"

#include "core/base/Tr.h"

namespace recto {
namespace {

using EntryState = JournalEntry::State;

/// Whether the request that the journal announced took effect.
bool tookEffect(const JournalEntry &known, const RemoteAsset &remote)
{
    if (known.state != EntryState::Sending)
        return known.state != EntryState::Failed;
    // A DLCS in legacy mode changes these two.
    QStringList differences = known.intent.differencesFrom(remote);
    differences.removeAll("deliveryChannels");
    differences.removeAll("maxUnauthorised");
    return remote.wasSentSince(known.knownIngest) && differences.isEmpty();
}

QString conflictBetween(const JournalEntry &wanted, const JournalEntry &known,
                        const RemoteAsset &remote)
{
    if (known.item != wanted.item && known.intent.sha256 != wanted.intent.sha256)
        return Tr::tr("Another item of this workspace was published under this id.");
    if (known.state != EntryState::Published)
        return {};
    if (const QStringList drift = known.intent.differencesFrom(remote);
        !drift.isEmpty() && !wanted.intent.differencesFrom(remote).isEmpty())
        return Tr::tr("Someone has changed it on the DLCS since it was submitted: %1.")
            .arg(drift.join(", "));
    if (wasReplaced(known, remote))
        return Tr::tr("Someone has replaced or reprocessed it on the DLCS since it was submitted.");
    return {};
}

} // namespace

bool cameFromHere(const JournalEntry &known, const RemoteAsset &remote)
{
    return known.isOurs || tookEffect(known, remote);
}

bool wasReplaced(const JournalEntry &known, const RemoteAsset &remote)
{
    const bool hasOwnOrigin = remote.json["origin"].toString().contains(
        OriginFile::stemOf(known.id(), known.intent.sha256));
    return known.state == EntryState::Published && !hasOwnOrigin &&
           remote.lastIngest() != known.knownIngest;
}

void reconcile(PlannedAsset &planned, const std::optional<JournalEntry> &known)
{
    if (!planned.remote) {
        if (known && known->state == EntryState::Published)
            planned.conflict =
                Tr::tr("Someone has deleted it from the DLCS since it was submitted.");
        return;
    }
    const RemoteAsset &remote = *planned.remote;
    if (!known || !cameFromHere(*known, remote)) {
        planned.conflict =
            Tr::tr("The DLCS has an asset with this id that did not come from this workspace.");
        return;
    }
    JournalEntry &entry = planned.entry;
    entry.isOurs = true;
    entry.knownIngest = known->knownIngest;
    entry.batch = remote.batch();
    entry.service = remote.service();
    entry.measuredSize = known->measuredSize;
    entry.textSha256 = known->textSha256;
    planned.conflict = conflictBetween(entry, *known, remote);
    planned.replacesImage = known->intent.sha256 != entry.intent.sha256;

    const bool isSpoilt =
        !remote.isIngesting() && (!remote.error().isEmpty() || entry.intent.sizeMismatch(remote));
    if (!tookEffect(*known, remote) || planned.replacesImage || isSpoilt ||
        wasReplaced(*known, remote))
        return;
    const bool isSettled = known->state == EntryState::Published && known->intent == entry.intent &&
                           entry.intent.differencesFrom(remote).isEmpty() && !remote.isIngesting();
    planned.action = isSettled ? PlannedAsset::Action::None : PlannedAsset::Action::Update;
    entry.state = isSettled ? EntryState::Published : EntryState::Accepted;
}

} // namespace recto
