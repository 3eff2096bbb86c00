#pragma once

#include "core/model/LineCorrection.h"

namespace recto {

/// Where a box in an area's frame lies on the page as it is turned and straightened now.
QRect presentPlaceOf(const QRect &box, PictureArea area, const PageTransform &page,
                     QSize decodedSize);

/// The words of `text`, each in the box of the word that it replaces where that can be told.
TextLine retypedLine(const TextLine &line, const QString &text);

} // namespace recto
