#pragma once

#include "ui/viewer/TileLayer.h"

/// What a tile view draws over its image.
namespace recto::ui::overlays {

/// Crosses out the tiles that failed, and outlines all of them if `showsGrid`.
void paintTileMarks(QPainter &painter, const Camera &camera, const TileLayer &layer,
                    const TileCache &cache, bool showsGrid);

void paintHighlights(QPainter &painter, const Camera &camera, const QList<QRect> &boxes,
                     bool isCurrent);
void paintSelection(QPainter &painter, const Camera &camera, const QRect &region);
void paintWipe(QPainter &painter, const Camera &camera, double x);

/// The camera of the small overview in the corner, and where that stands in the view.
std::pair<Camera, QRect> navigatorOf(const Camera &camera);
void paintNavigator(QPainter &painter, const Camera &camera, const TileLayer &layer,
                    const TileCache &cache);

} // namespace recto::ui::overlays
