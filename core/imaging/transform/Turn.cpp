#include "core/imaging/Orientation.h"
#include "core/imaging/Transform.h"

#include <QImage>

namespace recto {

std::optional<TransformStep> turnStep(const PageTransform &wanted, QSize size)
{
    const int degrees = wanted.rotation;
    if (degrees == 0)
        return std::nullopt;
    return TransformStep{
        degrees == 180 ? size : size.transposed(),
        QImage::trueMatrix(QTransform().rotate(degrees), size.width(), size.height()),
        [degrees](const VImage &image) {
            return Orientation{false, degrees}.applyTo(image);
        }};
}

} // namespace recto
