#pragma once

#include "core/workspace/Collections.h"

#include <QHash>

namespace recto {

/// The collections that a curator sees, and what may be done to them. A change is returned as the
/// collections to save, so that it can be undone. Throws Error.
class CollectionTree
{
public:
    using Changed = QList<Collection>;

    explicit CollectionTree(const Workspace &workspace);

    /// In the order of making.
    QList<Collection> listed() const;

    /// By its id, or by a path such as "Maps/Europe".
    Collection named(const QString &idOrPath) const;
    QString pathOf(const QString &id) const;

    /// With those in the collections within it.
    int itemCountOf(const QString &id) const { return m_itemCounts.value(id); }

    /// It is stored already, but not listed until it is saved.
    Changed adding(const QString &label, const QString &parent) const;
    Changed renaming(const QString &id, const QString &label) const;

    /// Those that are within another of them stay there. An empty `parent` is the top.
    Changed moving(const QStringList &ids, const QString &parent) const;

    /// Refuses one that holds items.
    Changed removing(const QString &id) const;

private:
    Collection withId(const QString &id) const;

    /// Its own id, and those of the collections around it.
    QStringList idsUpFrom(const QString &id) const;
    Collection placed(Collection collection, const QList<Collection> &others) const;

    const Workspace &m_workspace;
    QList<Collection> m_all;
    QHash<QString, QString> m_parents;
    QHash<QString, int> m_itemCounts;
};

} // namespace recto
