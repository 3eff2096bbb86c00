#pragma once

#include "core/iiif/ImageService.h"
#include "ui/viewer/Camera.h"

class QPainter;

namespace recto::ui {

class TileCache;

/// One image service as it is fetched and drawn.
struct TileLayer {
    iiif::ImageService service;
    QString revision;
    QString format = "jpg";

    /// The coarsest level with a pixel for each of the screen's.
    qsizetype levelFor(const Camera &camera, double pixelRatio) const;

    /// The URLs carry the revision as their fragment, which keys the cache and is not sent.
    QList<iiif::Tile> tilesIn(qsizetype level, const QRect &area) const;

    /// An overview first, then what is in view from the middle outwards.
    QStringList wantedFor(const Camera &camera, double pixelRatio) const;

    /// Draws what has arrived, with coarser tiles in place of what has not.
    void paint(QPainter &painter, const Camera &camera, const TileCache &cache) const;
};

} // namespace recto::ui
