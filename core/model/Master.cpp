#include "core/model/Master.h"

#include "core/base/Json.h"

namespace recto {

QJsonObject Master::toJson() const
{
    return {{"file", file},
            {"mediaType", mediaType},
            {"width", size.width()},
            {"height", size.height()},
            {"bytes", bytes},
            {"sha256", sha256},
            {"warnings", QJsonArray::fromStringList(warnings)},
            {"dpi", dpi},
            {"blank", isBlank}};
}

Master Master::fromJson(const QJsonObject &json)
{
    return {.file = json["file"].toString(),
            .mediaType = json["mediaType"].toString(),
            .size = {json["width"].toInt(), json["height"].toInt()},
            .bytes = json["bytes"].toInteger(),
            .sha256 = json["sha256"].toString(),
            .warnings = jsonStrings(json["warnings"]),
            .dpi = json["dpi"].toDouble(),
            .isBlank = json["blank"].toBool()};
}

} // namespace recto
