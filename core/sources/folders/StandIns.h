#pragma once

#include "core/sources/Containers.h"

#include <QHash>

namespace recto {

/// Qt cannot open a file whose name is not UTF-8. So a folder with such names is read through a
/// stand-in in the staging folder, which holds a link to each entry under its decoded name. Items
/// then keep their own copies of those files, as of a zip's. Throws Error.
class StandIns : public std::enable_shared_from_this<StandIns>
{
public:
    /// Without a staging folder, every folder stands for itself.
    explicit StandIns(const ReadingContext &context);

    /// Where to read the entries of a folder: itself, unless it has such names.
    QString forEntriesOf(const QString &folder);

    /// The same, but it makes no new stand-in.
    QString knownFor(const QString &folder) const;

    /// Where to read a path that may have such a name at any step.
    QString forPath(const QString &path);

    /// The path that one within a stand-in stands for, with its names decoded.
    QString nominal(QString path) const;

    /// It points items back at the files that need no stand-in.
    Disguise disguise() const;

    /// How names have been read so far.
    QStringList notices() const { return m_notices; }

private:
    void linkEntries(const QString &folder, const QString &standIn, const QByteArray &codePage);
    QString ownPathOf(const QString &path) const;
    void pointAtOwnPaths(Item &item) const;

    QString m_root;
    QString m_encoding;
    QHash<QString, QString> m_standIns; ///< By folder; itself if it needs none.
    QHash<QString, QString>
        m_parents;                   ///< Of those folders, by the folder that their stand-in is in.
    QHash<QString, QString> m_links; ///< By the exact path of what they lead to.
    QStringList m_notices;
};

/// Whether it is a folder's item that has copies of some files because of their names.
bool hasCopiesOfMisnamedFiles(const Item &item);

} // namespace recto
