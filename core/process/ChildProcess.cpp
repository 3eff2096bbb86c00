#include "core/process/ChildProcess.h"

#include "core/base/Platform.h"
#include "core/process/ChildEnvironment.h"
#include "core/process/ForkServer.h"

#include <QCoreApplication>
#include <QLocalSocket>
#include <QProcess>

namespace recto {

ChildProcess::ChildProcess(const QString &command, const QString &temporaryFolder)
{
    if (const auto forked = ForkServer::startChild(command, temporaryFolder)) {
        auto socket = std::make_unique<QLocalSocket>();
        socket->setSocketDescriptor(forked->socket);
        m_channel = std::move(socket);
        m_forkedId = forked->id;
        return;
    }
    QProcessEnvironment environment = environmentWithoutSecrets();
    if (!temporaryFolder.isEmpty())
        environment.insert("TMPDIR", temporaryFolder);
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(environment);
    process->setStandardErrorFile(QProcess::nullDevice());
    process->start(QCoreApplication::applicationDirPath() + "/recto", {command});
    process->waitForStarted();
    m_channel = std::move(process);
}

ChildProcess::~ChildProcess()
{
    m_channel->disconnect();
    if (auto *process = qobject_cast<QProcess *>(m_channel.get())) {
        process->kill();
        process->waitForFinished();
    } else {
        ForkServer::endChild(m_forkedId);
    }
}

void ChildProcess::writeLine(const QByteArray &line)
{
    m_channel->write(line + '\n');
    m_channel->waitForBytesWritten(0);
}

bool ChildProcess::isRunning() const
{
    if (const auto *process = qobject_cast<QProcess *>(m_channel.get()))
        return process->state() == QProcess::Running;
    return qobject_cast<QLocalSocket *>(m_channel.get())->state() == QLocalSocket::ConnectedState;
}

QString ChildProcess::whyNotStarted() const
{
    const auto *process = qobject_cast<QProcess *>(m_channel.get());
    return process && process->error() == QProcess::FailedToStart ? process->errorString()
                                                                  : QString();
}

qint64 ChildProcess::memoryBytes() const
{
    const auto *process = qobject_cast<QProcess *>(m_channel.get());
    return platform::privateMemory(process ? process->processId() : m_forkedId);
}

} // namespace recto
