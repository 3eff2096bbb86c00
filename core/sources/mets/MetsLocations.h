#pragma once

#include "core/sources/mets/MetsRecord.h"

namespace recto {

/// Where one of a METS record's files can be had.
struct MetsLocation {
    /// The most wanted last.
    enum class Kind { Missing, Remote, Outside, Local };

    Kind kind = Kind::Missing;
    QString place;          ///< A path or a URL.
    bool isRenamed = false; ///< It has the stem that the record gives, but is another file.
};

/// Finds the files that a METS record names. Its addresses are often those of a web server or of
/// another computer, while the files have come with it.
class MetsLocations
{
public:
    MetsLocations(const MetsRecord &record, const QString &path);

    MetsLocation of(const MetsFile &file) const;

private:
    struct Copies {
        QString folder;
        QHash<QString, QString> names; ///< The file there, by the name in the record.
    };

    MetsLocation asWritten(const MetsFile &file) const;
    void listFolders(const QString &folder, int depth);
    Copies copiesOf(const QList<MetsFile> &group) const;

    QString m_path;
    bool m_isAlone = true; ///< Whether no other record with pages lies beside it.
    QMap<QString, QStringList> m_namesByFolder;
    QHash<QString, Copies> m_copiesByGroup;
};

} // namespace recto
