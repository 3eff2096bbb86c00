#pragma once

#include "core/publish/Destination.h"

namespace recto {

// They live in the user's settings, the last used first. These throw Error.

QList<Destination> savedDestinations();

/// Replaces the one of the same name, and makes it the first.
void saveDestination(const Destination &destination);
void forgetDestination(const QString &name);

/// For a message: the names under which these spaces are saved, or else their URLs. Never throws.
QString namesOfDestinations(QStringList spaceUrls);

} // namespace recto
