#include "core/model/PageTransform.h"

namespace recto {

QJsonObject toJson(const PageTransform &transform)
{
    QJsonObject json;
    if (transform.rotation != 0)
        json["turned"] = transform.rotation;
    return json;
}

PageTransform pageTransformFromJson(const QJsonObject &json)
{
    return {json["turned"].toInt()};
}

} // namespace recto
