#pragma once

#include <QStringList>

namespace recto {

class Database;

/// The workspace format that this program writes. Step N of the way there is schema/N-*.sql.
constexpr int workspaceFormat = 3;

/// The driver takes one statement at a time. Each ends with its line, however that is ended.
QStringList statementsIn(const QString &script);

/// Brings a new or older database to the present format, wholly or not at all, and keeps a copy of
/// an older one. Throws Error, having changed nothing, if it is a newer Recto's or another
/// program's.
void migrate(const Database &database, const QString &path);

} // namespace recto
