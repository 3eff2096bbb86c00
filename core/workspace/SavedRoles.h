#pragma once

#include <QMap>
#include <QStringList>

namespace recto {

/// The roles that the curator has named, since a DLCS does not list its own. They live in the
/// user's settings. Items hold addresses alone, so changing a name changes nobody's access.
struct SavedRoles {
    QMap<QString, QString> addresses; ///< By name.

    /// Each name gives way to its address. Anything else stays as it is.
    QStringList addressesOf(QStringList roles) const;

    /// The other way round.
    QStringList namesOf(QStringList roles) const;

    // These throw Error.

    static SavedRoles load();

    /// Refuses a name that stands for another role.
    static void save(const QString &name, const QString &address);
    static void forget(const QString &name);
};

} // namespace recto
