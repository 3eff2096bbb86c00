#include "core/publish/Journal.h"

#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QDateTime>

namespace recto {
namespace {

const QString entryColumns =
    "destination, item, state, is_ours, intent, known_ingest, batch, "
    "service, text_sha256, error, updated, width, height, page, "
    "text_origin, needs_reprocessing, sighting, sighting_detail, text_digest, is_static";

const QStringList &stateNames()
{
    static const QStringList names{"sending", "accepted", "published", "failed"};
    return names;
}

JournalEntry entryIn(const Statement &row)
{
    return {.destination = row.text(0),
            .item = ItemKey(row.integer(1)),
            .state = JournalEntry::State(std::max<qsizetype>(0, stateNames().indexOf(row.text(2)))),
            .isOurs = row.integer(3) != 0,
            .intent = Intent::fromJson(row.json(4)),
            .knownIngest = row.text(5),
            .batch = int(row.integer(6)),
            .service = row.text(7),
            .measuredSize = {int(row.integer(11)), int(row.integer(12))},
            .textSha256 = row.text(8),
            .error = row.text(9),
            .updated = row.text(10),
            .page = PageKey(row.integer(13)),
            .textOrigin = row.text(14),
            .needsReprocessing = row.integer(15) != 0,
            .sighting = {Sighting::verdictNamed(row.text(16)), row.text(17)},
            .textDigest = row.text(18),
            .isStatic = row.integer(19) != 0};
}

QList<JournalEntry> entriesIn(Statement row)
{
    QList<JournalEntry> entries;
    while (row.next())
        entries.append(entryIn(row));
    return entries;
}

} // namespace

QString JournalEntry::stateName() const
{
    return stateNames().at(int(state));
}

QString JournalEntry::problem() const
{
    if (sighting.isExposed() && !error.isEmpty())
        return sighting.detail + " · " + error;
    return sighting.isFault() && error.isEmpty() ? sighting.detail : error;
}

Access JournalEntry::accessUnder(const Delivery &itemsDelivery) const
{
    return intent.access().narrowedTo(Access::of(itemsDelivery, intent.family()));
}

bool JournalEntry::isMoreOpenThan(const Delivery &itemsDelivery) const
{
    const Access allowed = accessUnder(itemsDelivery);
    return mayBeThere() && sighting.verdict != Sighting::Verdict::Gone &&
           (allowed != intent.access() || (allowed.isRestricted && !textSha256.isEmpty()));
}

QString JournalEntry::urlOn(Channel channel) const
{
    if (state != State::Published || !intent.delivery.channels.contains(channel))
        return {};
    return addressOn(channel);
}

QString JournalEntry::textUrl() const
{
    return QString(service).replace("/iiif-img/", "/adjuncts/") + '/' + textName;
}

QString JournalEntry::addressOn(Channel channel) const
{
    if (isStatic)
        return service;
    // A DLCS names the image service even of an asset that has none, and the rest lie beside it.
    return QString(service).replace("/iiif-img/", '/' + channelName(channel) + '/');
}

QList<JournalEntry> ofLeftOutPages(const Item &item, QList<JournalEntry> entries)
{
    QSet<PageKey> leftOut;
    for (const Page &page : item.pages) {
        if (page.excluded)
            leftOut.insert(page.key);
    }
    entries.removeIf([&leftOut](const JournalEntry &entry) {
        return !leftOut.contains(entry.page) || !entry.mayBeThere() ||
               entry.sighting.verdict == Sighting::Verdict::Gone;
    });
    return entries;
}

QStringList idsOf(const QList<JournalEntry> &entries)
{
    QStringList ids;
    for (const JournalEntry &entry : entries)
        ids.append(entry.id());
    return ids;
}

QStringList destinationsOf(const QList<JournalEntry> &entries)
{
    QStringList destinations;
    for (const JournalEntry &entry : entries)
        destinations.append(entry.destination);
    destinations.removeDuplicates();
    return destinations;
}

void sortWorstFirst(QList<JournalEntry> &entries)
{
    std::sort(entries.begin(), entries.end(), [](const auto &left, const auto &right) {
        return std::pair(right.sighting.verdict, left.id()) <
               std::pair(left.sighting.verdict, right.id());
    });
}

QHash<QString, JournalEntry> Journal::entriesAt(const QString &destination) const
{
    QHash<QString, JournalEntry> entries;
    Statement row = m_workspace.database().run(
        "SELECT " + entryColumns + " FROM submitted_assets WHERE destination = ?", {destination});
    while (row.next()) {
        const JournalEntry entry = entryIn(row);
        entries.insert(entry.id(), entry);
    }
    return entries;
}

QList<JournalEntry> Journal::entriesOf(ItemKey item) const
{
    return entriesIn(m_workspace.database().run(
        "SELECT " + entryColumns + " FROM submitted_assets WHERE item = ? ORDER BY updated",
        {item}));
}

QList<JournalEntry> Journal::entriesOfRemovedItems() const
{
    return entriesIn(m_workspace.database().run(
        "SELECT " + entryColumns +
        " FROM submitted_assets WHERE item NOT IN (SELECT key FROM items)"));
}

void Journal::write(const QList<JournalEntry> &entries) const
{
    const Database &database = m_workspace.database();
    const QString now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    Transaction transaction(database);
    Statement insert =
        database.prepare("REPLACE INTO submitted_assets (asset_id, " + entryColumns +
                         ") VALUES (?, ?" + QString(", ?").repeated(entryColumns.count(',')) + ')');
    // A page may have been redacted or cropped since the submission was planned.
    Statement doubt = database.prepare(
        "WITH sent (shown, owner, sha256) AS (VALUES (?, ?, ?)) INSERT OR IGNORE INTO "
        "revealing_copies "
        "SELECT ?, ?, sha256, '', '', key, item FROM sent JOIN pages ON key = shown OR (shown = 0 "
        "AND "
        "item = owner AND asset_id IS NOT NULL) WHERE (decisions -> 'redactions' IS NOT NULL OR "
        "decisions -> 'crop' IS NOT NULL) AND NOT EXISTS (SELECT 1 FROM conversions WHERE page = "
        "key "
        "AND conversions.recipe = pages.recipe AND (shown = 0 OR master ->> 'sha256' = sha256))");
    Statement reinstate =
        database.prepare("DELETE FROM withdrawn_items WHERE item = ? AND destination = ?");
    for (const JournalEntry &entry : entries) {
        if (entry.state == JournalEntry::State::Sending) {
            doubt.run({entry.page, entry.item, entry.intent.sha256, entry.destination, entry.id()});
            reinstate.run({entry.item, entry.destination});
        }
        insert.run({entry.id(),
                    entry.destination,
                    entry.item,
                    entry.stateName(),
                    entry.isOurs,
                    entry.intent.toJson(),
                    entry.knownIngest,
                    entry.batch,
                    entry.service,
                    entry.textSha256,
                    entry.error,
                    now,
                    entry.measuredSize.width(),
                    entry.measuredSize.height(),
                    entry.page,
                    entry.textOrigin,
                    entry.needsReprocessing,
                    entry.sighting.verdictName(),
                    entry.sighting.detail,
                    entry.textDigest,
                    entry.isStatic});
    }
    transaction.commit();
}

void Journal::writeSightings(const QList<JournalEntry> &entries) const
{
    if (entries.isEmpty())
        return;
    const Database &database = m_workspace.database();
    Transaction transaction(database);
    Statement update =
        database.prepare("UPDATE submitted_assets SET sighting = ?, sighting_detail = ? "
                         "WHERE destination = ? AND asset_id = ? AND updated = ?");
    for (const JournalEntry &entry : entries)
        update.run({entry.sighting.verdictName(), entry.sighting.detail, entry.destination,
                    entry.id(), entry.updated});
    transaction.commit();
}

void Journal::noteOrigins(const QList<std::pair<JournalEntry, QString>> &origins) const
{
    Transaction transaction(m_workspace.database());
    Statement note =
        m_workspace.database().prepare("REPLACE INTO origin_files VALUES (?, ?, ?, ?, ?, ?)");
    for (const auto &[entry, address] : origins)
        note.run(
            {entry.destination, address, entry.page, entry.item, entry.id(), entry.intent.sha256});
    transaction.commit();
}

void Journal::erase(const JournalEntry &entry) const
{
    m_workspace.database().run(
        "DELETE FROM submitted_assets WHERE destination = ? AND asset_id = ?",
        {entry.destination, entry.id()});
}

std::optional<QString> Journal::compositeJob(const QString &destination, ItemKey item,
                                             const QString &requestSha256) const
{
    Statement row =
        m_workspace.database().run("SELECT member_url FROM composite_jobs WHERE destination = ? "
                                   "AND item = ? AND request_sha256 = ?",
                                   {destination, item, requestSha256});
    return row.next() ? std::optional(row.text(0)) : std::nullopt;
}

void Journal::setCompositeJob(const QString &destination, ItemKey item,
                              const QString &requestSha256, const QString &url) const
{
    m_workspace.database().run("REPLACE INTO composite_jobs (destination, item, request_sha256, "
                               "member_url) VALUES (?, ?, ?, ?)",
                               {destination, item, requestSha256, url});
}

void Journal::forgetCompositeJob(const QString &destination, ItemKey item) const
{
    m_workspace.database().run("DELETE FROM composite_jobs WHERE destination = ? AND item = ?",
                               {destination, item});
}

} // namespace recto
