#pragma once

#include <QHash>
#include <QStringList>

namespace recto {

/// Finds the local files that a table's cells name. The table of a website that Jekyll builds lies
/// in `_data`, and names them from the site's root or from its folder of images.
class TableFiles
{
public:
    explicit TableFiles(const QString &table);

    /// The name may lack its extension. If there is no such file, where it was looked for first.
    QString pathOf(const QString &name);

    /// Whether it is in neither the table's folder nor its site's `objects`.
    bool liesOutside(const QString &path) const;

private:
    QString withExtension(const QString &path);

    QString m_table;
    QString m_siteRoot;
    QString m_objects;     ///< Empty unless the site has that folder.
    QStringList m_folders; ///< That a relative path may start from.
    QHash<QString, QHash<QString, QString>> m_namesByStemByFolder;
};

/// Where Wax keeps the images of this table, named by their `pid`. Empty if there is no such
/// folder.
QString waxImagesFolderOf(const QString &table);

bool liesInSiteData(const QString &table);

} // namespace recto
