#include "core/imaging/Transform.h"

namespace recto {

Transform::Transform(const PageTransform &wanted, QSize decodedSize)
    : m_size(decodedSize)
{
    for (const auto stepFor : {turnStep}) {
        if (const std::optional<TransformStep> step = stepFor(wanted, m_size)) {
            m_steps.append(*step);
            m_size = step->size;
        }
    }
}

VImage Transform::applyTo(VImage image) const
{
    for (const TransformStep &step : m_steps)
        image = step.applyTo(image);
    return image;
}

PageText Transform::applyTo(PageText text) const
{
    QTransform mapping;
    for (const TransformStep &step : m_steps)
        mapping *= step.mapping;
    for (TextLine &line : text) {
        for (Word &word : line)
            word.box = mapping.mapRect(QRectF(word.box)).toRect();
    }
    return text;
}

} // namespace recto
