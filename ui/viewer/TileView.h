#pragma once

#include "ui/viewer/TileCache.h"
#include "ui/viewer/TileLayer.h"

#include <QVariantAnimation>
#include <QWidget>

namespace recto::ui {

/// The other page of an opening.
struct FacingLayer {
    TileLayer layer;
    bool isOnLeft = false;
};

/// Pans and zooms over one IIIF image, and the one that faces it.
class TileView : public QWidget
{
    Q_OBJECT

public:
    TileView();

    /// An image of the same size as the last keeps the zoom and the place.
    void showImage(const TileLayer &layer, const std::optional<FacingLayer> &facing = {});
    void showNotice(const QString &text);

    /// Shown to the left of a wipe. It must have the image's size.
    void setComparison(const std::optional<TileLayer> &source);

    /// Images to fetch, as they would first be seen, once this one is whole.
    void setUpcoming(const QList<TileLayer> &layers);
    void setHighlights(const QList<QRect> &others, const QList<QRect> &current);
    void setShowsGrid(bool shows);
    void setSelectsRegion(bool selects);

    void zoomBy(double factor);
    void fit();
    void showActualSize();
    void turn();

    const Camera &camera() const { return m_camera; }
    const TileCache &tiles() const { return m_cache; }

    /// Whether an image is on screen with every tile that it needs.
    bool isSharp() const;

Q_SIGNALS:
    /// In screen pixels for each of the image's.
    void zoomChanged(double zoom);
    void regionSelected(const QString &url, const QRect &region);
    void pointClicked(QPointF inImage);

    /// An arrow key was pressed with nowhere to pan: -1 for left, 1 for right.
    void pushedSideways(int direction);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    enum class Drag { None, Pan, Wipe, Navigate, Select };

    Drag dragAt(QPointF point) const;
    bool showsNavigator() const;
    void glideTo(double zoom, QPointF anchor);
    void zoomNow(double zoom, QPointF anchor);
    void cameraMoved(bool isFitted = false);
    QStringList tilesInView() const;
    void requestTiles();
    double targetZoom() const;

    TileCache m_cache;
    std::optional<TileLayer> m_layer;
    std::optional<TileLayer> m_source;
    std::optional<TileLayer> m_facing;
    QList<TileLayer> m_upcoming;
    QString m_notice;
    Camera m_camera;
    bool m_isFitted = true;
    QVariantAnimation m_glide;
    QPointF m_glideAnchor;
    Drag m_drag = Drag::None;
    QPointF m_dragPoint;
    QPointF m_pressPoint;
    double m_wipe = 0.5;
    bool m_showsGrid = false;
    bool m_selectsRegion = false;
    QRect m_region;
    QList<QRect> m_highlights;
    QList<QRect> m_currentHighlights;
};

} // namespace recto::ui
