#pragma once

#include "core/base/Error.h"
#include "core/sources/Candidate.h"

namespace recto {

// For the files that a record names: a table's row, or a METS file. `record` is that one's path.

bool isUrl(const QString &value);

/// Tables come from Windows, where a name's case does not matter, and macOS, where its accents
/// are stored apart.
QString pathBeside(const QString &record, QString value);

/// Whether it is not within the record's folder. Links are followed, since they lead out as well
/// as "..".
bool liesOutside(const QString &record, const QString &path);

/// Into the staging folder, unless the item of that origin has it already. Throws Error, also for
/// a host that has not been allowed.
QString fetched(const QString &address, const QString &origin, const ReadingContext &context);

/// The copy that the item of that origin has; empty if it has none.
QString fetchedEarlier(const QString &address, const QString &origin,
                       const ReadingContext &context);

/// A record's files are where the curator has not allowed Recto to read.
class ConsentError : public Error
{
public:
    ConsentError(const QString &record, const Reach &needed);

    Reach reach;
};

} // namespace recto
