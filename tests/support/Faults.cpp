#include "tests/support/Faults.h"

#include "core/base/Files.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace recto::test {
namespace {

std::function<void()> signalledOn(int events, const QString &folder, int signal)
{
    return [=, name = QFile::encodeName(folder)] {
        const int descriptor = ::open(name.constData(), O_RDONLY);
        if (::fcntl(descriptor, F_SETSIG, signal) != 0 ||
            ::fcntl(descriptor, F_NOTIFY, events) != 0)
            ::_exit(99);
    };
}

} // namespace

Run runPrepared(const Desk &desk, const QStringList &arguments,
                const std::function<void()> &prepare)
{
    QProcess process;
    process.setWorkingDirectory(desk.path({}));
    process.setChildProcessModifier(prepare);
    process.start(rectoProgram(), arguments + QStringList{"--workspace", desk.workspaceFolder()});
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -process.exitCode(),
            process.readAllStandardOutput(), process.readAllStandardError()};
}

std::function<void()> limitingFileSize(qint64 bytes)
{
    return [limit = rlimit{rlim_t(bytes), rlim_t(bytes)}] { ::setrlimit(RLIMIT_FSIZE, &limit); };
}

std::function<void()> printingTo(const QString &path)
{
    return [name = QFile::encodeName(path)] {
        if (name.isEmpty())
            ::close(STDOUT_FILENO);
        else
            ::dup2(::open(name.constData(), O_WRONLY), STDOUT_FILENO);
    };
}

std::function<void()> signalledOnReadingIn(const QString &folder, int signal)
{
    return signalledOn(DN_ACCESS, folder, signal);
}

std::function<void()> signalledOnChanging(const QString &folder, int signal)
{
    return signalledOn(DN_CREATE | DN_DELETE | DN_RENAME, folder, signal);
}

QMap<QString, QString> contentsOf(const QString &folder)
{
    QMap<QString, QString> contents;
    for (const QString &file : filesUnder(folder))
        contents.insert(file, sha256OfFile(folder + '/' + file));
    return contents;
}

} // namespace recto::test
