#include "core/sources/folders/FolderTitles.h"

#include "core/sources/Folders.h"
#include "core/sources/folders/NameRoles.h"

#include <QStandardPaths>

namespace recto {
namespace {

NameRoles rolesOfFolder(const QString &folder)
{
    return NameRoles::of(folder.section('/', -1));
}

/// Beside "letters", "archive" or "scans" is a name like any other.
bool isMereRole(const QString &origin, const ImageFolder &folder, const Surroundings &around)
{
    const NameRoles roles = rolesOfFolder(origin);
    if (!roles.subject.isEmpty() || roles.isText)
        return false;
    const QString parent = folderAbove(origin);
    return roles.isPlain || folder.hasVersions ||
           (roles.qualities.isEmpty() && parent != around.root) ||
           std::none_of(around.origins.begin(), around.origins.end(), [&](const QString &other) {
               return other != origin && (other + '/').startsWith(parent + '/');
           });
}

/// Whoever adds "scans" by itself expects that name, but not so with "master".
QString tellingFolderAbove(QString folder, const Surroundings &around)
{
    for (bool isPlain = false;; folder = folderAbove(folder)) {
        const NameRoles roles = rolesOfFolder(folder);
        isPlain |= roles.isPlain;
        const bool leavesRoot = folder.size() <= around.root.size();
        if (!roles.subject.isEmpty() ||
            (leavesRoot && (around.isUnpacked || !isPlain || isCommonPlace(folderAbove(folder)))))
            return folder;
    }
}

} // namespace

QString folderAbove(const QString &folder)
{
    return folder.section('/', 0, -2);
}

QString titleOfFolder(const QString &folder)
{
    // One whose name was decoded is not there under that name, and would be taken for a file.
    return QFileInfo::exists(folder) ? nameOfFolder(folder) : folder.section('/', -1);
}

bool isCommonPlace(const QString &folder)
{
    using enum QStandardPaths::StandardLocation;
    for (const auto location : {HomeLocation, DesktopLocation, DocumentsLocation, DownloadLocation,
                                PicturesLocation, TempLocation}) {
        if (folder == QStandardPaths::writableLocation(location))
            return true;
    }
    return folder.count('/') <= 1;
}

void nameFolders(QMap<QString, ImageFolder> &folders, const Surroundings &around)
{
    QMultiHash<QString, QString> originsByNamesake;
    for (auto folder = folders.begin(); folder != folders.end(); ++folder) {
        const QString &origin = folder.key();
        QString telling = folder->namesVersion ? folderAbove(origin) : origin;
        if (folder->namesVersion || isMereRole(origin, *folder, around))
            telling = tellingFolderAbove(telling, around);
        const NameRoles roles = rolesOfFolder(telling);
        const bool dropsQuality =
            folder->hasVersions && !roles.qualities.isEmpty() && !roles.subject.isEmpty();
        folder->name = dropsQuality ? roles.shownSubject : titleOfFolder(telling);
        folder->namesake = telling;
        originsByNamesake.insert(telling, origin);
    }
    // "ms1/tif" and "ms1/jpg" with different pages are told apart.
    for (auto entry = originsByNamesake.cbegin(); entry != originsByNamesake.cend(); ++entry) {
        if (originsByNamesake.count(entry.key()) > 1 && !folders[*entry].hasVersions &&
            folders[*entry].name != titleOfFolder(*entry))
            folders[*entry].name += ' ' + titleOfFolder(*entry);
    }
}

} // namespace recto
