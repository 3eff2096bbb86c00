#include "core/model/Page.h"

namespace recto {

QJsonObject toJson(const PageDecisions &decisions)
{
    QJsonObject json = toJson(static_cast<const PageTransform &>(decisions));
    json["excluded"] = decisions.excluded;
    json["overrides"] = toJson(decisions.overrides);
    return json;
}

PageDecisions pageDecisionsFromJson(const QJsonObject &json)
{
    return {pageTransformFromJson(json), json["excluded"].toBool(),
            fieldTextsFromJson(json["overrides"].toObject())};
}

} // namespace recto
