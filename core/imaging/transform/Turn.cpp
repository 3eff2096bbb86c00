#include "core/imaging/Orientation.h"
#include "core/imaging/Transform.h"

#include <QImage>

namespace recto {

std::optional<TransformStep> turnStep(const PageTransform &wanted, QSize decodedSize)
{
    const int degrees = wanted.rotation;
    if (degrees == 0)
        return std::nullopt;
    return TransformStep{
        turnedSize(decodedSize, degrees),
        QImage::trueMatrix(QTransform().rotate(degrees), decodedSize.width(), decodedSize.height()),
        [degrees](const VImage &image) {
            return Orientation{false, degrees}.applyTo(image);
        }};
}

} // namespace recto
