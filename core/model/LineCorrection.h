#pragma once

#include "core/model/PageText.h"
#include "core/model/PageTransform.h"

namespace recto {

/// A line as the curator typed it. It is tied to a place on the page and not to the words that were
/// there, so it outlasts another crop, turn or OCR run.
struct LineCorrection {
    PictureArea area;      ///< Its rectangle is empty if the line has no place, as in plain text.
    TextLine words;        ///< In the area's frame. None if the line is deleted.
    QList<QRect> replaced; ///< There too, the boxes of the words that it stands in for.

    // A line without a place is known by what it read, and by how many before it read the same.
    QString replacedText;
    int repeat = 0;

    QList<PictureArea> redactions; ///< Those that the curator saw while typing.

    bool hasPlace() const { return !area.rect.isEmpty(); }

    bool operator==(const LineCorrection &) const = default;
};

QJsonArray toJson(const QList<LineCorrection> &corrections);
QList<LineCorrection> lineCorrectionsFromJson(const QJsonArray &json);

} // namespace recto
