#pragma once

#include "core/iiif/ImageRequest.h"

#include <QJsonObject>

namespace recto::iiif {

constexpr int tileSide = 512;

/// The level at which one tile holds the whole image.
int coarsestTileLevel(QSize image);

/// The whole-image sizes that come straight from a level and lie within the limits, smallest first.
QList<QSize> preferredSizes(QSize image, const ImageLimits &limits = {});

/// The sizes of a DLCS's thumbnails, smallest first.
QList<QSize> thumbnailSizes(QSize image);

QString imageContext(Dialect dialect);
QString profileUri(Dialect dialect);

/// The info.json of a level 2 service with every optional feature.
QJsonObject imageInfo(const QString &serviceUrl, QSize image, Dialect dialect,
                      const ImageLimits &limits = {});

/// The info.json of a version 3 service that has only these sizes and, perhaps, tiles.
QJsonObject levelZeroInfo(const QString &serviceUrl, QSize image, const QList<QSize> &sizes,
                          bool hasTiles);

} // namespace recto::iiif
