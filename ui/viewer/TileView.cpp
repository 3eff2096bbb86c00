#include "ui/viewer/TileView.h"

#include "ui/viewer/Overlays.h"

#include <QGestureEvent>
#include <QPainter>

namespace recto::ui {

TileView::TileView()
{
    setObjectName("tileView");
    setAccessibleName(tr("Page image"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 150);
    grabGesture(Qt::PinchGesture);
    m_glide.setDuration(160);
    m_glide.setEasingCurve(QEasingCurve::OutCubic);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this](const QVariant &logZoom) {
        if (m_glide.state() == QAbstractAnimation::Running)
            zoomNow(std::exp(logZoom.toDouble()), m_glideAnchor);
    });
    connect(&m_cache, &TileCache::changed, this, qOverload<>(&QWidget::update));
}

void TileView::showImage(const TileLayer &layer, const std::optional<FacingLayer> &facing)
{
    const QSizeF size = layer.service.size();
    QRectF beside;
    m_facing.reset();
    if (facing && !facing->layer.service.size().isEmpty()) {
        m_facing = facing->layer;
        const QSizeF other = facing->layer.service.size();
        const double width = other.width() * size.height() / other.height();
        beside = {facing->isOnLeft ? -width : size.width(), 0, width, size.height()};
    }
    const bool keepsPlace = !m_isFitted && m_camera.image == size && m_camera.beside == beside;
    m_camera.beside = beside;
    m_layer = layer;
    m_source.reset();
    m_region = {};
    m_cache.forgetFailures();
    m_camera.image = layer.service.size();
    if (keepsPlace)
        cameraMoved();
    else
        fit();
}

void TileView::showNotice(const QString &text)
{
    m_layer.reset();
    m_notice = text;
    m_cache.want({});
    update();
}

void TileView::setComparison(const std::optional<TileLayer> &source)
{
    m_source = source;
    // JPEG tiles would add a loss of their own to both sides.
    for (std::optional<TileLayer> *layer : {&m_layer, &m_source}) {
        if (*layer)
            (*layer)->format = source ? "png" : "jpg";
    }
    update();
}

void TileView::setUpcoming(const QList<TileLayer> &layers)
{
    m_upcoming = layers;
    update();
}

void TileView::setHighlights(const QList<QRect> &others, const QList<QRect> &current)
{
    m_highlights = others;
    m_currentHighlights = current;
    if (m_layer && !m_isFitted && !current.isEmpty() &&
        !m_camera.visibleArea().contains(current.first())) {
        m_camera.centre = current.first().center();
        cameraMoved();
    }
    update();
}

void TileView::setShowsGrid(bool shows)
{
    m_showsGrid = shows;
    update();
}

void TileView::setSelectsRegion(bool selects)
{
    m_selectsRegion = selects;
    m_region = {};
    update();
}

double TileView::targetZoom() const
{
    return m_glide.state() == QAbstractAnimation::Running ? std::exp(m_glide.endValue().toDouble())
                                                          : m_camera.zoom;
}

void TileView::zoomBy(double factor)
{
    glideTo(targetZoom() * factor, QRectF(rect()).center());
}

void TileView::showActualSize()
{
    glideTo(1 / devicePixelRatio(), QRectF(rect()).center());
}

void TileView::fit()
{
    if (!m_layer)
        return;
    m_glide.stop();
    m_camera.fit();
    cameraMoved(true);
}

void TileView::turn()
{
    m_camera.degrees = (m_camera.degrees + 90) % 360;
    if (m_isFitted)
        fit();
    update();
}

void TileView::glideTo(double zoom, QPointF anchor)
{
    if (!m_layer)
        return;
    m_glide.stop();
    m_glideAnchor = anchor;
    m_glide.setStartValue(std::log(m_camera.zoom));
    m_glide.setEndValue(std::log(m_camera.limited(zoom)));
    m_glide.start();
}

void TileView::zoomNow(double zoom, QPointF anchor)
{
    if (!m_layer)
        return;
    m_camera.zoomAbout(anchor, zoom);
    cameraMoved();
}

void TileView::cameraMoved(bool isFitted)
{
    m_isFitted = isFitted;
    Q_EMIT zoomChanged(m_camera.zoom * devicePixelRatio());
    update();
}

bool TileView::isSharp() const
{
    if (!m_layer || m_glide.state() == QAbstractAnimation::Running)
        return false;
    const QStringList urls = tilesInView();
    return std::all_of(urls.begin(), urls.end(),
                       [this](const QString &url) { return m_cache.find(url); });
}

QStringList TileView::tilesInView() const
{
    QStringList urls = m_layer.value().wantedFor(m_camera, devicePixelRatio());
    if (m_source)
        urls += m_source->wantedFor(m_camera, devicePixelRatio());
    if (m_facing)
        urls += m_facing->wantedFor(m_camera.facing(m_facing->service.size()), devicePixelRatio());
    return urls;
}

void TileView::requestTiles()
{
    QStringList urls = tilesInView();
    for (const TileLayer &layer : isSharp() ? m_upcoming : QList<TileLayer>()) {
        Camera first = m_camera;
        first.image = layer.service.size();
        if (m_isFitted || first.image != m_camera.image)
            first.fit();
        urls += layer.wantedFor(first, devicePixelRatio());
    }
    m_cache.want(urls);
}

bool TileView::showsNavigator() const
{
    return m_layer && m_camera.visibleArea().size() != m_layer->service.size();
}

