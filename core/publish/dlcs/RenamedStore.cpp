#include "core/publish/dlcs/RenamedStore.h"

#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {
namespace {

/// Only stores give ETags. Their addresses end with the customer.
QStringList otherStoresOfCustomer(const Database &database, const QString &address)
{
    QStringList stores;
    Statement row = database.run(
        "SELECT DISTINCT host FROM published_files WHERE etag != '' AND host != ?", {address});
    while (row.next()) {
        if (row.text(0).section('/', -1) == address.section('/', -1))
            stores.append(row.text(0));
    }
    return stores;
}

/// The public address of a document that was written to `former`, if `documents` has that very one.
std::optional<QString> documentKeptFrom(const Database &database, const QString &former,
                                        const StoredDocuments &documents)
{
    // A few, as someone may have changed one since, and another store is asked at every submission.
    QList<std::pair<QString, QString>> latest;
    Statement row = database.run("SELECT place, etag FROM published_files WHERE host = ? AND "
                                 "etag != '' ORDER BY rowid DESC LIMIT 10",
                                 {former});
    while (row.next())
        latest.emplace_back(row.text(0), row.text(1));
    for (const auto &[place, etag] : std::as_const(latest)) {
        if (std::optional<QString> url = documents.publicUrlIfTagged(place, etag))
            return url;
    }
    return std::nullopt;
}

void refileStore(const Database &database, const QString &former, const QString &address,
                 bool movesLinks)
{
    Transaction transaction(database);
    // The manifests name the store inside, so each counts as changed until it is submitted again.
    database.run("UPDATE published_books SET digest = 'renamed' WHERE host = ? AND digest != ''",
                 {former});
    if (movesLinks)
        database.run("UPDATE published_books SET manifest = replace(manifest, ?, ?), "
                     "card = replace(card, ?, ?) WHERE host = ?",
                     {former + '/', address + '/', former + '/', address + '/', former});
    // What was overwritten under the new address is known better there.
    for (const char *table : {"published_books", "published_files"}) {
        database.run(QString("UPDATE OR IGNORE %1 SET host = ? WHERE host = ?").arg(table),
                     {address, former});
        database.run(QString("DELETE FROM %1 WHERE host = ?").arg(table), {former});
    }
    transaction.commit();
}

} // namespace

void followRenamedStore(const QString &workspaceFolder, const QString &address,
                        const StoredDocuments &documents)
{
    const Database &database = Workspace::ofThisThread(workspaceFolder).database();
    for (const QString &former : otherStoresOfCustomer(database, address)) {
        if (const std::optional<QString> url = documentKeptFrom(database, former, documents))
            refileStore(database, former, address, url->startsWith(address + '/'));
    }
}

} // namespace recto
