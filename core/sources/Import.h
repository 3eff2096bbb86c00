#pragma once

#include "core/sources/Candidate.h"

namespace recto {

class Workspace;

struct ImportOptions {
    QString password;

    /// Applies the caller's settings to each item before it is stored. May throw Error.
    std::function<void(Item &)> adjust;

    TableOptions table;
    QString collectionPath; ///< As in "Maps/Europe". Without it, an item stays where it is.
    std::stop_token stop;
    std::function<void(int done, int total)> onProgress;
};

/// How adding one source ended.
struct ImportOutcome {
    enum class Kind { Added, Refreshed, Failed, NeedsPassword, BadSettings, NeedsConsent };

    Kind kind = Kind::Failed;
    QString source; ///< The item's origin.
    Item item;      ///< If added or refreshed.
    QString error;  ///< Otherwise.
    Reach reach;    ///< What needs consent.

    bool succeeded() const { return kind == Kind::Added || kind == Kind::Refreshed; }
};

struct ImportReport {
    QList<ImportOutcome> outcomes;
    QStringList remarks; ///< Such as files that gave no item.
};

/// Adds whatever a path holds, each item whole or not at all. One that is there already is
/// refreshed instead: it gains its new files, and its changed, failed and lost pages wait to be
/// converted again.
ImportReport importPath(Workspace &workspace, const QString &path, const ImportOptions &options);

/// What the curator chose for a table's columns when it was added before.
ColumnUses earlierUsesOf(const QList<Item> &items, const QString &table);

/// The same for one candidate, whose files may lie in `staging`.
ImportOutcome importCandidate(Workspace &workspace, const Candidate &candidate,
                              const QString &staging, const ImportOptions &options);

/// Refreshes one item, as importPath() would. With `newPath` it points the item at its source's new
/// place, keeping its ids and settings; relinkItem() does that after comparing the content.
ImportOutcome reread(Workspace &workspace, ItemKey key, const QString &newPath,
                     const QString &password, const TableOptions &consent = {});

} // namespace recto
