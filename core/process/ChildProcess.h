#pragma once

#include <QString>

#include <memory>

class QIODevice;

namespace recto {

/// One of this program's commands in a process of its own, which has none of the secrets in the
/// environment. It is killed when this goes, which must not be within a signal of its channel.
class ChildProcess
{
public:
    /// An empty `temporaryFolder` leaves the system's.
    explicit ChildProcess(const QString &command, const QString &temporaryFolder = {});
    ~ChildProcess();
    Q_DISABLE_COPY_MOVE(ChildProcess)

    /// Its standard input and output. readChannelFinished() tells of its end.
    QIODevice &channel() { return *m_channel; }

    /// Adds the line's end, and sends it without waiting for the event loop.
    void writeLine(const QByteArray &line);

    /// As far as has been seen in reading.
    bool isRunning() const;

    /// Empty if it did start.
    QString whyNotStarted() const;

    /// See platform::privateMemory().
    qint64 memoryBytes() const;

private:
    std::unique_ptr<QIODevice> m_channel;
    qint64 m_forkedId = 0;
};

} // namespace recto
