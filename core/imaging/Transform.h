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
    QList<QRect> hidden; ///< Afterwards. A word that touches one is dropped.
};

// A file in transform/ for each, in their order. Nothing if the curator did not ask for it.
std::optional<TransformStep> turnStep(const PageTransform &wanted, QSize decodedSize);
std::optional<TransformStep> straightenStep(const PageTransform &wanted, QSize decodedSize);
std::optional<TransformStep> cropStep(const PageTransform &wanted, QSize decodedSize);
std::optional<TransformStep> redactStep(const PageTransform &wanted, QSize decodedSize);

/// From the decoded page to the turned and straightened one, before any crop.
QTransform uprightMapping(const PageTransform &wanted, QSize decodedSize);

/// What a redaction covers there.
QRect coveredBy(const PictureArea &redaction, const PageTransform &wanted, QSize decodedSize);

/// Takes a decoded page to its master's geometry. Pixels and words go through the same steps, so
/// they cannot disagree.
class Transform
{
public:
    /// Throws Error if nothing would be left of the page.
    Transform(const PageTransform &wanted, QSize decodedSize);

    QSize size() const { return m_size; }
    VImage applyTo(VImage image) const;

    /// Without the words that are cropped away or redacted.
    PageText applyTo(PageText text) const;

private:
    QList<TransformStep> m_steps;
    QSize m_size;
    bool m_cuts;
};

} // namespace recto
