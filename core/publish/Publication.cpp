#include "core/publish/Publication.h"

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
    return asset.master && entry.intent == Intent::of(asset, *asset.master, item.delivery);
}

} // namespace

Publication Publication::of(const Item &item, const QList<JournalEntry> &journal)
{
    Publication publication;
    if (journal.isEmpty())
        return publication;
    publication.destination = journal.last().destination;
    QSet<QString> published;
    for (const JournalEntry &entry : journal) {
        if (entry.destination != publication.destination)
            continue;
        publication.entries.insert(entry.id(), entry);
        if (entry.mayBeThere())
            published.insert(entry.id());
    }

    bool isUnfinished = false;
    bool hasChanged = false;
    for (const Asset &asset : assetsOf(item)) {
        published.remove(asset.id());
        const auto entry = publication.entries.constFind(asset.id());
        if (entry == publication.entries.cend() || !isCurrent(*entry, asset, item))
            hasChanged = true;
        else if (entry->state != JournalEntry::State::Published || !entry->error.isEmpty())
            isUnfinished = true;
    }
    if (const std::optional<QString> id = item.sourceAssetId())
        hasChanged |= !published.remove(*id);
    for (const QString &id : std::as_const(published))
        publication.leftBehind.append(publication.entries[id]);
    publication.state = hasChanged ? State::ChangedSince : State::Published;
    if (isUnfinished)
        publication.state = State::Unfinished;
    return publication;
}

QList<JournalEntry> Publication::published() const
{
    QList<JournalEntry> ours = entries.values();
    ours.removeIf([](const JournalEntry &entry) { return !entry.mayBeThere(); });
    return ours;
}

} // namespace recto
