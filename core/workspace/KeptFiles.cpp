#include "core/workspace/KeptFiles.h"

#include "core/base/Files.h"
#include "core/base/Platform.h"
#include "core/base/Tr.h"
#include "core/model/SafeId.h"
#include "core/workspace/Workspace.h"

#include <QDirIterator>

namespace recto {
namespace {

/// The rest of an item's folder is masters, which can be made again.
const QStringList ownFileFolders{"/source", "/files"};

bool holdsAnyFile(const QString &folder)
{
    return QDirIterator(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories).hasNext();
}

bool holdsOwnFiles(const QString &folder)
{
    return std::any_of(ownFileFolders.begin(), ownFileFolders.end(),
                       [&folder](const QString &name) { return holdsAnyFile(folder + name); });
}

void moveMerging(const QString &from, const QString &to)
{
    if (QFileInfo(from).isDir() && QFileInfo(to).isDir()) {
        for (const QString &name :
             QDir(from).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
            moveMerging(from + '/' + name, to + '/' + name);
        QDir().rmdir(from);
        return;
    }
    makeFolder(QFileInfo(to).path());
    if (platform::replaceFile(from, to))
        return;
    // The masters' folder may be a link to another disk.
    if (QFileInfo(from).isDir()) {
        makeFolder(to);
        moveMerging(from, to);
    } else {
        copyFile(from, to);
        QFile::remove(from);
    }
}

} // namespace

QString keptFolderOf(const Workspace &workspace, const Item &item)
{
    // Windows reserves names such as "aux.1", up to their first dot.
    return workspace.folder() + "/removed/" + safeIdPart(item.id).left(100).replace('.', '_') +
           '-' + item.uuid.left(8);
}

bool hasFilesToKeep(const Workspace &workspace, const Item &item)
{
    return holdsOwnFiles(workspace.folderOf(item)) || holdsOwnFiles(keptFolderOf(workspace, item));
}

QString keptFilesNotice(const Workspace &workspace, const QList<Item> &items)
{
    QList<Item> owners = items;
    owners.removeIf([&workspace](const Item &item) { return !hasFilesToKeep(workspace, item); });
    if (owners.isEmpty())
        return {};
    const QString folder = keptFolderOf(workspace, owners.first());
    if (owners.size() == 1)
        return Tr::tr("The files that were uploaded, fetched or unpacked for “%1” may be the only "
                      "copies. They are kept in %2 until you delete them.")
            .arg(owners.first().label(), QDir::toNativeSeparators(folder));
    return Tr::tr("The files that were uploaded, fetched or unpacked for %1 of these items may be "
                  "the only copies. They are kept in %2 until you delete them.")
        .arg(QString::number(owners.size()), QDir::toNativeSeparators(QFileInfo(folder).path()));
}

void moveOwnFiles(const QString &from, const QString &to)
{
    for (const QString &name : ownFileFolders) {
        if (holdsAnyFile(from + name))
            moveMerging(from + name, to + name);
    }
}

void keepDeletedFile(const Workspace &workspace, const Item &item, const QString &path)
{
    const QString own = workspace.folderOf(item);
    if (path.startsWith(own + '/') && QFile::exists(path))
        copyFile(path, keptFolderOf(workspace, item) + "/deleted/" + sha256OfFile(path).left(16) +
                           '/' + QFileInfo(path).fileName());
}

} // namespace recto
