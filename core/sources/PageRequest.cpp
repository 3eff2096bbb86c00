#include "core/sources/PageRequest.h"

namespace recto {

PageRequest PageRequest::of(const Item &item, const Page &page, const QString &password)
{
    return {item.pathOf(page), page.stamp, page.frame.value_or(0),  page.rotation,
            item.encoding,     password,   item.keepsOriginal(page)};
}

QJsonObject PageRequest::toJson() const
{
    return {{"path", path},
            {"stamp", stamp},
            {"frame", frame},
            {"rotation", rotation},
            {"encoding", encoding.toJson()},
            {"password", password},
            {"keepsOriginal", keepsOriginal}};
}

PageRequest PageRequest::fromJson(const QJsonObject &json)
{
    return {json["path"].toString(),
            json["stamp"].toString(),
            json["frame"].toInt(),
            json["rotation"].toInt(),
            Encoding::fromJson(json["encoding"].toObject()),
            json["password"].toString(),
            json["keepsOriginal"].toBool()};
}

} // namespace recto
