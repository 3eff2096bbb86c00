#include "core/model/PageTransform.h"

namespace recto {

QJsonArray toJson(const PictureArea &area)
{
    const auto &[rect, frame, rotation, slant] = area;
    return {rect.x(),      rect.y(),       rect.width(), rect.height(),
            frame.width(), frame.height(), rotation,     slant};
}

PictureArea pictureAreaFromJson(const QJsonValue &json)
{
    return {{json[0].toInt(), json[1].toInt(), json[2].toInt(), json[3].toInt()},
            {json[4].toInt(), json[5].toInt()},
            json[6].toInt(),
            json[7].toDouble()};
}

QSize turnedSize(QSize decodedSize, int rotation)
{
    return rotation % 180 == 0 ? decodedSize : decodedSize.transposed();
}

QRectF PictureArea::on(QSize decodedSize, int presentRotation) const
{
    QSizeF size = turnedSize(decodedSize, rotation);
    const QSizeF drawn = frame.isEmpty() ? size : frame;
    const double across = size.width() / drawn.width();
    const double down = size.height() / drawn.height();
    QRectF area(rect.x() * across, rect.y() * down, rect.width() * across, rect.height() * down);
    for (int turn = (presentRotation - rotation + 360) % 360; turn > 0; turn -= 90) {
        area = {size.height() - area.bottom(), area.left(), area.height(), area.width()};
        size.transpose();
    }
    return area;
}

QRect PageTransform::keptRect(QSize decodedSize) const
{
    QRect kept({}, turnedSize(decodedSize, rotation));
    for (const std::optional<PictureArea> &area : {half, crop}) {
        // Each edge is rounded by itself, so that two halves meet exactly.
        if (const QRectF exact = area.value_or(PictureArea()).on(decodedSize, rotation); area)
            kept &= QRect(exact.topLeft().toPoint(), exact.bottomRight().toPoint() - QPoint(1, 1));
    }
    return kept;
}

QJsonObject toJson(const PageTransform &transform)
{
    // A field that is forgotten here does not compile.
    const auto &[rotation, slant, half, crop, redactions] = transform;
    QJsonObject json;
    if (rotation != 0)
        json["turned"] = rotation;
    if (slant != 0)
        json["slant"] = slant;
    if (half)
        json["half"] = toJson(*half);
    if (crop)
        json["crop"] = toJson(*crop);
    QJsonArray boxes;
    for (const PictureArea &area : redactions)
        boxes.append(toJson(area));
    if (!boxes.isEmpty())
        json["redactions"] = boxes;
    return json;
}

PageTransform pageTransformFromJson(const QJsonObject &json)
{
    PageTransform transform{json["turned"].toInt(), json["slant"].toDouble()};
    if (json.contains("half"))
        transform.half = pictureAreaFromJson(json["half"]);
    if (json.contains("crop"))
        transform.crop = pictureAreaFromJson(json["crop"]);
    for (const QJsonValue area : json["redactions"].toArray())
        transform.redactions.append(pictureAreaFromJson(area));
    return transform;
}

} // namespace recto
