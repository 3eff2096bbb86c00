#include "core/publish/dlcs/Reconciliation.h"

#include "core/base/Json.h"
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

/// Whether the DLCS has the access fields just as the first release wrote them. It took them as
/// they stood in the item, which restricts less than was meant.
bool hasAccessAsFirstWritten(const JournalEntry &known, const RemoteAsset &remote)
{
    const Delivery &delivery = known.intent.delivery;
    const QStringList roles = jsonStrings(remote.json["roles"]);
    return QSet(roles.begin(), roles.end()) == QSet(delivery.roles.begin(), delivery.roles.end()) &&
           remote.json["maxUnauthorised"].toInt(-1) == delivery.maxUnauthorised.value_or(-1);
}

/// The fields that someone else has changed since the asset was published.
QStringList driftOf(const JournalEntry &known, const RemoteAsset &remote)
{
    QStringList drift = known.intent.differencesFrom(remote);
    if (hasAccessAsFirstWritten(known, remote))
        drift.removeAll("maxUnauthorised");
    return drift;
}

bool wasLeftTooOpen(const JournalEntry &known, const RemoteAsset &remote)
{
    const Access chosen = known.intent.access();
    return known.state == EntryState::Published && chosen.isRestricted &&
           (!known.textSha256.isEmpty() ||
            (remote.access().admitsMoreThan(chosen) && hasAccessAsFirstWritten(known, remote)));
}

QString driftInWords(const QStringList &drift)
{
    return Tr::tr("Someone has changed it on the DLCS since it was submitted: %1.")
        .arg(drift.join(", "));
}

QString replacementInWords()
{
    return Tr::tr("Someone has replaced or reprocessed it on the DLCS since it was submitted.");
}

QString conflictBetween(const JournalEntry &wanted, const JournalEntry &known,
                        const RemoteAsset &remote)
{
    if (known.item != wanted.item && known.intent.sha256 != wanted.intent.sha256)
        return Tr::tr("Another item of this workspace was published under this id.");
    if (known.page != PageKey() && known.page != wanted.page &&
        known.intent.sha256 != wanted.intent.sha256 && remote.access().isRestricted &&
        wanted.intent.access().openSize > remote.access().openSize)
        return Tr::tr("This id shows another page, which is restricted. Opening it would let the "
                      "DLCS's caches show that page to anyone. Withdraw the item first.");
    if (known.state != EntryState::Published)
        return {};
    if (const QStringList drift = driftOf(known, remote);
        !drift.isEmpty() && !wanted.intent.differencesFrom(remote).isEmpty())
        return driftInWords(drift);
    return wasReplaced(known, remote) ? replacementInWords() : QString();
}

} // namespace

bool cameFromHere(const JournalEntry &known, const RemoteAsset &remote)
{
    return known.isOurs || tookEffect(known, remote);
}

bool wasReplaced(const JournalEntry &known, const RemoteAsset &remote)
{
    const bool hasOwnOrigin =
        remote.origin().contains(OriginFile::stemOf(known.id(), known.intent.sha256));
    return known.state == EntryState::Published && !hasOwnOrigin &&
           remote.lastIngest() != known.knownIngest;
}

void reconcile(PlannedAsset &planned, const std::optional<JournalEntry> &known)
{
    if (known)
        planned.entry.textOrigin = known->textOrigin;
    if (!planned.remote) {
        if (known && known->state == EntryState::Published)
            planned.conflict =
                Tr::tr("Someone has deleted it from the DLCS since it was submitted.");
        return;
    }
    const RemoteAsset &remote = *planned.remote;
    if (!known || !cameFromHere(*known, remote)) {
        planned.conflict =
            Tr::tr("The DLCS has a file with this id that did not come from this workspace.");
        return;
    }
    JournalEntry &entry = planned.entry;
    entry.isOurs = true;
    entry.knownIngest = known->knownIngest;
    entry.batch = remote.batch();
    entry.service = remote.service();
    entry.measuredSize = known->measuredSize;
    entry.textSha256 = known->textSha256;
    entry.textDigest = known->textDigest;
    planned.conflict = conflictBetween(entry, *known, remote);
    planned.replacesImage = known->intent.sha256 != entry.intent.sha256;

    const bool isSpoilt =
        !remote.isIngesting() && (!remote.error().isEmpty() || entry.intent.sizeMismatch(remote));
    if (!tookEffect(*known, remote) || planned.replacesImage || isSpoilt ||
        wasReplaced(*known, remote))
        return;
    entry.needsReprocessing = known->needsReprocessing;
    planned.wasTooOpen = wasLeftTooOpen(*known, remote);
    // A fault that was seen stands, unless this run is about to change who gets what.
    if (known->sighting.verdict != Sighting::Verdict::Gone &&
        remote.access() == entry.intent.access())
        entry.sighting = known->sighting;
    const bool isSettled = !entry.needsReprocessing && known->state == EntryState::Published &&
                           known->intent == entry.intent &&
                           known->textDigest == planned.textDigest &&
                           entry.intent.differencesFrom(remote).isEmpty() && !remote.isIngesting();
    planned.action = isSettled ? PlannedAsset::Action::None : PlannedAsset::Action::Update;
    entry.state = isSettled ? EntryState::Published : EntryState::Accepted;
}

PlannedAsset restrictionOf(const JournalEntry &known, const RemoteAsset &remote,
                           const Access &access)
{
    PlannedAsset planned{.action = PlannedAsset::Action::Update,
                         .entry = known,
                         .page = known.page,
                         .remote = remote,
                         .wasTooOpen = wasLeftTooOpen(known, remote)};
    JournalEntry &entry = planned.entry;
    if (access != known.intent.access())
        access.applyTo(entry.intent.delivery);
    entry.isOurs = true;
    entry.service = remote.service();
    entry.error.clear();
    if (planned.needsNarrowing() || !known.sighting.isExposed())
        entry.sighting = {};
    // Restricting writes to the asset, and after that nobody could tell.
    if (known.state == EntryState::Sending)
        entry.state = tookEffect(known, remote) ? EntryState::Accepted : EntryState::Failed;

    if (known.state != EntryState::Published || !planned.needsNarrowing())
        return planned;
    const QStringList drift = driftOf(known, remote);
    if (drift.contains("roles") || drift.contains("maxUnauthorised"))
        planned.conflict = driftInWords(drift);
    else if (wasReplaced(known, remote))
        planned.conflict = replacementInWords();
    return planned;
}

} // namespace recto
