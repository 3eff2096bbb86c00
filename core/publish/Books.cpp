#include "core/publish/Books.h"

#include "core/base/FileNames.h"
#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/publish/SubmissionLock.h"
#include "core/publish/dlcs/ManifestStore.h"
#include "core/publish/dlcs/NamedQuery.h"
#include "core/publish/site/Site.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

#include <set>

namespace recto {
namespace {

bool hasSomethingToShow(const Item &item)
{
    const QList<Family> families = item.families();
    return item.includedCount() > 0 &&
           (families.contains(Family::Image) || families.contains(Family::Timebased));
}

/// What the host has stays as it is. Returns whether its address redirects.
bool holdBackIfRedirected(const BookHost &host, SubmissionPlan &plan)
{
    const std::optional<BookHost::Redirect> redirect =
        plan.items.isEmpty() ? std::nullopt : host.redirect();
    if (!redirect)
        return false;
    plan.finalSiteAddress = redirect->finalAddress;
    plan.warnings.prepend(redirect->refusal);
    for (PlannedBook &book : plan.books) {
        if (book.host == host.address() && book.action != PlannedBook::Action::Refuse) {
            book.action = PlannedBook::Action::None;
            book.refusal = redirect->refusal;
        }
    }
    return true;
}

QSet<ItemKey> itemsWithNewImagesIn(const SubmissionPlan &plan)
{
    QSet<ItemKey> items;
    for (const PlannedAsset &asset : plan.assets) {
        if (asset.action != PlannedAsset::Action::None)
            items.insert(asset.entry.item);
    }
    return items;
}

void noteSighting(const PublishedBook &book, SubmissionResult &result)
{
    if (book.sighting.isFault())
        result.bookFailures.append(book.itemId + ": " +
                                   Tr::tr("It was written, but its link does not work. Check the "
                                          "destination's public address. %1")
                                       .arg(book.sighting.detail));
    else if (book.sighting.verdict == Sighting::Verdict::NotChecked)
        result.notes.append(Tr::tr("The link was not checked: %1").arg(book.sighting.detail));
    else if (!book.sighting.detail.isEmpty())
        result.notes.append(book.itemId + ": " + book.sighting.detail);
}

} // namespace

struct Books::Standing {
    PublishedBook book;    ///< As the journal has it, or is to have it at first.
    ItemKey predecessor{}; ///< A removed item that is published under the same id.
    QString conflict;
};

Books::Books(const QString &workspaceFolder, const Destination &destination, const Secrets &secrets,
             const SubmissionOptions &options)
    : m_folder(workspaceFolder)
    , m_destination(destination.address())
    , m_options(options)
    , m_isOffline(!secrets.areEnoughFor(destination))
    , m_hasDlcs(destination.hasDlcs())
{
    if (destination.hasDlcs() && !destination.manifestStore.isEmpty())
        m_hosts.push_back(
            std::make_unique<ManifestStore>(workspaceFolder, destination, secrets, options));
    else if (destination.hasDlcs() && destination.usesNamedQuery)
        m_hosts.push_back(
            std::make_unique<NamedQuery>(workspaceFolder, destination, secrets, options));
    if (destination.site.isSet())
        m_hosts.push_back(std::make_unique<Site>(workspaceFolder, destination, secrets, options));
}

void Books::check() const
{
    for (const auto &host : m_hosts)
        host->check();
}

bool Books::mayStayPublic(const BookHost &host, bool wasChosen) const
{
    return host.restricted() == BookHost::Restricted::Taken ||
           (host.restricted() == BookHost::Restricted::IfChosen &&
            m_options.describesRestricted.value_or(wasChosen));
}

Books::Standing Books::standingOf(const Item &item, const BookHost &host) const
{
    Standing standing{host.journal().bookWithId(item.id).value_or(PublishedBook{.item = item.key})};
    PublishedBook &book = standing.book;
    if (book.item != item.key)
        standing.predecessor = book.item;
    if (book.item != item.key && book.itemOrigin != item.origin)
        standing.conflict =
            Tr::tr("%1 has another item called “%2”, which was removed from this workspace.")
                .arg(host.address(), item.id);
    book.host = host.address();
    book.item = item.key;
    book.destination = m_destination;
    book.itemId = item.id;
    book.itemOrigin = item.origin;
    // A choice that was made while the item was restricted ends when it is opened.
    book.mayBeRestricted =
        host.restricted() == BookHost::Restricted::Taken ||
        (item.delivery.isRestricted() &&
         mayStayPublic(host, book.mayBeRestricted && standing.predecessor == ItemKey()));
    return standing;
}

QStringList Books::strandedBooksOf(const Item &item) const
{
    QStringList warnings;
    for (const PublishedBook &book : booksOf(Workspace::ofThisThread(m_folder), item.key)) {
        const bool isNamed = std::any_of(m_hosts.begin(), m_hosts.end(), [&](const auto &host) {
            return host->address() == book.host;
        });
        const bool isTooOpen = item.delivery.isRestricted() && !book.mayBeRestricted;
        if (!isNamed && (book.destination == m_destination || isTooOpen))
            warnings.append(Tr::tr("“%1” is also at %2, which this destination does not name. It "
                                   "stays there as it was, open to all.")
                                .arg(item.label(), book.host));
    }
    return warnings;
}

PlannedBook Books::planOne(const Item &item, const BookHost &host, const Standing &standing,
                           SubmissionPlan &plan) const
{
    using Action = PlannedBook::Action;
    PlannedBook planned{.item = item.key,
                        .itemId = item.id,
                        .host = host.address(),
                        .name = standing.book.name,
                        .conflict = standing.conflict};
    const bool isRestricted = item.delivery.isRestricted();
    planned.needsConsent = isRestricted && host.restricted() == BookHost::Restricted::IfChosen;
    QString refusal;
    if (isRestricted && !standing.book.mayBeRestricted) {
        refusal =
            (planned.needsConsent
                 ? Tr::tr(
                       "“%1” is restricted, and every stored manifest is public, with its title, "
                       "description and contents. It gets none unless you choose that "
                       "(--public-manifest).")
                 : Tr::tr(
                       "“%1” is restricted, and a site is open to all, so it does not go there."))
                .arg(item.label());
        if (!standing.book.address().isEmpty())
            refusal += ' ' + Tr::tr("Submitting takes %1 down.").arg(standing.book.address());
    } else if (!hasSomethingToShow(item)) {
        refusal = Tr::tr("“%1” has nothing to show, so it gets no link.").arg(item.label());
    }
    if (!refusal.isEmpty()) {
        plan.warnings.append(refusal);
        return {.action = Action::Refuse,
                .item = item.key,
                .itemId = item.id,
                .host = host.address(),
                .refusal = plan.warnings.last(),
                .needsConsent = planned.needsConsent};
    }
    if (planned.needsConsent)
        plan.warnings.append(Tr::tr("“%1” is restricted, but as you chose, anyone can read its "
                                    "manifest, with its title, description and contents.")
                                 .arg(item.label()));
    planned.action = standing.book.digest == bookDigestOf(item) ? Action::None : Action::Write;
    if (!m_isOffline)
        host.plan(item, standing.book, planned);
    return planned;
}

void Books::plan(SubmissionPlan &plan) const
{
    const QSet<ItemKey> withNewImages = itemsWithNewImagesIn(plan);
    for (const auto &host : m_hosts) {
        if (!m_isOffline)
            host->followRenaming();
        QStringList taken;
        for (const PublishedBook &book : host->journal().books())
            taken.append(book.name);
        FileNames names(taken);
        int toWrite = 0;
        for (const Item &item : std::as_const(plan.items)) {
            Standing standing = standingOf(item, *host);
            if (standing.book.name.isEmpty())
                standing.book.name = names.nameFor(item.id);
            PlannedBook &planned = plan.books.emplace_back(planOne(item, *host, standing, plan));
            if (planned.action == PlannedBook::Action::None && withNewImages.contains(item.key))
                planned.action = PlannedBook::Action::Write;
            toWrite += planned.action == PlannedBook::Action::Write ? 1 : 0;
        }
        if (!m_isOffline && holdBackIfRedirected(*host, plan))
            continue;
        if (toWrite > 0)
            plan.remarks.append(host->promise());
    }
    if (m_hosts.empty())
        plan.remarks.append(
            Tr::tr("Only the images go. The title, the rights and the order stay on this computer, "
                   "and there is no link to the whole. For one, give the destination a manifest "
                   "store, a site or a named query."));
    for (const Item &item : std::as_const(plan.items))
        plan.warnings += strandedBooksOf(item);
}

QJsonArray Books::requestsFor(const SubmissionPlan &plan)
{
    QJsonArray requests;
    for (const PlannedBook &book : plan.books) {
        if (book.action == PlannedBook::Action::Write && !book.url.isEmpty())
            requests.append(
                QJsonObject{{"method", "PUT"}, {"url", book.url}, {"body", QJsonObject()}});
    }
    return requests;
}

ShownPages Books::shownAt(const BookHost &host) const
{
    return {Workspace::ofThisThread(m_folder), host.address()};
}

/// Only a site holds anything of the pages themselves.
QList<ShownPage> Books::pagesToShow(const Item &item, const BookHost &host) const
{
    return host.restricted() == BookHost::Restricted::Refused ? shownPagesOf(item, !m_hasDlcs)
                                                              : QList<ShownPage>();
}

QStringList Books::takeDownAt(const BookHost &host, const QList<PublishedBook> &books) const
{
    if (books.isEmpty())
        return {};
    for (PublishedBook book : books) {
        book.card = {};
        book.digest.clear();
        host.journal().write(book);
        host.journal().keepOnly(book.item, {});
    }
    QStringList notes = host.tidy();
    for (const PublishedBook &book : books) {
        shownAt(host).keepOnly(book.item, {});
        host.journal().forget(book.item);
    }
    return notes;
}

void Books::takeDownRestricted(const SubmissionPlan &plan, QStringList &notes) const
{
    std::set<std::pair<QString, ItemKey>> chosen;
    for (const PlannedBook &book : plan.books) {
        if (book.needsConsent && book.action != PlannedBook::Action::Refuse)
            chosen.emplace(book.host, book.item);
    }
    const Workspace &workspace = Workspace::ofThisThread(m_folder);
    const auto itemWith = [&workspace](ItemKey key) {
        return workspace.item(key, Workspace::Detail::WithoutPages).value_or(Item());
    };
    for (const auto &host : m_hosts) {
        host->followRenaming();
        const QMultiHash<ItemKey, ItemKey> holders = shownAt(*host).presentHolders();
        QList<PublishedBook> books = host->journal().books();
        books.removeIf([&](const PublishedBook &book) {
            for (const ItemKey holder : holders.values(book.item)) {
                if (isKeptOffSites(itemWith(holder)))
                    return false;
            }
            return !isKeptOffSites(itemWith(book.item)) || book.mayBeRestricted ||
                   chosen.contains({host->address(), book.item});
        });
        notes += takeDownAt(*host, books);
        for (const PublishedBook &book : std::as_const(books))
            notes.append(Tr::tr("Taken down, since it is restricted: %1")
                             .arg(book.address().isEmpty() ? book.itemId : book.address()));
    }
}

PublishedBook Books::begin(const Item &item, const BookHost &host, const PlannedBook &planned) const
{
    const BookJournal &journal = host.journal();
    Standing standing = standingOf(item, host);
    if (!standing.conflict.isEmpty() && !m_options.overwrites)
        throw Error(standing.conflict);
    if (standing.predecessor != ItemKey()) {
        shownAt(host).handOver(standing.predecessor, item.key);
        journal.handOver(standing.predecessor, item.key);
    }
    PublishedBook &book = standing.book;
    book.name = planned.name;
    book.digest.clear();
    journal.write(book); // From here on something may be there.
    shownAt(host).add(item.key, pagesToShow(item, host));
    return book;
}

PublishedBook Books::put(const Item &item, const BookHost &host, const PlannedBook &planned) const
{
    if (!planned.refusal.isEmpty())
        throw Error(planned.refusal);
    PublishedBook book = begin(item, host, planned);
    host.put(item, planned, book);
    book.digest = bookDigestOf(item);
    host.journal().write(book);
    return book;
}

void Books::putAhead(const Item &item, const PlannedBook &planned) const
{
    for (const auto &host : m_hosts) {
        if (host->address() != planned.host)
            continue;
        begin(item, *host, planned);
        host->putAhead(item, planned);
    }
}

QStringList Books::takeDownRefused(const BookHost &host, const PlannedBook &planned) const
{
    const std::optional<PublishedBook> earlier = host.journal().bookWithId(planned.itemId);
    return earlier && earlier->item == planned.item ? takeDownAt(host, {*earlier}) : QStringList();
}

void Books::publish(const SubmissionPlan &plan, const QSet<ItemKey> &unready,
                    SubmissionResult &result) const
{
    QHash<ItemKey, const Item *> items;
    for (const Item &item : plan.items)
        items.insert(item.key, &item);
    QMap<ItemKey, QList<PublishedBook>> published;
    for (const auto &host : m_hosts) {
        QList<ItemKey> written;
        for (const PlannedBook &planned : plan.books) {
            if (planned.host != host->address())
                continue;
            if (planned.action == PlannedBook::Action::Refuse) {
                result.notes += takeDownRefused(*host, planned);
                continue;
            }
            try {
                if (unready.contains(planned.item))
                    throw Error(Tr::tr("It gets its link once all its pages are published."));
                const PublishedBook book = put(*items[planned.item], *host, planned);
                published[book.item].append(book);
                written.append(book.item);
                noteSighting(book, result);
            } catch (const net::Interruption &) {
                throw;
            } catch (const Error &error) {
                result.bookFailures.append(planned.itemId + ": " + error.message());
            }
        }
        for (auto books = published.cbegin(); books != published.cend(); ++books)
            result.links.insert(books.key(), BookLinks::of(*books));
        result.notes += host->tidy();
        for (const ItemKey key : std::as_const(written))
            shownAt(*host).keepOnly(key, pagesToShow(*items[key], *host));
        if (!published.isEmpty())
            result.notes += host->adviceOn(published.last().last());
    }
    result.notes.removeDuplicates();
}

QStringList Books::takeDown(const QSet<ItemKey> &items) const
{
    QStringList notes;
    for (const auto &host : m_hosts) {
        host->followRenaming();
        QList<PublishedBook> books = host->journal().books();
        books.removeIf([&](const PublishedBook &book) {
            return !items.contains(book.item) || book.destination != m_destination;
        });
        notes += takeDownAt(*host, books);
    }
    for (const ItemKey key : items) {
        for (const PublishedBook &book : booksOf(Workspace::ofThisThread(m_folder), key)) {
            if (book.destination == m_destination)
                notes.append(Tr::tr("“%1” is also at %2, which this destination does not name. It "
                                    "stays there as it was, open to all.")
                                 .arg(book.itemId, book.host));
        }
    }
    return notes;
}

QStringList Books::takeDownAlone(const QSet<ItemKey> &items) const
{
    const SubmissionLock lock(m_folder);
    QStringList notes;
    for (const auto &host : m_hosts) {
        for (const PublishedBook &book : host->journal().books()) {
            if (items.contains(book.item) && book.destination == m_destination)
                notes.append(Tr::tr("Taken down: %1")
                                 .arg(book.address().isEmpty() ? book.itemId : book.address()));
        }
    }
    return notes + takeDown(items);
}

QSet<ItemKey> itemsWithdrawnWhole(const Workspace &workspace, const QList<JournalEntry> &entries)
{
    QSet<ItemKey> items;
    QSet<QString> ids;
    for (const JournalEntry &entry : entries) {
        items.insert(entry.item);
        ids.insert(entry.id());
    }
    for (const JournalEntry &entry : Journal(workspace).entriesAt(entries.value(0).destination)) {
        if (entry.mayBeThere() && !ids.contains(entry.id()))
            items.remove(entry.item);
    }
    return items;
}

} // namespace recto
