#include "core/process/ForkServer.h"

#include "core/base/Platform.h"
#include "core/process/ChildEnvironment.h"

#include <QFile>

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <csignal>
#include <cstring>
#include <mutex>
#include <span>

namespace recto {
namespace {

/// Either to end a child, or to start one on the socket that comes with the request.
struct ForkRequest {
    pid_t childToEnd = 0;
    std::array<char, 32> command{};
    std::array<char, PATH_MAX> temporaryFolder{};
};

/// A request as the system carries it, with room for one descriptor.
struct ForkMessage {
    explicit ForkMessage(ForkRequest &request)
        : body{&request, sizeof request}
    {
    }
    ~ForkMessage() = default;
    Q_DISABLE_COPY_MOVE(ForkMessage)

    iovec body;
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
    msghdr header{.msg_iov = &body,
                  .msg_iovlen = 1,
                  .msg_control = control.data(),
                  .msg_controllen = control.size()};
};

std::mutex forkServerMutex;
int forkServerSocket = -1;

template <typename Call>
auto uninterrupted(const Call &call)
{
    auto result = call();
    while (result < 0 && errno == EINTR)
        result = call();
    return result;
}

/// The id of the child that was started or ended. Not above 0 on failure.
pid_t askForkServer(ForkRequest request, int descriptor = -1)
{
    ForkMessage message(request);
    if (cmsghdr *control = CMSG_FIRSTHDR(&message.header); descriptor >= 0) {
        *control = {CMSG_LEN(sizeof descriptor), SOL_SOCKET, SCM_RIGHTS};
        std::memcpy(CMSG_DATA(control), &descriptor, sizeof descriptor);
    } else {
        message.header.msg_controllen = 0;
    }
    const std::scoped_lock lock(forkServerMutex);
    pid_t id = 0;
    const auto send = [&] { return ::sendmsg(forkServerSocket, &message.header, MSG_NOSIGNAL); };
    const auto receive = [&] { return ::recv(forkServerSocket, &id, sizeof id, 0); };
    if (forkServerSocket >= 0 && (uninterrupted(send) <= 0 || uninterrupted(receive) <= 0))
        ::close(std::exchange(forkServerSocket, -1));
    return id;
}

void killAndReap(pid_t id)
{
    ::kill(id, SIGKILL);
    uninterrupted([id] { return ::waitpid(id, nullptr, 0); });
}

/// Overwrites them, since a copy of a process has all its memory.
void forgetSecretVariables()
{
    std::vector<char *> secrets;
    for (char **entry = environ; *entry; ++entry) {
        if (isSecretVariable(QString::fromLatin1(*entry)))
            secrets.push_back(*entry);
    }
    for (char *entry : secrets) {
        ::unsetenv(QByteArray(entry).split('=').first().constData());
        std::fill_n(entry, std::strlen(entry), '\0');
    }
}

/// Puts `title` in the place of the arguments, so that a list of processes tells them apart.
void retitle(std::span<char> arguments, const QByteArray &title)
{
    std::ranges::fill(arguments, '\0');
    if (size_t(title.size()) < arguments.size())
        std::ranges::copy(title, arguments.begin());
    ::prctl(PR_SET_NAME, ("recto " + title).constData());
}

void silenceStandardStreams()
{
    const int nothing = ::open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        ::dup2(nothing, stream);
    ::close(nothing);
}

/// Returns only in a child, with its command.
QByteArray serveForks(int socket)
{
    for (;;) {
        ForkRequest request;
        ForkMessage message(request);
        if (uninterrupted([&] { return ::recvmsg(socket, &message.header, 0); }) <= 0)
            std::_Exit(0);
        pid_t id = request.childToEnd;
        if (id > 0) {
            killAndReap(id);
        } else if (const cmsghdr *control = CMSG_FIRSTHDR(&message.header)) {
            int channel = -1;
            std::memcpy(&channel, CMSG_DATA(control), sizeof channel);
            id = ::fork();
            if (id == 0) {
                ::dup2(channel, STDIN_FILENO);
                ::dup2(channel, STDOUT_FILENO);
                ::close(channel);
                ::close(socket);
                if (request.temporaryFolder.front() != '\0')
                    qputenv("TMPDIR", QByteArray(request.temporaryFolder.data()));
                return request.command.data();
            }
            ::close(channel);
        }
        ::send(socket, &id, sizeof id, MSG_NOSIGNAL);
    }
}

} // namespace

ForkServer::ForkServer(int argumentCount, char **arguments)
{
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return;
    m_processId = ::fork();
    if (m_processId != 0) {
        // A child that is stuck on a dead disk cannot be reaped, and must not hold up the window.
        const timeval patience{.tv_sec = 30};
        ::setsockopt(ends[0], SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
        forkServerSocket = ends[0];
        ::close(ends[1]);
        return;
    }
    ::close(ends[0]);
    platform::endWithParent();
    silenceStandardStreams();
    forgetSecretVariables();
    const auto endOf = [](char *text) { return text + std::strlen(text) + 1; };
    const std::span given(endOf(arguments[0]), endOf(arguments[argumentCount - 1]));
    retitle(given, "forks");
    const QByteArray command = serveForks(ends[1]);
    retitle(given, command);
    m_command = QString::fromLatin1(command);
}

ForkServer::~ForkServer()
{
    if (m_processId > 0)
        killAndReap(pid_t(m_processId));
}

std::optional<ForkServer::Child> ForkServer::startChild(const QString &command,
                                                        const QString &temporaryFolder)
{
    ForkRequest request;
    qstrncpy(request.command.data(), command.toLatin1().constData(), request.command.size());
    qstrncpy(request.temporaryFolder.data(), QFile::encodeName(temporaryFolder).constData(),
             request.temporaryFolder.size());
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        return std::nullopt;
    const pid_t id = askForkServer(request, ends[1]);
    ::close(ends[1]);
    if (id > 0)
        return Child{id, ends[0]};
    ::close(ends[0]);
    return std::nullopt;
}

void ForkServer::endChild(qint64 id)
{
    askForkServer({.childToEnd = pid_t(id)});
}

} // namespace recto
