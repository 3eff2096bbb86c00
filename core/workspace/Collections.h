#pragma once

#include <QJsonObject>

#include <optional>

namespace recto {

class Workspace;

/// A group of items and of other collections.
struct Collection {
    QString id; ///< Safe in a URL.
    QString uuid;
    QString label;
    QString parent;
    QJsonObject statements;

    /// One that the curator made or arranged does. Others are listed only while they hold items.
    bool staysWhenEmpty = false;

    bool operator==(const Collection &) const = default;
};

/// The labels of a collection and of those around it, the outermost first.
QStringList labelsDownTo(const QString &id, const QList<Collection> &all);

/// A workspace's collections. Throws Error.
class Collections
{
public:
    explicit Collections(const Workspace &workspace)
        : m_workspace(workspace)
    {
    }

    /// In the order of making.
    QList<Collection> all() const;
    std::optional<Collection> find(const QString &idOrUuid) const;

    /// Gives a new one its id and UUID. Refuses to put a collection within itself.
    Collection save(Collection collection) const;

    /// All of them or none.
    void saveAll(const QList<Collection> &collections) const;
    void remove(const QString &id) const;

    /// The id of the collection at a path of labels, as in "Maps/Europe", making what is missing.
    /// Empty for an empty path.
    QString ensurePath(const QString &path) const;

private:
    Collection write(Collection collection) const;

    const Workspace &m_workspace;
};

} // namespace recto
