#pragma once

#include <QString>

#include <optional>

namespace recto {

/// A model that Debian 12 and the systems built on it offer.
struct PackagedModel {
    QString name; ///< As its file is called there.
    QString package;
};

/// Also for a near miss: in other case, with a hyphen, or as "script/Fraktur".
std::optional<PackagedModel> packagedModelLike(const QString &name);

} // namespace recto
