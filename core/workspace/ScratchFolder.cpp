#include "core/workspace/ScratchFolder.h"

#include "core/base/Files.h"
#include "core/base/Writing.h"
#include "core/workspace/KeptFiles.h"

#include <QDir>
#include <QUuid>

namespace recto {
namespace {

/// An earlier Recto put a removed item's uploads into its scratch folder, with the masters.
void clearAbandoned(const QFileInfo &scratch, const QString &workspaceFolder)
{
    QDir folder(scratch.filePath());
    for (const QString &name : folder.entryList({"removed-*"}, QDir::Dirs | QDir::NoSymLinks))
        moveOwnFiles(folder.filePath(name),
                     workspaceFolder + "/removed/" + name + '-' + scratch.fileName().right(8));
    folder.removeRecursively();
}

} // namespace

ScratchFolder::ScratchFolder(const QString &workspaceFolder)
    : m_path(workspaceFolder + "/scratch/recto-" + QUuid::createUuid().toString(QUuid::Id128))
    , m_lock(m_path + ".lock")
{
    const QDir parent = QFileInfo(m_path).dir();
    // A program killed as it began leaves a lock alone. One killed as it broke a lock leaves the
    // second lock, ".lock.rmlock", that Qt takes for that. Either may lack its owner's name, and
    // then blocks whatever it guards, so these go first, the second before the first.
    for (const QFileInfo &lock :
         parent.entryInfoList({"recto-*.lock*"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        if (QLockFile orphan(lock.filePath());
            lock.size() == 0 || !parent.exists(lock.baseName())) {
            orphan.setStaleLockTime(std::chrono::milliseconds(50));
            orphan.tryLock();
        }
    }
    for (const QFileInfo &other :
         parent.entryInfoList({"recto-*"}, QDir::Dirs | QDir::NoSymLinks)) {
        QLockFile owner(other.filePath() + ".lock");
        owner.setStaleLockTime(0);
        if (owner.tryLock())
            clearAbandoned(other, workspaceFolder);
    }

    makeFolder(parent.path());
    if (!m_lock.tryLock())
        throw WriteError(parent.path(), whyCannotGrow(m_path, qt_error_string()));
    makeFolder(m_path);
}

ScratchFolder::~ScratchFolder()
{
    QDir(m_path).removeRecursively();
}

} // namespace recto
