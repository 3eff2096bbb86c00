#include "ui/viewer/Camera.h"

#include <algorithm>

namespace recto::ui {

Camera Camera::facing(QSizeF size) const
{
    const double scale = beside.height() / size.height();
    return {size, view, (centre - beside.topLeft()) / scale, zoom * scale, degrees};
}

QTransform Camera::toView() const
{
    return QTransform::fromTranslate(view.width() / 2, view.height() / 2)
        .rotate(degrees)
        .scale(zoom, zoom)
        .translate(-centre.x(), -centre.y());
}

QRect Camera::visibleArea() const
{
    return (toView().inverted().mapRect(QRectF({}, view)) & QRectF({}, image)).toAlignedRect();
}

double Camera::fittingZoom() const
{
    constexpr double margin = 0.97;
    const QSizeF turned = degrees % 180 == 0 ? bounds().size() : bounds().size().transposed();
    return std::max(
        1e-5, margin * std::min(view.width() / turned.width(), view.height() / turned.height()));
}

double Camera::limited(double wantedZoom) const
{
    return std::clamp(wantedZoom, std::min(0.25, fittingZoom() / 2), std::max(16.0, fittingZoom()));
}

void Camera::fit()
{
    zoom = fittingZoom();
    centre = bounds().center();
}

void Camera::zoomAbout(QPointF anchor, double newZoom)
{
    const QPointF held = toView().inverted().map(anchor);
    zoom = limited(newZoom);
    panBy(anchor - toView().map(held));
}

void Camera::panBy(QPointF viewDistance)
{
    const QPointF moved = centre - QTransform().rotate(-degrees).map(viewDistance) / zoom;
    centre = {std::clamp(moved.x(), bounds().left(), bounds().right()),
              std::clamp(moved.y(), 0.0, image.height())};
}

} // namespace recto::ui
