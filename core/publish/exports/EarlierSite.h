#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QSet>

#include <functional>

namespace recto {

/// What an earlier static export left in a folder. A page that has been left out since must not
/// stay on the web.
class EarlierSite
{
public:
    using Deleter = std::function<void(const QString &path)>;

    /// Only the files of these items are ever deleted: by `deleter`, or without one at once.
    EarlierSite(const QString &folder, const QStringList &itemIds, const Deleter &deleter = {});

    /// The collection's members that are not among those items.
    QJsonArray otherMembers() const { return m_otherMembers; }
    QStringList otherIds() const { return m_otherIds; }

    /// Whether a manifest that is there, of whichever item, refers to this file or folder.
    bool refersTo(const QString &path) const { return m_referred.contains(path); }

    /// For a file or folder that is about to be written anew.
    void discard(const QString &path);
    void discardRest();

private:
    QSet<QString> pathsOf(const QString &itemFolder) const;
    void collect(const QJsonValue &json, const QString &baseUrl, QSet<QString> &paths) const;

    QString m_folder;
    Deleter m_deleter;
    QSet<QString> m_paths;
    QSet<QString> m_referred;
    QJsonArray m_otherMembers;
    QStringList m_otherIds;
};

} // namespace recto
