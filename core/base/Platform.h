#pragma once

#include <QString>

#include <cstdio>

class QProcess;

/// What Qt does not offer portably. A port to another system rewrites Platform.cpp alone.
namespace recto::platform {

/// Waits until a file's bytes, or a folder's entries, are on the disk.
bool syncToDisk(const QString &path);

/// Renames in one step, replacing what is at `to`. Sets errno on failure.
bool replaceFile(const QString &from, const QString &to);

/// Has the system end this process when its parent ends, however that happens.
void endWithParent();

/// The same for a program that is about to be started.
void endWithThisProcess(QProcess &child);

/// Lets the window and the tile server go before this process.
void lowerPriority();

/// A process's memory in use, in bytes, without mapped files; 0 if unknown.
qint64 privateMemory(qint64 processId);

/// Takes standard output for the caller, and sends what libraries print there to standard error.
std::FILE *claimStandardOutput();

/// Makes writing past a file size limit or to a closed pipe an error, not the end of the process.
void ignoreWriteSignals();

/// Keeps freed memory for the next page rather than returning it: page faults are dear.
void retainFreedMemory();

/// Has Ctrl+C and `kill` end the event loop, so that the program cleans up.
void quitOnInterrupt();

bool standardErrorIsTerminal();
bool hasDisplay();

} // namespace recto::platform
