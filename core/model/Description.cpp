#include "core/model/Description.h"

#include <QJsonArray>

namespace recto {

QJsonObject Description::toJson() const
{
    QJsonArray entries;
    for (const MetadataEntry &entry : metadata)
        entries.append(QJsonObject{{"label", entry.label}, {"value", entry.value}});
    return {{"label", label}, {"metadata", entries}};
}

Description Description::fromJson(const QJsonObject &json)
{
    Description description;
    description.label = json["label"].toString();
    for (const QJsonValue entry : json["metadata"].toArray())
        description.metadata.append({entry["label"].toString(), entry["value"].toString()});
    return description;
}

} // namespace recto
