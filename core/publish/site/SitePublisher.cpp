#include "core/publish/site/SitePublisher.h"

#include "core/base/Tr.h"
#include "core/model/HoldBack.h"
#include "core/pdf/OfferedPdf.h"
#include "core/publish/ItemWarnings.h"
#include "core/publish/SubmissionLock.h"
#include "core/publish/site/SiteSize.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>

namespace recto {
namespace {

const Destination &validated(const Destination &destination)
{
    destination.validate();
    return destination;
}

PlannedAsset::Action actionOnSite(const JournalEntry &wanted, const JournalEntry &known,
                                  bool isThere)
{
    if (!isThere)
        return PlannedAsset::Action::Send;
    const bool isSettled = known.isSettled() && !known.sighting.isFault() &&
                           known.intent == wanted.intent && known.textDigest == wanted.textDigest &&
                           known.item == wanted.item;
    return isSettled ? PlannedAsset::Action::None : PlannedAsset::Action::Update;
}

/// The pages that the site has of the plan's items, and that those no longer include.
int droppedCountOf(const SubmissionPlan &plan, const Workspace &workspace, const QString &site)
{
    QSet<PageKey> planned{PageKey()};
    for (const PlannedAsset &asset : plan.assets)
        planned.insert(asset.page);
    int count = 0;
    for (const Item &item : plan.items) {
        for (const JournalEntry &entry : Journal(workspace).entriesOf(item.key))
            count += entry.destination == site && !planned.contains(entry.page) ? 1 : 0;
    }
    return count;
}

} // namespace

SitePublisher::SitePublisher(const QString &workspaceFolder, const Destination &destination,
                             const Secrets &secrets, const SubmissionOptions &options)
    : m_folder(workspaceFolder)
    , m_destination(validated(destination))
    , m_options(options)
    , m_books(workspaceFolder, destination, secrets, options)
{
}

QList<PlannedAsset> SitePublisher::assetsFor(const Workspace &workspace, const Item &item,
                                             const PlannedBook &book,
                                             SiteContents::Pages pages) const
{
    QString obstacle = book.refusal.isEmpty() ? whyHeldBack(item) : book.refusal;
    std::optional<SiteContents> contents;
    try {
        if (obstacle.isEmpty())
            contents.emplace(workspace, item, book.name, m_destination, pages);
    } catch (const Error &error) {
        obstacle = error.message();
    }
    QHash<QString, JournalEntry> known;
    for (const JournalEntry &entry : Journal(workspace).entriesOf(item.key)) {
        if (entry.destination == book.host)
            known.insert(entry.id(), entry);
    }
    QList<Asset> assets = assetsOf(item);
    if (pages == SiteContents::Pages::Converted)
        assets.removeIf([](const Asset &asset) { return !asset.master; });
    else if (const std::optional<Asset> source = offeredPdfOf(workspace, item))
        assets.append(*source);

    QList<PlannedAsset> planned;
    for (const Asset &asset : std::as_const(assets)) {
        const Master master = asset.master.value_or(Master());
        PlannedAsset &each = planned.emplace_back(
            PlannedAsset{.entry = {.destination = book.host,
                                   .item = item.key,
                                   .isOurs = true,
                                   .intent = Intent::of(asset, master, item.delivery),
                                   .measuredSize = master.size,
                                   .error = obstacle,
                                   .page = asset.page.key,
                                   .textDigest = asset.textDigest,
                                   .isStatic = true},
                         .page = asset.page.key});
        if (!contents)
            continue;
        const QList<SitePart> parts = contents->parts().values(asset.id());
        each.entry.service = contents->addressOf(asset.id());
        each.action =
            actionOnSite(each.entry, known.value(asset.id()),
                         std::all_of(parts.begin(), parts.end(), [&book](const SitePart &part) {
                             return book.present.contains(part.place);
                         }));
        if (each.action == PlannedAsset::Action::None)
            each.entry.state = JournalEntry::State::Published;
    }
    return planned;
}

SubmissionPlan SitePublisher::makePlan(const QList<ItemKey> &items, MovedIds) const
{
    checkConnection();
    const Workspace workspace(m_folder);
    SubmissionPlan plan;
    for (const ItemKey key : items) {
        if (const std::optional<Item> item = workspace.item(key))
            plan.items.append(*item);
    }
    m_books.plan(plan);
    for (qsizetype index = 0; index < plan.items.size(); ++index) {
        const QList<PlannedAsset> assets =
            assetsFor(workspace, plan.items[index], plan.books[index], SiteContents::Pages::All);
        const bool sends = std::any_of(assets.begin(), assets.end(), [](const PlannedAsset &asset) {
            return asset.action == PlannedAsset::Action::Send;
        });
        if (sends)
            plan.books[index].action = PlannedBook::Action::Write;
        plan.assets += assets;
    }
    if (const int dropped = droppedCountOf(plan, workspace, m_destination.address()))
        plan.remarks.prepend(Tr::tr("To take off the site: %n page(s).", nullptr, dropped));
    warnOfHostLimits(plan, m_folder, m_destination);
    plan.warningOfFindings = warningOfFindings(plan.items);
    plan.warnings += warningsForItems(plan, workspace, m_destination.address());
    return plan;
}

QJsonArray SitePublisher::requestsFor(SubmissionPlan plan) const
{
    QJsonArray requests;
    for (const PlannedAsset &asset : std::as_const(plan.assets)) {
        if (asset.action == PlannedAsset::Action::Send)
            requests.append(QJsonObject{{"method", "PUT"},
                                        {"url", asset.entry.service},
                                        {"body", QJsonObject{{"id", asset.id()}}}});
    }
    for (const QJsonValue request : Books::requestsFor(plan))
        requests.append(request);
    return requests;
}

void SitePublisher::record(const QList<JournalEntry> &entries) const
{
    Journal(Workspace::ofThisThread(m_folder)).write(entries);
    if (m_options.onRecorded)
        m_options.onRecorded(entries);
}

/// Journals what is about to go. Returns the items that cannot.
QSet<ItemKey> SitePublisher::begin(SubmissionPlan &plan) const
{
    QHash<ItemKey, QString> conflicts;
    for (const PlannedBook &book : std::as_const(plan.books))
        conflicts.insert(book.item, m_options.overwrites ? QString() : book.conflict);
    QSet<ItemKey> held;
    QList<JournalEntry> entries;
    for (PlannedAsset &asset : plan.assets) {
        if (asset.entry.error.isEmpty())
            asset.entry.error = conflicts[asset.entry.item];
        if (!asset.entry.error.isEmpty())
            held.insert(asset.entry.item);
        else if (asset.action != PlannedAsset::Action::None)
            entries.append(asset.entry);
    }
    record(entries);
    return held;
}

/// Once an item is whole on the site, its assets there are just those of the plan.
void SitePublisher::settle(SubmissionPlan &plan, const SubmissionResult &result) const
{
    const Journal journal(Workspace::ofThisThread(m_folder));
    QList<JournalEntry> entries;
    QSet<QString> ids;
    for (PlannedAsset &asset : plan.assets) {
        if (!result.links.contains(asset.entry.item))
            continue;
        asset.entry.state = JournalEntry::State::Published;
        entries.append(asset.entry);
        ids.insert(asset.id());
    }
    record(entries);
    for (const JournalEntry &entry : journal.entriesAt(m_destination.address())) {
        if (result.links.contains(entry.item) && !ids.contains(entry.id()))
            journal.erase(entry);
    }
}

SubmissionResult SitePublisher::carryOut(SubmissionPlan plan) const
{
    const SubmissionLock lock(m_folder);
    SubmissionResult result;
    try {
        m_books.takeDownRestricted(plan, result.notes);
        const QSet<ItemKey> held = begin(plan);
        // Their assets say why.
        plan.books.removeIf([&held](const PlannedBook &book) {
            return held.contains(book.item) && book.action != PlannedBook::Action::Refuse;
        });
        m_books.publish(plan, {}, result);
        settle(plan, result);
        QList<ItemKey> shown = result.links.keys();
        shown.removeIf([&result](ItemKey key) { return result.links[key].link.isEmpty(); });
        result.check = checkAccess(m_folder, shown,
                                   {.destination = m_destination.address(),
                                    .includesBooks = false,
                                    .patience = m_options.patience});
    } catch (const Error &error) {
        result.interruption = error.message();
    }
    result.assets = std::move(plan.assets);
    return result;
}

QStringList SitePublisher::restrictAhead(const QList<ItemKey> &) const
{
    const SubmissionLock lock(m_folder);
    QStringList notes;
    m_books.takeDownRestricted({}, notes); // No plan keeps a restricted item on a site.
    return notes;
}

void SitePublisher::sendAhead(const QList<ItemKey> &items) const
{
    const SubmissionLock lock(m_folder);
    const Workspace workspace(m_folder);
    SubmissionPlan plan;
    for (const ItemKey key : items) {
        // Until it is replaced, the journal must go on telling what a published item shows.
        const std::optional<Item> item = workspace.item(key);
        if (item && BookJournal(m_folder, m_destination.address())
                        .bookWithId(item->id)
                        .value_or(PublishedBook())
                        .link.isEmpty())
            plan.items.append(*item);
    }
    m_books.plan(plan);
    for (qsizetype index = 0; index < plan.items.size(); ++index) {
        const PlannedBook &book = plan.books[index];
        if (book.action == PlannedBook::Action::Refuse || !book.conflict.isEmpty())
            continue;
        SubmissionPlan ready{.assets = assetsFor(workspace, plan.items[index], book,
                                                 SiteContents::Pages::Converted)};
        if (!ready.assets.isEmpty() && begin(ready).isEmpty())
            m_books.putAhead(plan.items[index], book);
    }
}

Withdrawal SitePublisher::withdrawRevealing(const QList<RevealingCopy> &copies) const
{
    QSet<ItemKey> items;
    for (const RevealingCopy &copy : copies) {
        if (copy.destination == m_destination.address())
            items.insert(copy.itemOnSite());
    }
    QList<JournalEntry> entries =
        Journal(Workspace::ofThisThread(m_folder)).entriesAt(m_destination.address()).values();
    entries.removeIf([&items](const JournalEntry &entry) { return !items.contains(entry.item); });
    Withdrawal withdrawal = withdraw(entries);
    withdrawal.notes += m_books.takeDownAlone(items); // Other items may have taken over their ids.
    return withdrawal;
}

Withdrawal SitePublisher::withdraw(const QList<JournalEntry> &entries) const
{
    const SubmissionLock lock(m_folder);
    const QSet<ItemKey> items = itemsWithdrawnWhole(Workspace::ofThisThread(m_folder), entries);
    for (const JournalEntry &entry : entries) {
        if (entry.destination != m_destination.address())
            throw Error(
                Tr::tr("The files are at %1. Choose that destination.").arg(entry.destination));
        if (!items.contains(entry.item))
            throw Error(Tr::tr("A site's items are withdrawn whole. To take single pages off it, "
                               "leave them out and submit again."));
    }
    checkConnection();
    Withdrawal withdrawal{
        .deleted = idsOf(entries), .notes = m_books.takeDown(items), .isOfSite = true};
    for (const ItemKey key : items)
        BookJournal(m_folder, m_destination.address()).forgetAssets(key);
    return withdrawal;
}

} // namespace recto
