#pragma once

#include "core/iiif/ImageRequest.h"
#include "core/iiif/Links.h"

namespace recto::site {

// A picture as the files of a level 0 image service.

iiif::ServiceLink tileServiceAt(const QString &url, QSize image);
QJsonObject tileInfoOf(const QString &url, QSize image);

/// Every image that a client may ask for, after the service's URL.
QStringList tilePathsOf(QSize image);

/// What one of those paths stands for.
iiif::ImageRequest tileRequestAt(const QString &path, QSize image);

} // namespace recto::site
