#include "core/sources/PageRequest.h"

namespace recto {

PageRequest PageRequest::of(const Item &item, const Page &page, const QString &password)
{
    return {item.pathOf(page), page.stamp, page.frame, page.rotation, item.encoding, password};
}

QJsonObject PageRequest::toJson() const
{
    return {{"path", path},
            {"stamp", stamp},
            {"frame", frame},
            {"rotation", rotation},
            {"encoding", encoding.toJson()},
            {"password", password}};
}

PageRequest PageRequest::fromJson(const QJsonObject &json)
{
    return {json["path"].toString(),
            json["stamp"].toString(),
            json["frame"].toInt(),
            json["rotation"].toInt(),
            Encoding::fromJson(json["encoding"].toObject()),
            json["password"].toString()};
}

} // namespace recto
