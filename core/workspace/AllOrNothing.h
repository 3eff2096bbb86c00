#pragma once

#include "core/model/Item.h"

#include <functional>

namespace recto {

class Workspace;

/// Edits each of the items. If one refuses, the others are put back as they were. Throws Error.
QList<Item> editAllOrNone(Workspace &workspace, const QList<ItemKey> &keys,
                          const std::function<void(Item &)> &change);

/// Collections that are made for items which may yet be refused. They go again unless they are
/// kept, or have come to hold an item.
class TentativeCollections
{
public:
    explicit TentativeCollections(const Workspace &workspace)
        : m_workspace(workspace)
    {
    }
    ~TentativeCollections();
    Q_DISABLE_COPY_MOVE(TentativeCollections)

    /// As Collections::ensurePath().
    QString ensurePath(const QString &path);

    void keep() { m_made.clear(); }

private:
    const Workspace &m_workspace;
    QStringList m_made; ///< The innermost first.
};

} // namespace recto
