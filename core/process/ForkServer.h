#pragma once

#include <QString>

#include <optional>

namespace recto {

/// A copy of the program from before it had threads or open files, which copies itself for each
/// child process. That spares each the linking of 150 libraries. Where there is none, or it has
/// gone, ChildProcess starts the program anew, so a port may do without.
class ForkServer
{
public:
    struct Child {
        qint64 id = 0;
        int socket = -1; ///< To its standard input and output. The caller closes it.
    };

    /// Must come before any thread. Each child goes on from here too.
    ForkServer(int argumentCount, char **arguments);
    ~ForkServer();
    Q_DISABLE_COPY_MOVE(ForkServer)

    /// In a child, the command that it is to run. Otherwise empty.
    const QString &command() const { return m_command; }

    /// An empty `temporaryFolder` leaves the system's.
    static std::optional<Child> startChild(const QString &command, const QString &temporaryFolder);

    /// Kills it, and waits until it has gone. Until then its id is given to no other process.
    static void endChild(qint64 id);

private:
    QString m_command;
    qint64 m_processId = 0;
};

} // namespace recto
