#pragma once

#include "core/model/Item.h"
#include "core/sources/SourceFile.h"

#include <functional>
#include <stop_token>

namespace recto {

class Workspace;

struct RelinkOptions {
    QString password;

    /// Whether to take a source that differs. The pages of the files that differ then wait.
    bool takesDifferent = false;

    std::stop_token stop;
    std::function<void(int done, int total)> onProgress;
};

struct RelinkReport {
    QList<Item> items;   ///< The one that was named comes first. Empty after a stop.
    QStringList remarks; ///< Such as other sources that seem to have moved, but differ.
};

/// The new place does not hold what the item was made from.
class DifferentSourceError : public Error
{
public:
    using Error::Error;
};

/// Points an item at its source's new place, keeping its ids, its settings and the masters of all
/// files that are the same. The other items of its table or zip go with it, and so do missing
/// sources that moved with the same folder and are the same. Throws DifferentSourceError and
/// PasswordError, changing nothing, and Error.
RelinkReport relinkItem(Workspace &workspace, ItemKey key, const QString &path,
                        const RelinkOptions &options);

} // namespace recto
