#include "core/publish/Publication.h"

#include "core/base/Tr.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/SavedDestinations.h"
#include "core/publish/ShownPages.h"
#include "core/publish/Withdrawing.h"
#include "core/workspace/Regroup.h"

#include <QSet>

namespace recto {
namespace {

bool isCurrent(const JournalEntry &entry, const Asset &asset, const Item &item)
{
    // What a composite handler made has no master here to compare with.
    if (entry.intent.size.isEmpty() && familyOf(entry.intent.mediaType) == Family::Image)
        return entry.intent ==
               Intent::of(asset,
                          {.mediaType = entry.intent.mediaType, .sha256 = entry.intent.sha256},
                          item.delivery);
    return asset.master && (!entry.isSettled() || entry.textDigest == asset.textDigest) &&
           entry.intent == Intent::of(asset, *asset.master, item.delivery);
}

/// Takes the item's present ids out of `published`.
Publication::State compareWithEntries(const Item &item, const Publication &publication,
                                      QSet<QString> &published)
{
    bool hasChanged = !publication.moreOpenAt.isEmpty();
    bool isUnfinished = false;
    for (const Asset &asset : assetsOf(item)) {
        published.remove(asset.id());
        const auto entry = publication.entries.constFind(asset.id());
        if (entry == publication.entries.cend() || !isCurrent(*entry, asset, item))
            hasChanged = true;
        else if (!entry->isSettled())
            isUnfinished = true;
    }
    if (const std::optional<QString> id = item.sourceAssetId()) {
        const QString digest = item.offersSource() ? QString() : preparedPdfDigestOf(item);
        const JournalEntry entry = publication.entries.value(*id);
        hasChanged |= !published.remove(*id) || (entry.isSettled() && entry.textDigest != digest);
    }
    if (isUnfinished)
        return Publication::State::Unfinished;
    return hasChanged ? Publication::State::ChangedSince : Publication::State::Published;
}

Publication::State stateFor(Sighting::Verdict fault)
{
    if (fault == Sighting::Verdict::Exposed)
        return Publication::State::Exposed;
    return fault == Sighting::Verdict::Gone ? Publication::State::Gone
                                            : Publication::State::NotShown;
}

} // namespace

Publication Publication::of(const Item &item, const QList<JournalEntry> &journal)
{
    Publication publication;
    if (journal.isEmpty())
        return publication;
    publication.destination = journal.last().destination;
    publication.moves = movedIds(item, journal);
    for (const JournalEntry &entry : journal) {
        // What is too open counts under any id and at any destination.
        if (entry.isMoreOpenThan(item.delivery))
            publication.moreOpenAt.append(entry.destination);
        if (entry.mayBeThere())
            publication.everywhere.append(entry);
        if (entry.sighting.isExposed())
            publication.faults.append(entry);
        if (entry.destination == publication.destination)
            publication.entries.insert(entry.id(), entry);
    }
    const QStringList publishedIds = idsOf(publication.published());
    QSet<QString> published(publishedIds.begin(), publishedIds.end());

    publication.moreOpenAt.removeDuplicates();
    publication.leftOut = ofLeftOutPages(item, journal);
    const State byEntries = compareWithEntries(item, publication, published);
    for (const QString &id : std::as_const(published)) {
        if (!publication.entries[id].isStatic) // A site drops them by itself.
            publication.leftBehind.append(publication.entries[id]);
    }
    for (const JournalEntry &entry : std::as_const(publication.entries)) {
        if (!published.contains(entry.id()) && entry.sighting.isFault() &&
            !entry.sighting.isExposed())
            publication.faults.append(entry);
    }
    sortWorstFirst(publication.faults);
    publication.state = byEntries;
    if (!publication.faults.isEmpty())
        publication.state = stateFor(publication.faults.first().sighting.verdict);
    return publication;
}

Publication Publication::in(const Workspace &workspace, const Item &item)
{
    const QList<JournalEntry> journal = Journal(workspace).entriesOf(item.key);
    Publication publication = of(item, journal);
    publication.revealing = revealingCopiesOf(workspace, item);
    publication.revealingExports = revealingExportsOf(workspace, item);
    publication.withdrawnFrom = withdrawalsOf(workspace, item.key);
    if (item.isRegrouped())
        publication.shownByOthersAt = destinationsShowingPagesOf(workspace, item.key);
    const QList<PublishedBook> books = booksOf(workspace, item.key);
    const QString digest = books.isEmpty() ? QString() : bookDigestOf(item);
    const auto raiseTo = [&publication](State worse) {
        publication.state = std::max(publication.state, worse);
    };
    publication.links = BookLinks::of(books);
    for (const PublishedBook &book : books) {
        const bool isTooOpen = item.delivery.isRestricted() && !book.mayBeRestricted;
        const bool isLatest = book.destination == publication.destination;
        if (isTooOpen && !publication.moreOpenAt.contains(book.destination))
            publication.moreOpenAt.append(book.destination);
        if (publication.state == State::Published &&
            (isTooOpen || (isLatest && book.digest != digest)))
            publication.state = book.digest.isEmpty() ? State::Unfinished : State::ChangedSince;
        if (book.sighting.isExposed() ? isTooOpen : isLatest && book.sighting.isFault()) {
            publication.linkFaults.append(book.sighting.detail);
            raiseTo(book.sighting.isExposed() ? State::Exposed : State::NotShown);
        }
    }
    return publication;
}

QList<JournalEntry> Publication::published() const
{
    return publishedAt(destination);
}

QList<JournalEntry> Publication::publishedAt(const QString &spaceUrl) const
{
    QList<JournalEntry> there = everywhere;
    there.removeIf([&](const JournalEntry &entry) { return entry.destination != spaceUrl; });
    return there;
}

QStringList noticesAfter(const Regrouping &done, const Workspace &workspace)
{
    QStringList notices;
    const bool isJoin = done.before.size() > 1;
    for (const Item &item : done.before) {
        const bool stays = item.key == done.after.first().key;
        if (!booksOf(workspace, item.key).isEmpty() && !(stays && isJoin))
            notices.append(
                (stays ? Tr::tr("“%1” is published with all its earlier pages until you "
                                "submit it again.")
                       : Tr::tr("“%1” stays published by itself, until you choose Withdraw Removed "
                                "Items in the Item menu (`recto withdraw --removed`)."))
                    .arg(item.label()));
        if (item.offersSource())
            notices.append(Tr::tr("The PDF of “%1” is no longer offered as a download. If it is "
                                  "published, withdraw the earlier ids.")
                               .arg(item.label()));
        const Description &kept = done.after.first().description;
        const Description &own = item.description;
        if (!stays && ((!own.summary.isEmpty() && own.summary != kept.summary) ||
                       (!own.date.isEmpty() && own.date != kept.date)))
            notices.append(
                Tr::tr("The summary and date of “%1” were not taken over.").arg(item.label()));
    }
    return notices;
}

QString stillPublishedNotice(QList<JournalEntry> entries)
{
    entries.removeIf([](const JournalEntry &entry) { return !entry.mayBeThere(); });
    if (entries.isEmpty())
        return {};
    return Tr::tr("Removed here, but still published at %1: %n file(s). To delete them there, "
                  "choose Withdraw Removed Items in the Item menu (`recto withdraw --removed`).",
                  nullptr, int(entries.size()))
        .arg(namesOfDestinations(destinationsOf(entries)));
}

} // namespace recto