void TileView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(0x2b, 0x2d, 0x30));
    if (!m_layer) {
        painter.setPen(QColor(0xd8, 0xd8, 0xd8));
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_notice);
        return;
    }
    requestTiles();
    m_layer->paint(painter, m_camera, m_cache);
    if (m_facing) {
        const Camera other = m_camera.facing(m_facing->service.size());
        m_facing->paint(painter, other, m_cache);
        overlays::paintTileMarks(painter, other, *m_facing, m_cache, m_showsGrid);
    }
    if (m_source) {
        const QRect left(0, 0, qRound(m_wipe * width()), height());
        painter.setClipRect(left);
        // Until the source arrives its side stays empty, or the master would pass for it.
        painter.fillRect(left, QColor(0x2b, 0x2d, 0x30));
        m_source->paint(painter, m_camera, m_cache);
        overlays::paintTileMarks(painter, m_camera, *m_source, m_cache, false);
        painter.setClipping(false);
        overlays::paintWipe(painter, m_camera, left.width());
    }
    overlays::paintTileMarks(painter, m_camera, *m_layer, m_cache, m_showsGrid);
    overlays::paintHighlights(painter, m_camera, m_highlights, false);
    overlays::paintHighlights(painter, m_camera, m_currentHighlights, true);
    if (!m_region.isEmpty())
        overlays::paintSelection(painter, m_camera, m_region);
    if (showsNavigator())
        overlays::paintNavigator(painter, m_camera, *m_layer, m_cache);
}

void TileView::resizeEvent(QResizeEvent *)
{
    m_camera.view = size();
    if (m_isFitted)
        fit();
}

bool TileView::event(QEvent *event)
{
    if (event->type() == QEvent::NativeGesture) {
        const auto *gesture = static_cast<QNativeGestureEvent *>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomNow(m_camera.zoom * (1 + gesture->value()), gesture->position());
        return true;
    }
    if (event->type() == QEvent::Gesture) {
        if (const auto *pinch = static_cast<QPinchGesture *>(
                static_cast<QGestureEvent *>(event)->gesture(Qt::PinchGesture)))
            zoomNow(m_camera.zoom * pinch->scaleFactor(), mapFromGlobal(pinch->centerPoint()));
        return true;
    }
    return QWidget::event(event);
}

void TileView::wheelEvent(QWheelEvent *event)
{
    constexpr double notchesToDouble = 2.5;
    glideTo(targetZoom() * std::exp2(event->angleDelta().y() / 120.0 / notchesToDouble),
            event->position());
}

void TileView::keyPressEvent(QKeyEvent *event)
{
    static const QHash<int, QPointF> directions{{Qt::Key_Left, {1, 0}},
                                                {Qt::Key_Right, {-1, 0}},
                                                {Qt::Key_Up, {0, 1}},
                                                {Qt::Key_Down, {0, -1}}};
    if (const QPointF way = directions.value(event->key());
        way.x() != 0 && (m_isFitted || !m_layer)) {
        Q_EMIT pushedSideways(-int(way.x()));
        return;
    }
    if (!m_layer || !directions.contains(event->key())) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_camera.panBy(directions[event->key()] * std::min(width(), height()) / 6);
    cameraMoved();
}

TileView::Drag TileView::dragAt(QPointF point) const
{
    if (!m_layer)
        return Drag::None;
    if (showsNavigator() && overlays::navigatorOf(m_camera).second.contains(point.toPoint()))
        return Drag::Navigate;
    if (m_source && std::abs(point.x() - m_wipe * width()) < 10)
        return Drag::Wipe;
    return m_selectsRegion ? Drag::Select : Drag::Pan;
}

void TileView::mousePressEvent(QMouseEvent *event)
{
    m_drag = event->button() == Qt::LeftButton ? dragAt(event->position()) : Drag::None;
    m_dragPoint = m_pressPoint = event->position();
    if (m_drag == Drag::Navigate)
        mouseMoveEvent(event);
}

void TileView::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF point = event->position();
    switch (m_drag) {
    case Drag::Pan:
        m_camera.panBy(point - std::exchange(m_dragPoint, point));
        cameraMoved();
        break;
    case Drag::Navigate: {
        const auto [small, frame] = overlays::navigatorOf(m_camera);
        m_camera.centre = small.toView().inverted().map(point - frame.topLeft());
        m_camera.panBy({});
        cameraMoved();
        break;
    }
    case Drag::Wipe:
        m_wipe = std::clamp(point.x() / width(), 0.01, 0.99);
        break;
    case Drag::Select:
        m_region = (m_camera.toView().inverted().mapRect(QRectF(m_dragPoint, point).normalized()) &
                    QRectF({}, m_camera.image))
                       .toRect();
        break;
    case Drag::None:
        constexpr std::array cursors{Qt::ArrowCursor, Qt::OpenHandCursor, Qt::SplitHCursor,
                                     Qt::PointingHandCursor, Qt::CrossCursor};
        setCursor(cursors.at(size_t(dragAt(point))));
        return;
    }
    update();
}

void TileView::mouseReleaseEvent(QMouseEvent *event)
{
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (drag == Drag::Select && m_layer && !m_region.isEmpty())
        Q_EMIT regionSelected(m_layer->service.regionUrl(m_region), m_region);
    else if (drag == Drag::Pan && (event->position() - m_pressPoint).manhattanLength() < 4)
        Q_EMIT pointClicked(m_camera.toView().inverted().map(event->position()));
}

void TileView::mouseDoubleClickEvent(QMouseEvent *event)
{
    glideTo(targetZoom() * 2, event->position());
}

} // namespace recto::ui
