#pragma once

#include <QStringList>

#include <cstdio>
#include <stop_token>
#include <thread>

class QProcess;

/// What Qt does not offer portably. A port to another system rewrites Platform.cpp.
namespace recto::platform {

/// The program's arguments, without its name.
QStringList arguments(int count, char **values);

// Qt cannot hold a name that is not valid in the system's encoding. In these functions, and in an
// argument that names a file, each of its bytes above 127 is a lone surrogate.

/// A folder's entries. QDir would pass over such names.
QStringList namesIn(const QString &folder);

bool hasUndecodedBytes(const QString &path);
QByteArray bytesOfPath(const QString &path);

/// Absolute, with links resolved but for a file's own name. Empty if there is no such file.
QString exactPathOf(const QString &path);

/// Not a link to one.
bool isRealFolder(const QString &path);

/// One that is there already stays. Sets errno on failure.
bool addSymbolicLink(const QString &target, const QString &link);

/// A port of 127.0.0.1, as the bytes of a `sockaddr`.
QByteArray loopbackSocketAddress(quint16 port);

/// Waits until a file's bytes, or a folder's entries, are on the disk.
bool syncToDisk(const QString &path);

/// Renames in one step, replacing what is at `to`. Sets errno on failure.
bool replaceFile(const QString &from, const QString &to);

/// Waits until all that was written to the disk that holds `path` is on it.
bool syncDiskOf(const QString &path);

/// Has two files or folders change places in one step. Not every file system can.
bool exchange(const QString &left, const QString &right);

/// Gives a file, or a link itself, a second name. Not every file system can.
bool addName(const QString &path, const QString &newPath);

/// A number that stays with a file or folder when it is renamed; 0 if there is nothing at `path`.
quint64 identityOf(const QString &path);

bool belongsToThisUser(const QString &path);

/// Whether what is made in a folder takes a group or an access list from it.
bool handsDownAccess(const QString &folder);

/// Keeps other programs from a folder. Unlike a lock file, it cannot outlast its process.
class FolderLock
{
public:
    explicit FolderLock(const QString &folder);
    ~FolderLock();
    Q_DISABLE_COPY_MOVE(FolderLock)

    bool isHeldElsewhere() const { return m_isHeldElsewhere; }

private:
    int m_descriptor;
    bool m_isHeldElsewhere;
};

/// While one lives, Ctrl+C and `kill` ask for a stop, and end the process only when it goes. The
/// same signal again ends it at once.
class DeferredInterrupt
{
public:
    DeferredInterrupt();
    ~DeferredInterrupt();
    Q_DISABLE_COPY_MOVE(DeferredInterrupt)

    std::stop_token token() const { return m_stop.get_token(); }

private:
    std::stop_source m_stop;
    std::thread m_watcher;
};

/// Has the system end this process when its parent ends, however that happens.
void endWithParent();

/// The same for a program that is about to be started.
void endWithThisProcess(QProcess &child);

/// Lets the window and the tile server go before this process.
void lowerPriority();

/// Keeps libraries from starting OpenMP's threads for work on this thread.
void forgoOpenMpThreads();

/// A process's memory in use, in bytes, without mapped files; 0 if unknown.
qint64 privateMemory(qint64 processId);

/// Takes standard output for the caller, and sends what libraries print there to standard error.
std::FILE *claimStandardOutput();

/// Keeps a closed standard stream's place from going to the next file that is opened.
void reserveStandardStreams();

/// Makes writing past a file size limit or to a closed pipe an error, not the end of the process.
void ignoreWriteSignals();

/// Keeps freed memory for the next page rather than returning it: page faults are dear.
void retainFreedMemory();

/// Returns it all the same.
void returnFreedMemory();

/// Has Ctrl+C and `kill` end the event loop, so that the program cleans up.
void quitOnInterrupt();

bool standardErrorIsTerminal();
bool hasDisplay();

} // namespace recto::platform
