#include "core/server/automation/Queue.h"

#include "core/server/automation/Member.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QDateTime>
#include <QUuid>

namespace recto {
namespace {

const QStringList queueStateNames{"pending", "fetching", "added", "failed"};
const QString queueColumns =
    "uuid, job, batch, customer, payload, state, item, error, created, updated";

QList<QueueEntry> entriesWhere(const Workspace &workspace, const QString &condition,
                               std::initializer_list<SqlValue> values)
{
    QList<QueueEntry> entries;
    Statement row = workspace.database().run(
        "SELECT " + queueColumns + " FROM queue_members WHERE " + condition, values);
    while (row.next()) {
        entries.append(
            {row.text(0), row.text(1), int(row.integer(2)), int(row.integer(3)), row.json(4),
             QueueEntry::State(std::max<qsizetype>(0, queueStateNames.indexOf(row.text(5)))),
             ItemKey(row.integer(6)), row.text(7), row.text(8), row.text(9)});
    }
    return entries;
}

QString timeNow()
{
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
}

int lastBatchIn(const Database &database)
{
    Statement row = database.run("SELECT max(batch) FROM queue_members");
    return row.next() ? int(row.integer(0)) : 0;
}

} // namespace

QList<QueueEntry> Queue::accept(int customer, const QJsonArray &members) const
{
    const auto newUuid = [] { return QUuid::createUuid().toString(QUuid::WithoutBraces); };
    const Database &database = m_workspace.database();
    const QString job = newUuid();
    Transaction transaction(database);
    int lastBatch = lastBatchIn(database);
    int imageBatch = 0;
    for (const QJsonValue member : members) {
        const bool isComposite = Member(customer, member.toObject()).isComposite();
        const int batch = isComposite || imageBatch == 0 ? ++lastBatch : imageBatch;
        imageBatch = isComposite ? imageBatch : batch;
        database.run("INSERT INTO queue_members (" + queueColumns +
                         ") VALUES (?, ?, ?, ?, ?, 'pending', 0, '', ?, ?)",
                     {newUuid(), job, batch, customer, member.toObject(), timeNow(), timeNow()});
    }
    QList<QueueEntry> entries = ofJob(job);
    transaction.commit();
    return entries;
}

void Queue::update(const QueueEntry &entry) const
{
    m_workspace.database().run(
        "UPDATE queue_members SET (state, item, error, updated) = (?, ?, ?, ?) WHERE uuid = ?",
        {queueStateNames.at(int(entry.state)), entry.item, entry.error, timeNow(), entry.uuid});
}

QList<QueueEntry> Queue::ofJob(const QString &job) const
{
    return entriesWhere(m_workspace, "job = ? ORDER BY rowid", {job});
}

QList<QueueEntry> Queue::ofBatch(int customer, int batch) const
{
    return entriesWhere(m_workspace, "customer = ? AND batch = ? ORDER BY rowid",
                        {customer, batch});
}

std::optional<QueueEntry> Queue::next() const
{
    const QList<QueueEntry> oldest =
        entriesWhere(m_workspace, "state IN ('pending', 'fetching') ORDER BY rowid LIMIT 1", {});
    return oldest.isEmpty() ? std::nullopt : std::optional(oldest.first());
}

QList<QueuedAsset> Queue::assetsOf(const QList<QueueEntry> &entries) const
{
    QList<QueuedAsset> assets;
    for (const QueueEntry &entry : entries) {
        const int space = entry.payload["space"].toInt();
        if (entry.state != QueueEntry::State::Added) {
            assets.append(
                {{.fields = {{Field::Id, entry.payload["id"].toString()}}, .error = entry.error},
                 {},
                 space});
            continue;
        }
        const Item item = m_workspace.item(entry.item).value_or(Item());
        for (const Asset &asset : recto::assetsOf(item))
            assets.append({asset, item.delivery, space});
    }
    return assets;
}

} // namespace recto
