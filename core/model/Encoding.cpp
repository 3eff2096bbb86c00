#include "core/model/Encoding.h"

namespace recto {

const MasterFormatInfo &infoOf(MasterFormat format)
{
    return masterFormats.at(size_t(format));
}

std::optional<MasterFormat> masterFormatNamed(const QString &name)
{
    for (const MasterFormatInfo &info : masterFormats) {
        if (name == info.name)
            return info.format;
    }
    return std::nullopt;
}

QJsonObject Encoding::toJson() const
{
    return {{"format", infoOf(format).name},
            {"dpi", dpi ? QJsonValue(*dpi) : QJsonValue("auto")},
            {"box", box == PageBox::Media ? "media" : "crop"}};
}

Encoding Encoding::fromJson(const QJsonObject &json)
{
    Encoding encoding;
    encoding.format = masterFormatNamed(json["format"].toString()).value_or(encoding.format);
    if (json["dpi"].isDouble())
        encoding.dpi = json["dpi"].toInt();
    if (json["box"] == "media")
        encoding.box = PageBox::Media;
    return encoding;
}

} // namespace recto
