#pragma once

#include <QString>

namespace recto {

class Database;

/// The workspace format that this program writes. Step N of the way there is schema/N-*.sql.
constexpr int workspaceFormat = 1;

/// Brings a new or older database to the present format, wholly or not at all. Throws Error,
/// having changed nothing, if it comes from a newer Recto or from another program.
void migrate(const Database &database, const QString &path);

} // namespace recto
