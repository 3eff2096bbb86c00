#include "core/base/Log.h"

#include "core/base/Platform.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <mutex>

namespace recto {
namespace {

std::mutex logMutex;
qint64 mostLogBytes = 0;
QtMessageHandler earlierHandler = nullptr;

void appendToLog(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    if (earlierHandler && type != QtInfoMsg)
        earlierHandler(type, context, message);
    const std::scoped_lock lock(logMutex);
    QFile file(logPath());
    if (file.size() >= mostLogBytes)
        platform::replaceFile(logPath(), logPath() + ".1");
    if (file.open(QIODevice::Append))
        file.write(
            (QDateTime::currentDateTime().toString(Qt::ISODate) + ' ' + message.simplified() + '\n')
                .toUtf8());
}

} // namespace

QString logPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/recto/recto.log";
}

void startLog(qint64 mostBytes)
{
    QDir().mkpath(QFileInfo(logPath()).path());
    mostLogBytes = mostBytes;
    if (const QtMessageHandler earlier = qInstallMessageHandler(appendToLog);
        earlier != appendToLog)
        earlierHandler = earlier;
    qInfo("Recto " RECTO_VERSION " started");
}

} // namespace recto
