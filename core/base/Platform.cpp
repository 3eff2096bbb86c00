#include "core/base/Platform.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QSocketNotifier>

#include <fcntl.h>
#include <malloc.h>
#include <sys/eventfd.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace recto::platform {

bool syncToDisk(const QString &path)
{
    const int descriptor = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    // Some network file systems cannot sync a folder.
    const bool synced = ::fsync(descriptor) == 0 || errno == EINVAL;
    ::close(descriptor);
    return synced;
}

bool replaceFile(const QString &from, const QString &to)
{
    return std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
}

void endWithParent()
{
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
}

void endWithThisProcess(QProcess &child)
{
    child.setChildProcessModifier(endWithParent);
}

void lowerPriority()
{
    ::setpriority(PRIO_PROCESS, 0, ::getpriority(PRIO_PROCESS, 0) + 5);
}

qint64 privateMemory(qint64 processId)
{
    QFile file(QString("/proc/%1/statm").arg(processId));
    if (!file.open(QIODevice::ReadOnly))
        return 0;
    const QByteArrayList pages = file.readAll().split(' ');
    const qint64 resident = pages.value(1).toLongLong();
    const qint64 shared = pages.value(2).toLongLong();
    return (resident - shared) * ::sysconf(_SC_PAGESIZE);
}

std::FILE *claimStandardOutput()
{
    const int claimed = ::dup(STDOUT_FILENO);
    ::dup2(STDERR_FILENO, STDOUT_FILENO);
    return ::fdopen(claimed, "w");
}

void ignoreWriteSignals()
{
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

void retainFreedMemory()
{
    constexpr int retained = 128 << 20;
    ::mallopt(M_MMAP_THRESHOLD, retained);
    ::mallopt(M_MMAP_MAX, 0);
    ::mallopt(M_TRIM_THRESHOLD, retained);
}

void quitOnInterrupt()
{
    // A signal handler may do next to nothing, so it wakes the event loop through a descriptor.
    static const int wake = ::eventfd(0, EFD_CLOEXEC);
    auto *notifier = new QSocketNotifier(wake, QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier,
                     [] { QCoreApplication::exit(0); });
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { ::eventfd_write(wake, 1); });
}

bool standardErrorIsTerminal()
{
    return ::isatty(STDERR_FILENO) == 1;
}

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

} // namespace recto::platform
