#include "core/workspace/Collections.h"

#include "core/base/Tr.h"
#include "core/model/ItemLimits.h"
#include "core/model/SafeId.h"
#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

#include <QUuid>

namespace recto {
namespace {

QList<Collection> collectionsIn(Statement rows)
{
    QList<Collection> collections;
    while (rows.next())
        collections.append({rows.text(0), rows.text(1), rows.text(2), rows.text(3), rows.json(4),
                            rows.integer(5) != 0});
    return collections;
}

const QString selectCollections =
    "SELECT id, uuid, label, parent, statements, stays_when_empty FROM collections ";

} // namespace

QStringList labelsDownTo(const QString &id, const QList<Collection> &all)
{
    const auto found = std::find_if(all.begin(), all.end(),
                                    [&id](const Collection &each) { return each.id == id; });
    return found == all.end() ? QStringList() : labelsDownTo(found->parent, all) << found->label;
}

QList<Collection> Collections::all() const
{
    return collectionsIn(m_workspace.database().run(selectCollections + "ORDER BY rowid"));
}

std::optional<Collection> Collections::find(const QString &idOrUuid) const
{
    const QList<Collection> found = collectionsIn(m_workspace.database().run(
        selectCollections + "WHERE id = ? OR uuid = ?", {idOrUuid, idOrUuid}));
    return found.isEmpty() ? std::nullopt : std::optional(found.first());
}

Collection Collections::save(Collection collection) const
{
    Transaction transaction(m_workspace.database());
    collection = write(collection);
    transaction.commit();
    return collection;
}

void Collections::saveAll(const QList<Collection> &collections) const
{
    Transaction transaction(m_workspace.database());
    for (const Collection &collection : collections)
        write(collection);
    transaction.commit();
}

Collection Collections::write(Collection collection) const
{
    requireShortTitle(collection.label);
    if (collection.id.isEmpty()) {
        const QString stem = safeIdPart(collection.label);
        collection.id = stem;
        for (int suffix = 2; find(collection.id) || collection.id == "all"; ++suffix)
            collection.id = stem + '-' + QString::number(suffix);
        collection.uuid = QUuid::createUuid().toString(QUuid::WithoutBraces);
    }
    for (QString above = collection.parent; !above.isEmpty();
         above = find(above).value_or(Collection()).parent) {
        if (above == collection.id)
            throw Error(Tr::tr("A collection cannot be within itself."));
    }
    m_workspace.database().run(
        "INSERT INTO collections (id, uuid, label, parent, statements, stays_when_empty) "
        "VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (id) "
        "DO UPDATE SET (label, parent, statements, stays_when_empty) = (excluded.label, "
        "excluded.parent, excluded.statements, excluded.stays_when_empty)",
        {collection.id, collection.uuid, collection.label, collection.parent, collection.statements,
         int(collection.staysWhenEmpty)});
    return collection;
}

void Collections::remove(const QString &id) const
{
    m_workspace.database().run("DELETE FROM collections WHERE id = ?", {id});
}

QString Collections::ensurePath(const QString &path) const
{
    QString parent;
    for (const QString &step : path.split('/')) {
        const QString label = step.trimmed();
        if (label.isEmpty())
            continue;
        const QList<Collection> found = collectionsIn(m_workspace.database().run(
            selectCollections + "WHERE label = ? AND parent = ? ORDER BY stays_when_empty DESC",
            {label, parent}));
        parent = found.isEmpty() ? save({.label = label, .parent = parent}).id : found.first().id;
    }
    return parent;
}

} // namespace recto
