#pragma once

#include "core/model/Item.h"

#include <functional>

namespace recto {

class Workspace;

struct ImportOptions {
    QString password;

    /// Applies the caller's settings to each item before it is stored. May throw Error.
    std::function<void(Item &)> adjust;
};

/// How adding one source ended.
struct ImportOutcome {
    enum class Kind { Added, Refreshed, Failed, NeedsPassword, BadSettings };

    Kind kind = Kind::Failed;
    QString source;
    Item item;     ///< If added or refreshed.
    QString error; ///< Otherwise.

    bool succeeded() const { return kind == Kind::Added || kind == Kind::Refreshed; }
};

struct ImportReport {
    QList<ImportOutcome> outcomes;
    QStringList skipped; ///< Files in folders that gave no item.
};

/// Adds whatever a path holds. A source that is there already is refreshed instead: it gains its
/// new files, and its changed, failed and lost pages wait to be converted again.
ImportReport importPath(Workspace &workspace, const QString &path, const ImportOptions &options);

/// Refreshes one item, as importPath() would. With `newPath` it points the item at its source's new
/// place, keeping its ids and settings.
ImportOutcome reread(Workspace &workspace, ItemKey key, const QString &newPath,
                     const QString &password);

} // namespace recto
