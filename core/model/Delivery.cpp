#include "core/model/Delivery.h"

#include "core/base/Json.h"

namespace recto {

QJsonObject Delivery::toJson() const
{
    QJsonObject json{{"roles", QJsonArray::fromStringList(roles)},
                     {"tags", QJsonArray::fromStringList(tags)}};
    if (maxUnauthorised)
        json["maxUnauthorised"] = *maxUnauthorised;
    return json;
}

Delivery Delivery::fromJson(const QJsonObject &json)
{
    Delivery delivery{jsonStrings(json["roles"]), jsonStrings(json["tags"])};
    if (json.contains("maxUnauthorised"))
        delivery.maxUnauthorised = json["maxUnauthorised"].toInt();
    return delivery;
}

} // namespace recto
