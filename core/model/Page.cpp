#include "core/model/Page.h"

#include "core/base/Json.h"

namespace recto {

QJsonObject toJson(const PageDecisions &decisions)
{
    QJsonObject json = toJson(static_cast<const PageTransform &>(decisions));
    json["excluded"] = decisions.excluded;
    json["overrides"] = toJson(decisions.overrides);
    if (const auto &[id, first, skipped] = decisions.run; id != 0)
        json["run"] = QJsonObject{{"id", id}, {"first", first}, {"skipped", skipped}};
    if (!decisions.ownLabel.isEmpty())
        json["label"] = decisions.ownLabel;
    for (const auto &[key, value] : {std::pair("whichHalf", int(decisions.whichHalf)),
                                     {"cropSetBy", int(decisions.cropSetBy)},
                                     {"slantSetBy", int(decisions.slantSetBy)},
                                     {"splitSetBy", int(decisions.splitSetBy)}}) {
        if (value != 0)
            json[key] = value;
    }
    if (!decisions.ocr.models.isEmpty())
        json["ocr"] = decisions.ocr.models;
    if (decisions.ocr.redoesText)
        json["redoesText"] = true;
    if (!decisions.corrections.isEmpty())
        json["corrections"] = toJson(decisions.corrections);
    if (!decisions.acceptedWarnings.isEmpty())
        json["accepted"] = QJsonArray::fromStringList(decisions.acceptedWarnings);
    if (decisions.needsRedactionCheck)
        json["needsRedactionCheck"] = true;
    return json;
}

PageDecisions pageDecisionsFromJson(const QJsonObject &json)
{
    const QJsonValue run = json["run"];
    return {pageTransformFromJson(json),
            json["excluded"].toBool(),
            fieldTextsFromJson(json["overrides"].toObject()),
            {run["id"].toInt(), run["first"].toString(), run["skipped"].toInt()},
            json["label"].toString(),
            Half(json["whichHalf"].toInt()),
            SetBy(json["cropSetBy"].toInt()),
            SetBy(json["slantSetBy"].toInt()),
            SetBy(json["splitSetBy"].toInt()),
            {json["ocr"].toString(), json["redoesText"].toBool()},
            lineCorrectionsFromJson(json["corrections"].toArray()),
            jsonStrings(json["accepted"]),
            json["needsRedactionCheck"].toBool()};
}

} // namespace recto
