#pragma once

#include <QLockFile>
#include <QString>

namespace recto {

/// A folder for unfinished files, on the workspace's own disk so that they can be renamed into
/// place. It goes with this object; those of programs that were killed go when the next is made.
class ScratchFolder
{
public:
    /// Throws Error.
    explicit ScratchFolder(const QString &workspaceFolder);
    ~ScratchFolder();
    Q_DISABLE_COPY_MOVE(ScratchFolder)

    QString path() const { return m_path; }

private:
    QString m_path;
    QLockFile m_lock;
};

} // namespace recto
