#include "core/imaging/Transform.h"

namespace recto {

QRect coveredBy(const PictureArea &redaction, const PageTransform &wanted, QSize decodedSize)
{
    const QRectF drawn = redaction.on(decodedSize, wanted.rotation);
    const std::optional<TransformStep> since =
        straightenStep({wanted.rotation, wanted.slant - redaction.slant}, decodedSize);
    // Resampling spreads each pixel over its neighbours.
    constexpr int spread = 2;
    return since ? since->mapping.mapRect(drawn).toAlignedRect().adjusted(-spread, -spread, spread,
                                                                          spread)
                 : drawn.toAlignedRect();
}

std::optional<TransformStep> redactStep(const PageTransform &wanted, QSize decodedSize)
{
    if (wanted.redactions.isEmpty())
        return std::nullopt;
    const QRect kept = wanted.keptRect(decodedSize);
    QList<QRect> boxes;
    for (const PictureArea &area : wanted.redactions)
        boxes.append(coveredBy(area, wanted, decodedSize).translated(-kept.topLeft()));
    const auto blackOut = [boxes](VImage image) {
        for (const QRect &box : boxes) {
            if (const QRect within = box & QRect({}, sizeOf(image)); !within.isEmpty())
                image = image.insert(VImage::black(within.width(), within.height(),
                                                   VImage::option()->set("bands", image.bands())),
                                     within.x(), within.y());
        }
        return image;
    };
    return TransformStep{kept.size(), {}, blackOut, boxes};
}

} // namespace recto
