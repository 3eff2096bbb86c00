#include "core/model/LineCorrection.h"

namespace recto {

QJsonArray toJson(const QList<LineCorrection> &corrections)
{
    QJsonArray json;
    for (const LineCorrection &correction : corrections) {
        QJsonArray replaced;
        for (const QRect &box : correction.replaced)
            replaced.append(QJsonArray{box.x(), box.y(), box.width(), box.height()});
        QJsonArray redactions;
        for (const PictureArea &area : correction.redactions)
            redactions.append(toJson(area));
        json.append(QJsonObject{{"area", toJson(correction.area)},
                                {"lines", toJson(PageText{correction.words})},
                                {"replaced", replaced},
                                {"replacedText", correction.replacedText},
                                {"repeat", correction.repeat},
                                {"redactions", redactions}});
    }
    return json;
}

QList<LineCorrection> lineCorrectionsFromJson(const QJsonArray &json)
{
    QList<LineCorrection> corrections;
    for (const QJsonValue each : json) {
        LineCorrection correction{.area = pictureAreaFromJson(each["area"]),
                                  .words = pageTextFromJson(each["lines"].toArray()).value(0),
                                  .replacedText = each["replacedText"].toString(),
                                  .repeat = each["repeat"].toInt()};
        for (const QJsonValue box : each["replaced"].toArray())
            correction.replaced.append(
                {box[0].toInt(), box[1].toInt(), box[2].toInt(), box[3].toInt()});
        for (const QJsonValue area : each["redactions"].toArray())
            correction.redactions.append(pictureAreaFromJson(area));
        corrections.append(correction);
    }
    return corrections;
}

} // namespace recto
