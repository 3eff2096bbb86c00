#include "core/workspace/Migrations.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"
#include "core/workspace/Database.h"

#include <QDir>
#include <QLockFile>

namespace recto {
namespace {

constexpr qint64 applicationId = 0x52435430; // "RCT0"

int storedFormat(const Database &database, const QString &path)
{
    Statement row = database.run("SELECT user_version, application_id, "
                                 "(SELECT count(*) FROM sqlite_master) "
                                 "FROM pragma_user_version, pragma_application_id");
    row.next();
    const int format = int(row.integer(0));
    if (row.integer(1) != applicationId && row.integer(2) > 0) {
        throw Error(Tr::tr("%1 is not a Recto workspace. Choose another folder.").arg(path));
    }
    if (format > workspaceFormat) {
        throw Error(Tr::tr("%1 was saved by a newer Recto (format %2; this one reads up to %3). It "
                           "has not been changed. Update Recto to open it.")
                        .arg(path, QString::number(format), QString::number(workspaceFormat)));
    }
    return format;
}

void applyStep(const Database &database, int step)
{
    const QDir schema(":/schema");
    for (const QString &name : schema.entryList({QString("%1-*.sql").arg(step)}, QDir::Files)) {
        // The driver takes one statement at a time.
        for (const QString &sql : QString(readFile(schema.filePath(name))).split(";\n")) {
            if (!sql.trimmed().isEmpty())
                database.run(sql);
        }
    }
}

} // namespace

void migrate(const Database &database, const QString &path)
{
    if (storedFormat(database, path) == workspaceFormat)
        return;

    // SQLite does not wait its turn when two programs switch one file to WAL at once.
    QLockFile lock(path + ".lock");
    if (!lock.lock())
        throw WriteError(path, whyCannotGrow(path, qt_error_string()));
    database.run("PRAGMA journal_mode = WAL");

    Transaction transaction(database);
    for (int step = storedFormat(database, path) + 1; step <= workspaceFormat; ++step)
        applyStep(database, step);
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run(QString("PRAGMA user_version = %1").arg(workspaceFormat));
    transaction.commit();
}

} // namespace recto
