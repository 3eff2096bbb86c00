#include "core/publish/Journal.h"

#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QDateTime>

namespace recto {
namespace {

const QString entryColumns = "destination, item, state, is_ours, intent, known_ingest, batch, "
                             "service, text_sha256, error, updated, width, height";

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
            .updated = row.text(10)};
}

} // namespace

QString JournalEntry::stateName() const
{
    return stateNames().at(int(state));
}

QString JournalEntry::urlOn(Channel channel) const
{
    if (state != State::Published || !intent.delivery.channels.contains(channel))
        return {};
    // A DLCS names the image service even of an asset that has none, and the rest lie beside it.
    return QString(service).replace("/iiif-img/", '/' + channelName(channel) + '/');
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
    QList<JournalEntry> entries;
    Statement row = m_workspace.database().run(
        "SELECT " + entryColumns + " FROM submitted_assets WHERE item = ? ORDER BY updated",
        {item});
    while (row.next())
        entries.append(entryIn(row));
    return entries;
}

void Journal::write(const QList<JournalEntry> &entries) const
{
    const Database &database = m_workspace.database();
    const QString now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    Transaction transaction(database);
    Statement insert = database.prepare("REPLACE INTO submitted_assets (asset_id, " + entryColumns +
                                        ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
    for (const JournalEntry &entry : entries) {
        insert.run({entry.id(), entry.destination, entry.item, entry.stateName(), entry.isOurs,
                    entry.intent.toJson(), entry.knownIngest, entry.batch, entry.service,
                    entry.textSha256, entry.error, now, entry.measuredSize.width(),
                    entry.measuredSize.height()});
    }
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
