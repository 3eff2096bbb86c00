#include "core/base/Platform.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QSocketNotifier>

#include <dlfcn.h>
#include <fcntl.h>
#include <malloc.h>
#include <netinet/in.h>
#include <sys/eventfd.h>
#include <sys/file.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <filesystem>

namespace recto::platform {
namespace {

constexpr std::array interruptSignals{SIGINT, SIGTERM, SIGHUP};
std::atomic<int> deferredSignal = 0;

int deferredSignalWake()
{
    static const int wake = ::eventfd(0, EFD_CLOEXEC);
    return wake;
}

/// One that the caller had ignored, as nohup does, stays ignored.
void handleInterrupts(void (*handler)(int))
{
    for (const int number : interruptSignals) {
        if (std::signal(number, handler) == SIG_IGN)
            std::signal(number, SIG_IGN);
    }
}

int descriptorOf(const QString &path)
{
    return ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
}

/// All zeros if there is nothing at `path`.
struct stat statusOf(const QString &path)
{
    struct stat status {
    };
    ::lstat(QFile::encodeName(path).constData(), &status);
    return status;
}

constexpr char16_t firstEscape = 0xdc00;

QString pathOfBytes(const QByteArray &bytes)
{
    QStringList steps;
    for (const QByteArray &step : bytes.split('/')) {
        QString &text = steps.emplace_back(QFile::decodeName(step));
        if (QFile::encodeName(text) == step)
            continue;
        text = QString::fromLatin1(step);
        for (QChar &unit : text)
            unit = unit.unicode() < 128 ? unit : QChar(firstEscape + unit.unicode());
    }
    return steps.join('/');
}

} // namespace

QStringList arguments(int count, char **values)
{
    QStringList texts;
    for (int index = 1; index < count; ++index) {
        const QByteArray bytes(values[index]);
        const bool isOldName = !bytes.isValidUtf8() && ::access(bytes.constData(), F_OK) == 0;
        texts.append(isOldName ? pathOfBytes(bytes) : QString::fromUtf8(bytes));
    }
    return texts;
}

QStringList namesIn(const QString &folder)
{
    QStringList names;
    std::error_code unreadable;
    for (std::filesystem::directory_iterator entry(bytesOfPath(folder).data(), unreadable);
         entry != std::filesystem::directory_iterator(); entry.increment(unreadable))
        names.append(pathOfBytes(entry->path().filename().c_str()));
    names.sort();
    return names;
}

bool hasUndecodedBytes(const QString &path)
{
    return !path.isValidUtf16();
}

QByteArray bytesOfPath(const QString &path)
{
    QByteArrayList steps;
    for (QString step : path.split('/')) {
        const bool isUndecoded = hasUndecodedBytes(step);
        for (QChar &unit : step)
            unit = isUndecoded ? QChar(unit.cell()) : unit;
        steps.append(isUndecoded ? step.toLatin1() : QFile::encodeName(step));
    }
    return steps.join('/');
}

QString exactPathOf(const QString &path)
{
    namespace fs = std::filesystem;
    std::error_code failure;
    const fs::path given = fs::absolute(bytesOfPath(path).constData(), failure);
    if (!fs::exists(given, failure))
        return {};
    const fs::path exact = fs::is_directory(given, failure)
                               ? fs::canonical(given, failure)
                               : fs::canonical(given.parent_path(), failure) / given.filename();
    return pathOfBytes(exact.c_str());
}

bool isRealFolder(const QString &path)
{
    std::error_code failure;
    return is_directory(std::filesystem::symlink_status(bytesOfPath(path).constData(), failure));
}

bool addSymbolicLink(const QString &target, const QString &link)
{
    return ::symlink(bytesOfPath(target).constData(), bytesOfPath(link).constData()) == 0 ||
           errno == EEXIST;
}

QByteArray loopbackSocketAddress(quint16 port)
{
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(port);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return {reinterpret_cast<const char *>(&address), sizeof address};
}

bool syncToDisk(const QString &path)
{
    const int descriptor = descriptorOf(path);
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

bool syncDiskOf(const QString &path)
{
    const int descriptor = descriptorOf(path);
    if (descriptor < 0)
        return false;
    const bool synced = ::syncfs(descriptor) == 0;
    ::close(descriptor);
    return synced;
}

bool exchange(const QString &left, const QString &right)
{
    return ::renameat2(AT_FDCWD, QFile::encodeName(left).constData(), AT_FDCWD,
                       QFile::encodeName(right).constData(), RENAME_EXCHANGE) == 0;
}

bool addName(const QString &path, const QString &newPath)
{
    return ::link(QFile::encodeName(path).constData(), QFile::encodeName(newPath).constData()) == 0;
}

quint64 identityOf(const QString &path)
{
    return statusOf(path).st_ino;
}

bool belongsToThisUser(const QString &path)
{
    return statusOf(path).st_uid == ::geteuid();
}

bool handsDownAccess(const QString &folder)
{
    return (statusOf(folder).st_mode & S_ISGID) != 0 ||
           ::getxattr(QFile::encodeName(folder).constData(), "system.posix_acl_default", nullptr,
                      0) > 0;
}

FolderLock::FolderLock(const QString &folder)
    : m_descriptor(descriptorOf(folder))
    // A network share may have no such locks, and is then used without.
    , m_isHeldElsewhere(::flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
{
}

FolderLock::~FolderLock()
{
    ::close(m_descriptor);
}

DeferredInterrupt::DeferredInterrupt()
    : m_watcher([this, wake = deferredSignalWake()] {
        // A signal handler may not ask for the stop itself.
        eventfd_t count = 0;
        if (::eventfd_read(wake, &count) == 0)
            m_stop.request_stop();
    })
{
    handleInterrupts([](int number) {
        std::signal(number, SIG_DFL);
        deferredSignal = number;
        ::eventfd_write(deferredSignalWake(), 1);
    });
}

DeferredInterrupt::~DeferredInterrupt()
{
    handleInterrupts(SIG_DFL);
    if (deferredSignal != 0)
        std::raise(deferredSignal);
    ::eventfd_write(deferredSignalWake(), 1);
    m_watcher.join();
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

void forgoOpenMpThreads()
{
    // Looked up, since a library may be built without it. Its environment is read too early.
    if (void *setLevels = ::dlsym(RTLD_DEFAULT, "omp_set_max_active_levels"))
        reinterpret_cast<void (*)(int)>(setLevels)(0);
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

void reserveStandardStreams()
{
    // Open for reading only, so that writing still fails.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(stream, F_GETFD) < 0)
            ::open("/dev/null", O_RDONLY);
    }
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

void returnFreedMemory()
{
    ::malloc_trim(0);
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
