#pragma once

#include "core/base/Error.h"

#include <QRect>
#include <QStringList>

namespace recto::iiif {

/// Which spellings a request may use. Lenient is version 3 that also takes those of 2.
enum class Dialect { Version2, Version3, Lenient };

enum class Quality { Default, Color, Gray, Bitonal };

struct ImageLimits {
    int maxSide = 16'383; ///< The most that WebP holds.
    qint64 maxArea = 50'000'000;
};

/// The client asked for something malformed or impossible.
class BadRequest : public Error
{
public:
    using Error::Error;
};

/// An Image API request, worked out against one image.
struct ImageRequest {
    QRect region;
    QSize size;
    bool mirrored = false;
    double degrees = 0;
    Quality quality = Quality::Default;
    QString format;

    /// Takes the four decoded segments after the identifier. Allocates no pixels. Throws
    /// BadRequest.
    static ImageRequest parse(const QStringList &segments, QSize image, Dialect dialect,
                              const ImageLimits &limits = {});

    /// The one spelling of this request, as "region/size/rotation/quality.format".
    QString canonical(QSize image, Dialect dialect, const ImageLimits &limits = {}) const;
};

QStringList imageFormats();
QString mediaTypeOfFormat(const QString &format);

/// What `max` gives: the region's own size, or less if the limits say so.
QSize maxSizeOf(QSize region, const ImageLimits &limits = {});

} // namespace recto::iiif
