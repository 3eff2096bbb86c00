#pragma once

#include "core/imaging/Vips.h"
#include "core/model/PageText.h"
#include "core/model/PageTransform.h"

#include <QTransform>

#include <functional>

namespace recto {

/// One edit of a picture of a given size.
struct TransformStep {
    QSize size;         ///< Afterwards.
    QTransform mapping; ///< From where things were to where they are.
    std::function<VImage(const VImage &)> applyTo;
};

// A file in transform/ for each. Nothing if the curator did not ask for it.
std::optional<TransformStep> turnStep(const PageTransform &wanted, QSize size);

/// Takes a decoded page to its master's geometry. Pixels and words go through the same steps, so
/// they cannot disagree.
class Transform
{
public:
    Transform(const PageTransform &wanted, QSize decodedSize);

    QSize size() const { return m_size; }
    VImage applyTo(VImage image) const;
    PageText applyTo(PageText text) const;

private:
    QList<TransformStep> m_steps;
    QSize m_size;
};

} // namespace recto
