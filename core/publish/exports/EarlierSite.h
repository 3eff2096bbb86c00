#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QSet>

namespace recto {

/// What an earlier static export left in a folder. A page that has been left out since must not
/// stay on the web.
class EarlierSite
{
public:
    /// Only the files of these items are ever deleted.
    EarlierSite(const QString &folder, const QStringList &itemIds);

    /// The collection's members that are not among those items.
    QJsonArray otherMembers() const { return m_otherMembers; }
    QStringList otherIds() const { return m_otherIds; }

    /// For a file or folder that is about to be written anew.
    void discard(const QString &path);
    void discardRest();

private:
    QSet<QString> pathsOf(const QString &itemId) const;
    void collect(const QJsonValue &json, const QString &baseUrl, QSet<QString> &paths) const;

    QString m_folder;
    QSet<QString> m_paths;
    QJsonArray m_otherMembers;
    QStringList m_otherIds;
};

} // namespace recto
