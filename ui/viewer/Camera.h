#pragma once

#include <QTransform>

namespace recto::ui {

/// Which part of an image a view shows.
struct Camera {
    QSizeF image;
    QSizeF view;
    QPointF centre;  ///< In the image.
    double zoom = 1; ///< The view's units for each of the image's pixels.
    int degrees = 0; ///< A multiple of 90.
    QRectF beside;   ///< Where the facing page lies, in the image's pixels; null if there is none.

    /// The same view of the facing page, which has this size in its own pixels.
    Camera facing(QSizeF size) const;
    QRectF bounds() const { return QRectF({}, image) | beside; }

    QTransform toView() const;
    QRect visibleArea() const;
    double fittingZoom() const;
    double limited(double wantedZoom) const;

    void fit();

    /// Keeps what is under `anchor`, a point in the view, where it is.
    void zoomAbout(QPointF anchor, double newZoom);
    void panBy(QPointF viewDistance);
};

} // namespace recto::ui
