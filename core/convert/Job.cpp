#include "core/convert/Job.h"

namespace recto {

QJsonObject Job::toJson() const
{
    return {{"request", request.toJson()},
            {"outputStem", outputStem},
            {"scratchFolder", scratchFolder},
            {"threads", threads}};
}

Job Job::fromJson(const QJsonObject &json)
{
    return {PageRequest::fromJson(json["request"].toObject()), json["outputStem"].toString(),
            json["scratchFolder"].toString(), json["threads"].toInt(1)};
}

QJsonObject JobResult::toJson() const
{
    if (!master)
        return {{"error", error}, {"needsPassword", needsPassword}};
    return {{"master", master->toJson()}, {"text", recto::toJson(text)}};
}

JobResult JobResult::fromJson(const QJsonObject &json)
{
    if (!json.contains("master"))
        return {.error = json["error"].toString(), .needsPassword = json["needsPassword"].toBool()};
    return {Master::fromJson(json["master"].toObject()), pageTextFromJson(json["text"].toArray())};
}

} // namespace recto
