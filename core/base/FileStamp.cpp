#include "core/base/FileStamp.h"

#include <QDateTime>
#include <QFileInfo>

namespace recto {

QString stampOf(const QFileInfo &file)
{
    return QString("%1@%2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
}

std::optional<qint64> sizeInStamp(const QString &stamp)
{
    return stamp.contains('@') ? std::optional(stamp.section('@', 0, 0).toLongLong())
                               : std::nullopt;
}

QString stampOfOwnFile(const QString &sha256)
{
    return "sha256:" + sha256.left(16);
}

bool hasStamp(const QFileInfo &file, const QString &stamp)
{
    return file.exists() && (stamp.startsWith("sha256:") || stampOf(file) == stamp);
}

} // namespace recto
