#include "core/publish/dlcs/ReplacedOrigin.h"

#include "core/workspace/Database.h"
#include "core/workspace/Workspace.h"

namespace recto {

void noteReplacedOrigin(const Workspace &workspace, const JournalEntry &entry,
                        const QString &address)
{
    const Database &database = workspace.database();
    Transaction transaction(database);
    database.run("INSERT OR IGNORE INTO origin_files VALUES (?, ?, ?, ?, ?, 'unknown')",
                 {entry.destination, address, entry.page, entry.item, entry.id()});
    database.run("INSERT OR IGNORE INTO revealing_copies VALUES (?, ?, 'unknown', ?, '', ?, ?)",
                 {entry.destination, entry.id(), address, entry.page, entry.item});
    transaction.commit();
}

} // namespace recto
