#pragma once

#include "core/model/Item.h"

namespace recto {

/// The file or folder outside the workspace that an item came from. Items may share one.
struct SourcePlace {
    enum class Kind { File, Folder, Table, Zip, Mets };

    Kind kind = Kind::File;
    QString path;

    /// Nothing for what was uploaded or came from the web.
    static std::optional<SourcePlace> of(const Item &item);

    bool operator==(const SourcePlace &) const = default;
};

/// A source that is somewhere else now.
struct SourceMove {
    SourcePlace from;
    QString to;

    /// `path` is the source's new place or, for a file, the folder that holds it. Throws Error.
    static SourceMove toward(const SourcePlace &from, const QString &path);

    /// Where another path would be if it had moved in the same folder; empty if it lay outside.
    QString follow(const QString &path) const;

    /// The item with its new paths, and with the stamps of the files that are there.
    Item appliedTo(Item item) const;
};

/// The item with its files under `from` sought under `to`.
Item withFolderReplaced(Item item, const QString &from, const QString &to);

} // namespace recto
