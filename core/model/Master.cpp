#include "core/model/Master.h"

#include "core/base/Json.h"

namespace recto {
namespace {

QSize sizeIn(const QJsonValue &json)
{
    return {json["width"].toInt(), json["height"].toInt()};
}

} // namespace

QStringList Master::files() const
{
    if (file.isEmpty())
        return {};
    return {file, derivativeFolder(), preview.value_or(Picture()).file};
}

QJsonObject Master::toJson() const
{
    QJsonObject json{{"file", file},
                     {"mediaType", mediaType},
                     {"bytes", bytes},
                     {"sha256", sha256},
                     {"warnings", QJsonArray::fromStringList(warnings)}};
    if (!size.isEmpty()) {
        json["width"] = size.width();
        json["height"] = size.height();
    }
    if (dpi > 0)
        json["dpi"] = dpi;
    if (duration > 0)
        json["duration"] = duration;
    if (isBlank)
        json["blank"] = true;
    if (isBitonal)
        json["bitonal"] = true;
    if (isOriginal)
        json["original"] = true;
    if (preview) {
        json["preview"] = QJsonObject{{"file", preview->file},
                                      {"width", preview->size.width()},
                                      {"height", preview->size.height()}};
    }
    if (decodedSize.isValid() && decodedSize != size)
        json["decoded"] =
            QJsonObject{{"width", decodedSize.width()}, {"height", decodedSize.height()}};
    if (!fingerprint.isEmpty())
        json["fingerprint"] = fingerprint;
    if (crop.isValid())
        json["crop"] = QJsonArray{crop.x(), crop.y(), crop.width(), crop.height()};
    return json;
}

Master Master::fromJson(const QJsonObject &json)
{
    Master master{.file = json["file"].toString(),
                  .mediaType = json["mediaType"].toString(),
                  .size = sizeIn(json),
                  .bytes = json["bytes"].toInteger(),
                  .sha256 = json["sha256"].toString(),
                  .warnings = jsonStrings(json["warnings"]),
                  .dpi = json["dpi"].toDouble(),
                  .duration = json["duration"].toDouble(),
                  .isBlank = json["blank"].toBool(),
                  .isOriginal = json["original"].toBool(),
                  .decodedSize = sizeIn(json.contains("decoded") ? json["decoded"] : json),
                  .fingerprint = json["fingerprint"].toString(),
                  .isBitonal = json["bitonal"].toBool()};
    if (const QJsonValue crop = json["crop"]; crop.isArray())
        master.crop = {crop[0].toInt(), crop[1].toInt(), crop[2].toInt(), crop[3].toInt()};
    if (const QJsonValue preview = json["preview"]; preview.isObject())
        master.preview = Picture{preview["file"].toString(), sizeIn(preview)};
    return master;
}

} // namespace recto
