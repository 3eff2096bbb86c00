#include "tests/support/Desk.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/convert/Converter.h"
#include "core/sources/Import.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QTest>

namespace recto::test {
namespace {

Run outcomeOf(QProcess &process)
{
    process.waitForFinished(300'000);
    const int status =
        process.exitStatus() == QProcess::NormalExit && process.error() == QProcess::UnknownError
            ? process.exitCode()
            : -1;
    return {status, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

QJsonObject Run::json() const
{
    return jsonObject(out.toUtf8());
}

QJsonArray Run::assets() const
{
    return json().value("items")[0]["assets"].toArray();
}

Run runProgram(const QString &program, const QStringList &arguments, const QByteArray &input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    return outcomeOf(process);
}

QStringList column(const QJsonArray &objects, const QString &key)
{
    QStringList values;
    for (const QJsonValue object : objects)
        values.append(object[key].toVariant().toString());
    return values;
}

Workspace &Desk::workspace()
{
    if (!m_workspace)
        m_workspace = std::make_unique<Workspace>(workspaceFolder());
    return *m_workspace;
}

Item Desk::add(const QString &source, const std::function<void(Item &)> &adjust,
               const QString &password)
{
    const ImportOutcome outcome =
        importPath(workspace(), source, {password, adjust}).outcomes.first();
    if (!outcome.succeeded())
        throw Error(outcome.error);
    return converted(outcome.item, password);
}

Item Desk::edit(ItemKey key, const std::function<void(Item &)> &change)
{
    return converted(workspace().edit(key, change), {});
}

Item Desk::converted(const Item &item, const QString &password)
{
    Converter converter(workspaceFolder());
    converter.schedule(item.key, {{item.origin, password}});
    if (!QTest::qWaitFor([&converter] { return converter.progress().isIdle(); }, 300'000))
        throw Error("conversion did not end");
    return workspace().item(item.key).value();
}

Master Desk::masterOf(const QString &source, const std::function<void(Item &)> &adjust)
{
    const Asset asset = assetsOf(add(source, adjust)).first();
    if (!asset.master)
        throw Error(asset.error);
    return *asset.master;
}

std::unique_ptr<QProcess> Desk::start(const QStringList &arguments) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("QT_QPA_PLATFORM");
    environment.remove("DISPLAY");
    environment.remove("WAYLAND_DISPLAY");
    for (auto variable = variables.begin(); variable != variables.end(); ++variable)
        environment.insert(variable.key(), variable.value());
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(environment);
    process->setWorkingDirectory(m_folder.path());
    process->start(rectoProgram(), arguments + QStringList{"--workspace", workspaceFolder()});
    process->waitForStarted();
    return process;
}

Run Desk::recto(const QStringList &arguments) const
{
    return outcomeOf(*start(arguments));
}

std::function<void(Item &)> inFormat(MasterFormat format)
{
    return [format](Item &item) { item.encoding.format = format; };
}

QString rectoProgram()
{
    return QCoreApplication::applicationDirPath() + "/recto";
}

QStringList idsIn(const Item &item)
{
    QStringList ids;
    for (const Asset &asset : assetsOf(item))
        ids.append(asset.id());
    return ids;
}

QStringList filesUnder(const QString &folder)
{
    QStringList files;
    for (QDirIterator file(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         file.hasNext();)
        files.append(QDir(folder).relativeFilePath(file.next()));
    files.sort();
    return files;
}

QList<qint64> childrenOf(qint64 processId)
{
    QList<qint64> children;
    for (const QString &name : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        QFile status("/proc/" + name + "/stat");
        const QStringList fields = status.open(QIODevice::ReadOnly)
                                       ? QString(status.readAll()).section(") ", -1).split(' ')
                                       : QStringList();
        if (fields.value(1).toLongLong() == processId && fields.value(0) != "Z")
            children << name.toLongLong() << childrenOf(name.toLongLong());
    }
    return children;
}

} // namespace recto::test
