#include "core/base/Settings.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QLockFile>
#include <QStandardPaths>

namespace recto::settings {
namespace {

constexpr int settingsFormat = 1;

QJsonObject readAll()
{
    if (!QFile::exists(path()))
        return {{"format", settingsFormat}};
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(readFile(path()), &error);
    if (!document.isObject())
        throw Error(Tr::tr("%1 is damaged (%2 at byte %3). Mend or delete it.")
                        .arg(path(), error.errorString(), QString::number(error.offset)));
    if (document["format"].toInt() > settingsFormat)
        throw Error(Tr::tr("%1 was saved by a newer Recto. Update Recto to use it.").arg(path()));
    return document.object();
}

} // namespace

QString path()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) +
           "/recto/settings.json";
}

QJsonValue read(const QString &key)
{
    return readAll().value(key);
}

void write(const QString &key, const QJsonValue &value)
{
    makeFolder(QFileInfo(path()).path());
    QLockFile lock(path() + ".lock");
    lock.lock();
    QJsonObject all = readAll();
    all[key] = value;
    writeFile(path(), QJsonDocument(all).toJson());
}

} // namespace recto::settings
