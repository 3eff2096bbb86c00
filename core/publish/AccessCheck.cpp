#include "core/publish/AccessCheck.h"

#include "core/base/Parallel.h"
#include "core/base/Tr.h"
#include "core/publish/IdLists.h"
#include "core/publish/LinkCheck.h"
#include "core/publish/SavedDestinations.h"
#include "core/publish/Stranger.h"
#include "core/publish/site/PageCheck.h"
#include "core/publish/site/PublicAddress.h"
#include "core/workspace/Workspace.h"

#include <set>

namespace recto {
namespace {

using Outcome = Sighting::Verdict;

/// An asset that may be on a DLCS, and what to try with it.
struct Subject {
    JournalEntry entry;
    Access access;
    bool shouldShow = false; ///< Whether it is published as a present part of its item.
    bool isSampled = false;
    bool isLeftOut = false;
    std::optional<Sighting> sighting;

    std::pair<QString, ItemKey> group() const { return {entry.destination, entry.item}; }
};

QList<Subject> subjectsOf(const Item &item, const QList<JournalEntry> &entries)
{
    QHash<QString, qsizetype> places;
    for (const Asset &asset : assetsOf(item))
        places.insert(asset.id(), places.size());
    if (const std::optional<QString> id = item.sourceAssetId())
        places.insert(*id, places.size());

    std::set<std::pair<QString, QString>> leftOut;
    for (const JournalEntry &entry : ofLeftOutPages(item, entries))
        leftOut.emplace(entry.destination, entry.id());

    QList<Subject> subjects;
    QMap<QString, QMap<qsizetype, qsizetype>> shownAt; // Indices, by destination and place.
    for (const JournalEntry &entry : entries) {
        const bool shouldShow = places.contains(entry.id()) && entry.isSettled();
        if (shouldShow)
            shownAt[entry.destination].insert(places[entry.id()], subjects.size());
        subjects.append({entry, entry.accessUnder(item.delivery), shouldShow,
                         shouldShow && entry.sighting.isFault(),
                         leftOut.contains({entry.destination, entry.id()})});
    }
    for (const auto &byPlace : std::as_const(shownAt)) {
        const QList<qsizetype> shown = byPlace.values();
        for (const qsizetype index : {shown.first(), shown[shown.size() / 2], shown.last()})
            subjects[index].isSampled = true;
    }
    return subjects;
}

QList<Subject> subjectsIn(const Workspace &workspace, const QList<ItemKey> &items,
                          const AccessCheckOptions &options)
{
    const auto relevant = [&options](QList<JournalEntry> entries) {
        entries.removeIf([&options](const JournalEntry &entry) {
            return !entry.mayBeThere() || entry.service.isEmpty() ||
                   (options.presenceIsKnown && entry.sighting.verdict == Outcome::Gone) ||
                   (!options.destination.isEmpty() && entry.destination != options.destination);
        });
        return entries;
    };
    const Journal journal(workspace);
    QList<Subject> subjects;
    for (const ItemKey key : items) {
        const QList<JournalEntry> entries = relevant(journal.entriesOf(key));
        if (const std::optional<Item> item = entries.isEmpty() ? std::nullopt : workspace.item(key))
            subjects += subjectsOf(*item, entries);
    }
    if (options.includesRemovedItems) {
        for (const JournalEntry &entry : relevant(journal.entriesOfRemovedItems()))
            subjects.append({entry, entry.intent.access()});
    }
    return subjects;
}

Sighting lookAt(Stranger &stranger, const Subject &subject, bool presenceIsKnown)
{
    Sighting sighting{Outcome::AsChosen};
    if (subject.access.isRestricted) {
        sighting = stranger.tryToExceed(subject.entry, subject.access);
        if (sighting.verdict == Outcome::Gone && (presenceIsKnown || !subject.shouldShow))
            sighting = {Outcome::AsChosen};
    }
    if (subject.isSampled && sighting.verdict == Outcome::AsChosen) {
        sighting = stranger.tryToSee(subject.entry, subject.access);
        if (sighting.verdict == Outcome::Gone && presenceIsKnown)
            sighting.verdict = Outcome::NotShown;
    }
    return sighting;
}

/// Where the sample of an item has a fault, the rest may have it too. Returns those to add.
QList<Subject *> widenFaultySamples(QList<Subject> &subjects)
{
    std::set<std::pair<QString, ItemKey>> faulty;
    for (const Subject &subject : std::as_const(subjects)) {
        if (subject.sighting && subject.sighting->isFault() && !subject.sighting->isExposed())
            faulty.insert(subject.group());
    }
    QList<Subject *> added;
    for (Subject &subject : subjects) {
        if (subject.shouldShow && faulty.contains(subject.group()) &&
            !std::exchange(subject.isSampled, true))
            added.append(&subject);
    }
    return added;
}

Sighting lookAtBook(const PublishedBook &book, bool isRestricted, const net::Patience &patience,
                    PageCheck &pages)
{
    const Sighting fetched = fetchAsVisitor(book.address(), patience);
    if (isRestricted && !book.mayBeRestricted)
        return expectingRefusal(fetched, book.address());
    Sighting now = withRedirectsChecked(fetched, book.link, patience);
    if (!isRestricted && now.verdict == Outcome::AsChosen && !book.link.isEmpty())
        return pages.lookAt(book);
    return now;
}

/// Looks at the items' links and manifests, and journals what it finds. The worst come first.
QList<PublishedBook> faultyBooksOf(const Workspace &workspace, const QList<ItemKey> &items,
                                   const AccessCheckOptions &options, PageCheck &pages)
{
    QList<PublishedBook> faulty;
    for (const ItemKey key : options.includesBooks ? items : QList<ItemKey>()) {
        const bool isRestricted = workspace.item(key, Workspace::Detail::WithoutPages)
                                      .value_or(Item())
                                      .delivery.isRestricted();
        for (PublishedBook book : booksOf(workspace, key)) {
            if (book.address().isEmpty() ||
                (!options.destination.isEmpty() && book.destination != options.destination))
                continue;
            const Sighting now = lookAtBook(book, isRestricted, options.patience, pages);
            if (now.verdict != Outcome::NotChecked || !book.sighting.isFault())
                book.sighting = now;
            BookJournal(workspace.folder(), book.host).writeSighting(book);
            if (book.sighting.isFault())
                faulty.insert(book.sighting.isExposed() ? 0 : faulty.size(), book);
        }
    }
    return faulty;
}

/// Such a copy is at a public address, so no look is needed. The verdict is not journalled, since
/// Undo may end it at any time.
void addRevealingCopies(const Workspace &workspace, const QList<ItemKey> &keys,
                        const AccessCheckOptions &options, AccessCheck &check)
{
    for (const ItemKey key : keys)
        check.revealing += revealingCopiesOf(workspace, workspace.item(key).value_or(Item()));
    if (options.includesRemovedItems) {
        for (const Item &item : removedItemsWithCopies(workspace))
            check.revealing += revealingCopiesOf(workspace, item);
    }
    check.revealing.removeIf([&options](const RevealingCopy &copy) {
        return !options.destination.isEmpty() && copy.destination != options.destination;
    });
    QHash<std::pair<QString, QString>, JournalEntry> exposed;
    for (const RevealingCopy &copy : std::as_const(check.revealing)) {
        if (copy.asset)
            exposed.insert({copy.destination, copy.assetId}, *copy.asset);
    }
    check.entries.removeIf([&exposed](const JournalEntry &entry) {
        return exposed.contains({entry.destination, entry.id()});
    });
    for (JournalEntry &entry : exposed) {
        entry.sighting = {Outcome::Exposed, Tr::tr("It shows what you have hidden since.")};
        check.entries.append(entry);
    }
    sortWorstFirst(check.entries);
}

QList<JournalEntry> entriesWith(QList<JournalEntry> entries, Outcome verdict)
{
    entries.removeIf([&](const JournalEntry &entry) { return entry.sighting.verdict != verdict; });
    return entries;
}

} // namespace

int AccessCheck::count(Sighting::Verdict verdict) const
{
    return int(entriesWith(entries, verdict).size());
}

QStringList AccessCheck::exposedIds() const
{
    return idsOf(entriesWith(entries, Outcome::Exposed));
}

QString AccessCheck::worstDetail() const
{
    if (!revealing.isEmpty())
        return headline();
    const Sighting ofAsset = entries.value(0).sighting;
    const Sighting ofBook = faultyBooks.value(0).sighting;
    const Sighting &worst = ofBook.verdict > ofAsset.verdict ? ofBook : ofAsset;
    if (!worst.isFault())
        return {};
    return worst.detail.isEmpty() ? worst.verdictName() : worst.detail;
}

QString AccessCheck::headline() const
{
    if (!revealing.isEmpty())
        return Tr::tr("Exposed: what you have hidden still shows at %1.")
            .arg(someOf(addressesOf(revealing)));
    if (entries.isEmpty() && leftOut.isEmpty())
        return Tr::tr("Nothing of this is published.");
    const Outcome worst = entries.isEmpty() ? Outcome::AsChosen : entries.first().sighting.verdict;
    if (!faultyBooks.isEmpty() && faultyBooks.first().sighting.verdict > worst)
        return faultyBooks.first().itemId + ": " + worstDetail();
    const QStringList ids = idsOf(entriesWith(entries, worst));
    const int number = int(ids.size());
    switch (worst) {
    case Outcome::Exposed:
        return Tr::tr("Exposed: anyone can fetch %n restricted file(s) (%1).", nullptr, number)
            .arg(someOf(ids));
    case Outcome::Gone:
        if (entries.first().isStatic)
            return Tr::tr("Gone from the site: %n file(s) (%1).", nullptr, number).arg(someOf(ids));
        return Tr::tr("Gone from the DLCS: %n file(s) (%1).", nullptr, number).arg(someOf(ids));
    case Outcome::NotShown:
        return Tr::tr("Visitors cannot see what is open of %n file(s) (%1).", nullptr, number)
            .arg(someOf(ids));
    case Outcome::NotChecked:
        return Tr::tr("Access was not checked for %n file(s).", nullptr, number);
    case Outcome::AsChosen:
        break;
    }
    if (!leftOut.isEmpty())
        return Tr::tr("Visitors can still reach %n page(s) that you left out (%1).", nullptr,
                      int(leftOut.size()))
            .arg(someOf(idsOf(leftOut)));
    return Tr::tr("Without logging in, visitors get what you chose: %n file(s) tried.", nullptr,
                  number);
}

QStringList AccessCheck::advice() const
{
    if (!revealing.isEmpty())
        return {Tr::tr("Submit the item that shows it, or press Remove Them in the list of "
                       "problems (`recto withdraw --revealing`).")};
    QStringList lines;
    if (const QList<JournalEntry> exposed = entriesWith(entries, Outcome::Exposed);
        !exposed.isEmpty() && exposed.first().isStatic)
        lines.append(Tr::tr("Submitting to %1 takes them down.")
                         .arg(namesOfDestinations(destinationsOf(exposed))));
    else if (!exposed.isEmpty())
        lines.append(
            Tr::tr("Submitting to %1 restricts them. If you have just done so, the DLCS's caches "
                   "may be holding on to them: check again in ten minutes, or withdraw "
                   "them, which clears the caches.")
                .arg(namesOfDestinations(destinationsOf(exposed))));
    if (!leftOut.isEmpty() && leftOut.first().isStatic)
        lines.append(Tr::tr("Submitting to %1 takes them down.")
                         .arg(namesOfDestinations(destinationsOf(leftOut))));
    else if (!leftOut.isEmpty())
        lines.append(Tr::tr("To delete left-out pages from %1, choose Withdraw Earlier Ids in the "
                            "Item menu (`recto withdraw --left-behind`).")
                         .arg(namesOfDestinations(destinationsOf(leftOut))));
    if (hasFaults() && count(Outcome::Exposed) == 0 &&
        (!faultyBooks.isEmpty() || entries.first().isStatic))
        lines.append(Tr::tr("Submit again to put that right."));
    else if (count(Outcome::Gone) + count(Outcome::NotShown) > 0)
        lines.append(
            Tr::tr("Submit again to bring back what is missing. A DLCS may take ten minutes "
                   "to show what was just opened."));
    for (const JournalEntry &entry : entries) {
        if (entry.sighting.verdict == Outcome::NotChecked)
            return lines << Tr::tr("Not checked: %1").arg(entry.sighting.detail);
    }
    return lines;
}

AccessCheck checkAccess(const QString &workspaceFolder, const QList<ItemKey> &items,
                        const AccessCheckOptions &options)
{
    const Workspace workspace(workspaceFolder);
    QList<Subject> subjects = subjectsIn(workspace, items, options);
    Stranger stranger(options.patience);
    std::mutex mutex;
    int done = 0;
    int total = 0;
    const auto lookAtEach = [&](const QList<Subject *> &due) {
        total += int(due.size());
        forEachInParallel(due.size(), options.transfers, [&](qsizetype index) {
            due[index]->sighting = lookAt(stranger, *due[index], options.presenceIsKnown);
            const std::scoped_lock lock(mutex);
            if (options.onProgress)
                options.onProgress(++done, total);
        });
    };
    QList<Subject *> due;
    for (Subject &subject : subjects) {
        if (subject.access.isRestricted || subject.isSampled || subject.entry.sighting.isExposed())
            due.append(&subject);
    }
    lookAtEach(due);
    lookAtEach(widenFaultySamples(subjects));

    PageCheck pages(options);
    AccessCheck check{.faultyBooks = faultyBooksOf(workspace, items, options, pages)};
    for (Subject &subject : subjects) {
        if (const Sighting whole = pages.sightingAt(subject.entry.service);
            subject.shouldShow &&
            whole.verdict > subject.sighting.value_or(Sighting{Outcome::AsChosen}).verdict)
            subject.sighting = whole;
        if (subject.isLeftOut)
            check.leftOut.append(subject.entry);
        if (!subject.sighting)
            continue;
        // A fault stands until a look shows otherwise.
        if (subject.sighting->verdict != Outcome::NotChecked || !subject.entry.sighting.isFault())
            subject.entry.sighting = *subject.sighting;
        check.entries.append(subject.entry);
    }
    sortWorstFirst(check.entries);
    Journal(workspace).writeSightings(check.entries);
    if (options.includesBooks)
        addRevealingCopies(workspace, items, options, check);
    return check;
}

} // namespace recto
