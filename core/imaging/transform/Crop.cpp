#include "core/base/Tr.h"
#include "core/imaging/Transform.h"

namespace recto {

std::optional<TransformStep> cropStep(const PageTransform &wanted, QSize decodedSize)
{
    if (!wanted.half && !wanted.crop)
        return std::nullopt;
    const QRect kept = wanted.keptRect(decodedSize);
    if (kept.isEmpty())
        throw Error(Tr::tr("its crop lies outside its %1 × %2 pixels")
                        .arg(decodedSize.width())
                        .arg(decodedSize.height()));
    return TransformStep{kept.size(), QTransform::fromTranslate(-kept.x(), -kept.y()),
                         [kept](const VImage &image) {
                             return image.crop(kept.x(), kept.y(), kept.width(), kept.height());
                         }};
}

} // namespace recto
