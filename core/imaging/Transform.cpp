#include "core/imaging/Transform.h"

namespace recto {

Transform::Transform(const PageTransform &wanted, QSize decodedSize)
    : m_size(decodedSize)
    , m_cuts(wanted.conceals() || wanted.slant != 0)
{
    for (const auto stepFor : {turnStep, straightenStep, cropStep, redactStep}) {
        if (const std::optional<TransformStep> step = stepFor(wanted, decodedSize)) {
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
    if (m_steps.isEmpty())
        return text;
    QTransform mapping;
    QList<QRect> hidden;
    for (const TransformStep &step : m_steps) {
        mapping *= step.mapping;
        hidden += step.hidden;
    }
    const QRect page({}, m_size);
    const auto isGone = [&](const Word &word) {
        constexpr double leastShown = 0.8;
        const QRect box(word.box.topLeft(), word.box.size().expandedTo({1, 1}));
        const QRect shown = box & page;
        return (m_cuts &&
                double(shown.width()) * shown.height() < leastShown * box.width() * box.height()) ||
               std::any_of(hidden.cbegin(), hidden.cend(),
                           [&box](const QRect &area) { return area.intersects(box); });
    };
    for (TextLine &line : text) {
        for (Word &word : line)
            word.box = mapping.mapRect(QRectF(word.box)).toRect();
        line.removeIf(isGone);
        for (Word &word : line)
            word.box = m_cuts ? word.box & page : word.box;
    }
    text.removeAll(TextLine());
    return text;
}

QTransform uprightMapping(const PageTransform &wanted, QSize decodedSize)
{
    return turnStep(wanted, decodedSize).value_or(TransformStep()).mapping *
           straightenStep(wanted, decodedSize).value_or(TransformStep()).mapping;
}

} // namespace recto
