#pragma once

#include "core/model/Item.h"

#include <functional>
#include <stop_token>

namespace recto {

/// How to read a table of records.
struct TableOptions {
    /// For a field that no column is to fill.
    static inline const QString noColumn = "-";

    QString idField; ///< Each of these three is guessed if it is empty.
    QString titleField;
    QString imageField;
    QString imageDelimiter;
    QString encoding;
    QStringList allowedHosts;
    bool allowsOutsidePaths = false;

    /// Whether to fill in the metadata of what is there already, in place of adding items.
    bool matches = false;

    ColumnUses uses;
    ColumnUses earlierUses; ///< They stand for the columns that `uses` does not name.

    QString sheet; ///< Of a workbook. It is guessed if this is empty.
};

/// Where a record's files lie, beyond its own folder.
struct Reach {
    QStringList hosts;
    QStringList outsidePaths;
};

/// The files that were added from an origin before, as filesFrom() gives them; nothing if it is
/// new.
using EarlierFiles = std::function<std::optional<QStringList>(const QString &origin)>;

/// What a reader of sources may use.
struct ReadingContext {
    QString password;
    TableOptions table;
    QString staging; ///< What an item refers to in this folder becomes the item's own.
    std::stop_token stop;

    /// The folder that took the place of `staging` for an item that was added before; else empty.
    std::function<QString(const QString &origin)> earlierStaging;

    bool takesEachImageAlone = false; ///< As an item of its own, and not as a page of its folder.

    EarlierFiles earlierFiles; ///< So that what is a page stays one. May be unset.
    int nesting = 0;           ///< The zips and portfolios around what is being read.

    std::optional<QStringList> earlierFilesOf(const QString &origin) const
    {
        return earlierFiles ? earlierFiles(origin) : std::nullopt;
    }
};

struct Discovery;

/// Something that can become an item.
struct Candidate {
    QString origin; ///< See Item::origin.

    /// Lists its pages, without decoding any. Throws Error.
    std::function<Item()> plan;

    QString collectionPath;

    /// If set, gives what to add in its place, which only opening it can tell. Throws Error.
    std::function<Discovery()> open;

    /// The folders that become its collections, from the one that was added inwards. The name of
    /// that first one is empty if it says nothing.
    QStringList enclosingFolders;

    /// One that is known to fail.
    static Candidate failing(const QString &origin, const QString &message);
};

/// What a reader found in a path.
struct Discovery {
    QList<Candidate> candidates;
    QStringList remarks; ///< Such as what was skipped.
    QStringList bags;    ///< The folders of BagIt bags.
};

} // namespace recto
