#include "core/model/PageTransform.h"

namespace recto {

QJsonObject toJson(const PageTransform &transform)
{
    const auto &[rotation] = transform; // A field that is forgotten here does not compile.
    QJsonObject json;
    if (rotation != 0)
        json["turned"] = rotation;
    return json;
}

PageTransform pageTransformFromJson(const QJsonObject &json)
{
    return {json["turned"].toInt()};
}

} // namespace recto
