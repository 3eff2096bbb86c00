#include "core/convert/Job.h"

namespace recto {

namespace {

QJsonValue masterAsJson(const std::optional<Master> &master)
{
    return master ? master->toJson() : QJsonValue();
}

std::optional<Master> masterIn(const QJsonValue &json)
{
    return json.isObject() ? std::optional(Master::fromJson(json.toObject())) : std::nullopt;
}

} // namespace

QJsonObject Job::toJson() const
{
    QJsonObject recipes;
    for (const auto &[stage, recipe] : stages.asKeyValueRange())
        recipes[stage] = recipe;
    return {{"request", request.toJson()},
            {"outputStem", outputStem},
            {"scratchFolder", scratchFolder},
            {"threads", threads},
            {"stages", recipes},
            {"keptMaster", masterAsJson(keptMaster)}};
}

Job Job::fromJson(const QJsonObject &json)
{
    Job job{PageRequest::fromJson(json["request"].toObject()), json["outputStem"].toString(),
            json["scratchFolder"].toString(), json["threads"].toInt(1)};
    for (const QString &stage : json["stages"].toObject().keys())
        job.stages.insert(stage, json["stages"][stage].toString());
    job.keptMaster = masterIn(json["keptMaster"]);
    return job;
}

QJsonObject JobResult::toJson() const
{
    QJsonObject results;
    for (const auto &[stage, result] : stages.asKeyValueRange())
        results[stage] = QJsonArray{result.recipe, result.summary, result.error};
    return {{"master", masterAsJson(master)},
            {"text", recto::toJson(text)},
            {"error", error},
            {"needsPassword", needsPassword},
            {"stages", results}};
}

JobResult JobResult::fromJson(const QJsonObject &json)
{
    JobResult result{masterIn(json["master"]), pageTextFromJson(json["text"].toArray()),
                     json["error"].toString(), json["needsPassword"].toBool()};
    for (const QString &stage : json["stages"].toObject().keys()) {
        const QJsonValue each = json["stages"][stage];
        result.stages.insert(stage, {each[0].toString(), each[1].toString(), each[2].toString()});
    }
    return result;
}

} // namespace recto
