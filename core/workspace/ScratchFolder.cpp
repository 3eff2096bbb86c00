#include "core/workspace/ScratchFolder.h"

#include "core/base/Files.h"

#include <QDir>
#include <QUuid>

namespace recto {

ScratchFolder::ScratchFolder(const QString &workspaceFolder)
    : m_path(workspaceFolder + "/scratch/recto-" + QUuid::createUuid().toString(QUuid::Id128))
    , m_lock(m_path + ".lock")
{
    const QDir parent = QFileInfo(m_path).dir();
    for (const QFileInfo &other :
         parent.entryInfoList({"recto-*"}, QDir::Dirs | QDir::NoSymLinks)) {
        QLockFile owner(other.filePath() + ".lock");
        owner.setStaleLockTime(0);
        if (owner.tryLock())
            QDir(other.filePath()).removeRecursively();
    }

    // A program killed as it began leaves a lock alone, perhaps without its owner's name in it.
    for (const QFileInfo &lock : parent.entryInfoList({"recto-*.lock"}, QDir::Files)) {
        if (QLockFile orphan(lock.filePath()); !parent.exists(lock.completeBaseName())) {
            orphan.setStaleLockTime(std::chrono::milliseconds(50));
            orphan.tryLock();
        }
    }

    makeFolder(parent.path());
    if (!m_lock.tryLock())
        throw WriteError(parent.path(), qt_error_string());
    makeFolder(m_path);
}

ScratchFolder::~ScratchFolder()
{
    QDir(m_path).removeRecursively();
}

} // namespace recto
