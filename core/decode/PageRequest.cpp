#include "core/decode/PageRequest.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/sources/SourceFile.h"

#include <QDir>

namespace recto {

PageRequest PageRequest::of(const Item &item, const Page &page, const QString &password)
{
    return {item.pathOf(page),
            page.stamp,
            page.frame.value_or(0),
            page.transform(),
            item.encoding,
            password,
            item.keepsOriginal(page),
            page.mediaType,
            page.sidecars,
            item.obstacleTo(page),
            0,
            page.ocr.models};
}

QJsonObject PageRequest::toJson() const
{
    return {{"path", path},
            {"stamp", stamp},
            {"frame", frame},
            {"transform", recto::toJson(transform)},
            {"encoding", encoding.toJson()},
            {"password", password},
            {"keepsOriginal", keepsOriginal},
            {"mediaType", mediaType},
            {"sidecars", QJsonArray::fromStringList(sidecars)},
            {"damage", damage},
            {"ocrModels", ocrModels}};
}

PageRequest PageRequest::fromJson(const QJsonObject &json)
{
    return {json["path"].toString(),
            json["stamp"].toString(),
            json["frame"].toInt(),
            pageTransformFromJson(json["transform"].toObject()),
            Encoding::fromJson(json["encoding"].toObject()),
            json["password"].toString(),
            json["keepsOriginal"].toBool(),
            json["mediaType"].toString(),
            jsonStrings(json["sidecars"]),
            json["damage"].toString(),
            0,
            json["ocrModels"].toString()};
}

void PageRequest::requireUnchanged() const
{
    if (!QFile::exists(path))
        throw ReadError(path, qt_error_string(ENOENT));
    if (!hasStamp(QFileInfo(path), stamp))
        throw Error(
            Tr::tr("%1 has changed since it was added. Add it again to take the new version.")
                .arg(QDir::toNativeSeparators(path)));
}

} // namespace recto
