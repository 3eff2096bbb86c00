#include "ui/prepare/PrepareCanvas.h"

#include "core/imaging/Transform.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace recto::ui {
namespace {

const QColor markColour(0, 170, 255);

/// With a dark edge, so that it shows on paper and on the ground alike.
void drawMark(QPainter &painter, const QPainterPath &path, const QColor &colour)
{
    painter.strokePath(path, QPen(QColor(0, 0, 0, 150), 3.5));
    painter.strokePath(path, QPen(colour, 1.5));
}

void drawLineMark(QPainter &painter, const QLineF &line, const QColor &colour)
{
    QPainterPath path(line.p1());
    path.lineTo(line.p2());
    drawMark(painter, path, colour);
}

void drawBoxWithHandles(QPainter &painter, const QRectF &box)
{
    QPainterPath outline;
    outline.addRect(box);
    drawMark(painter, outline, markColour);
    painter.setPen(QPen(QColor(0, 0, 0, 180), 1));
    painter.setBrush(Qt::white);
    for (const double x : {box.left(), box.center().x(), box.right()}) {
        for (const double y : {box.top(), box.center().y(), box.bottom()}) {
            const bool isMiddle = x == box.center().x() || y == box.center().y();
            if (QPointF(x, y) != box.center() &&
                (!isMiddle || std::min(box.width(), box.height()) > 40))
                painter.drawRect(QRectF(x - 4, y - 4, 8, 8));
        }
    }
}

void drawLevelGrid(QPainter &painter, const QRect &area)
{
    constexpr int pitch = 40;
    painter.setPen(QColor(0, 150, 255, 110));
    for (int y = area.top() + pitch / 2; y < area.bottom(); y += pitch)
        painter.drawLine(area.left(), y, area.right(), y);
    for (int x = area.left() + pitch; x < area.right(); x += 3 * pitch)
        painter.drawLine(x, area.top(), x, area.bottom());
}

Qt::CursorShape cursorFor(Tool tool, Qt::Edges grip)
{
    const bool isAcross = grip.testAnyFlags(Qt::LeftEdge | Qt::RightEdge);
    const bool isDown = grip.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    if (tool == Tool::Split)
        return Qt::SplitHCursor;
    if (!grip || grip.testFlags(Qt::LeftEdge | Qt::RightEdge))
        return grip ? Qt::SizeAllCursor : Qt::CrossCursor;
    if (isAcross && isDown)
        return grip.testFlag(Qt::LeftEdge) == grip.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor
                                                                         : Qt::SizeBDiagCursor;
    return isAcross ? Qt::SizeHorCursor : Qt::SizeVerCursor;
}

} // namespace

PrepareCanvas::PrepareCanvas()
{
    setObjectName("prepareCanvas");
    setAccessibleName(tr("The page's source"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(200, 160);
    for (const PictureLayer *layer : {&m_source, &m_master})
        connect(layer, &PictureLayer::arrived, this, qOverload<>(&QWidget::update));
}

void PrepareCanvas::setDraft(const PrepareDraft &draft)
{
    if (m_isDragging)
        return;
    const PrepareDraft earlier = std::exchange(m_draft, draft);
    m_draft.keepChoiceOf(earlier);
    if (earlier.whole() != draft.whole())
        fit();
    update();
}

void PrepareCanvas::setPictures(const std::optional<Picture> &source,
                                const std::optional<Picture> &master, const PageTransform &madeWith)
{
    m_source.setPicture(source);
    m_master.setPicture(m_source.hasPixels() ? std::nullopt : master);
    m_masterTransform = madeWith;
    update();
}

void PrepareCanvas::setNotice(const QString &text)
{
    m_notice = text;
    update();
}

void PrepareCanvas::setTool(Tool tool)
{
    m_tool = tool;
    update();
}

void PrepareCanvas::previewSlant(double degrees)
{
    m_draft.setSlant(degrees);
    update();
}

void PrepareCanvas::fit()
{
    m_camera.image = m_draft.whole().size().expandedTo({1, 1});
    m_camera.view = size();
    m_camera.fit();
    update();
}

void PrepareCanvas::resizeEvent(QResizeEvent *)
{
    fit();
}

void PrepareCanvas::paintPixels(QPainter &painter)
{
    const QSize size = m_draft.decodedSize();
    QTransform fromPicture = uprightMapping(m_draft.transform(), size) * toView();
    if (!m_source.hasPixels()) {
        const QPoint corner = m_masterTransform.keptRect(size).topLeft();
        fromPicture = QTransform::fromTranslate(corner.x(), corner.y()) *
                      uprightMapping(m_masterTransform, size).inverted() * fromPicture;
    }
    painter.save();
    painter.setClipRect(toView().mapRect(QRectF(m_draft.whole())));
    painter.fillRect(rect(), QColor(70, 70, 70));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(fromPicture);
    (m_source.hasPixels() ? m_source : m_master).paint(painter, rect());
    painter.restore();
}

void PrepareCanvas::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(46, 46, 48));
    if (!hasPage()) {
        painter.setPen(QColor(220, 220, 220));
        painter.drawText(rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_notice);
        return;
    }
    paintPixels(painter);
    const QRectF whole = toView().mapRect(QRectF(m_draft.whole()));
    QPainterPath lost;
    lost.addRect(whole);
    lost.addRect(toView().mapRect(QRectF(m_draft.kept())));
    painter.fillPath(lost, QColor(46, 46, 48, 165));
    // While they are being drawn, what they cover must show through.
    for (const QRect &box : m_draft.redactions())
        painter.fillRect(toView().mapRect(QRectF(box)),
                         QColor(0, 0, 0, m_tool == Tool::Redact ? 170 : 255));
    if (m_tool == Tool::Slant)
        drawLevelGrid(painter, whole.toRect() & rect());

    painter.setRenderHint(QPainter::Antialiasing);
    if (const std::optional<double> line = m_draft.splitLine()) {
        const double x = whole.left() + *line * whole.width();
        drawLineMark(painter, {x, whole.top(), x, whole.bottom()},
                     m_tool == Tool::Split ? markColour : QColor(Qt::lightGray));
    }
    if (const std::optional<QLineF> guide = m_draft.guide())
        drawLineMark(painter, toView().map(*guide), markColour);
    if (const QRect box = m_draft.boxOf(m_tool); box.isValid())
        drawBoxWithHandles(painter, toView().mapRect(QRectF(box)));
    if (hasFocus()) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

QPointF PrepareCanvas::placeOf(const QMouseEvent &event) const
{
    return toView().inverted().map(event.position());
}

void PrepareCanvas::mousePressEvent(QMouseEvent *event)
{
    m_panPoint = event->position();
    if (event->button() != Qt::LeftButton || !hasPage())
        return;
    m_isDragging = true;
    m_draft.press(m_tool, placeOf(*event), reach());
    update();
}

void PrepareCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!hasPage())
        return;
    if (m_isDragging)
        m_draft.dragTo(m_tool, placeOf(*event));
    else if (event->buttons() != Qt::NoButton)
        m_camera.panBy(event->position() - std::exchange(m_panPoint, event->position()));
    else
        setCursor(cursorFor(m_tool, m_draft.gripAt(m_tool, placeOf(*event), reach())));
    if (event->buttons() != Qt::NoButton)
        update();
}

void PrepareCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton || !std::exchange(m_isDragging, false))
        return;
    m_draft.dragTo(m_tool, placeOf(*event));
    if (m_draft.release(m_tool, reach()))
        Q_EMIT edited(false);
    update();
}

void PrepareCanvas::wheelEvent(QWheelEvent *event)
{
    m_camera.zoomAbout(event->position(),
                       m_camera.zoom * std::pow(1.25, event->angleDelta().y() / 120.0));
    m_camera.zoom <= m_camera.fittingZoom() ? fit() : update();
}

bool PrepareCanvas::editByKey(const QKeyEvent &event)
{
    static const QHash<int, QPoint> arrows{{Qt::Key_Left, {-1, 0}},
                                           {Qt::Key_Right, {1, 0}},
                                           {Qt::Key_Up, {0, -1}},
                                           {Qt::Key_Down, {0, 1}}};
    const bool isRedacting = m_tool == Tool::Redact;
    if (arrows.contains(event.key()))
        m_draft.nudge(m_tool,
                      arrows[event.key()] *
                          (event.modifiers().testFlag(Qt::ControlModifier) ? 10 : 1),
                      event.modifiers().testFlag(Qt::ShiftModifier));
    else if (isRedacting && event.key() == Qt::Key_N)
        m_draft.addRedaction();
    else if (isRedacting && (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace))
        m_draft.removeRedaction();
    else
        return false;
    Q_EMIT edited(arrows.contains(event.key()));
    return true;
}

void PrepareCanvas::keyPressEvent(QKeyEvent *event)
{
    const QRect box = m_draft.boxOf(m_tool);
    const QPointF focus =
        box.isValid() ? toView().map(QRectF(box).center()) : QRectF(rect()).center();
    if (event->key() == Qt::Key_Space)
        m_draft.chooseNextRedaction();
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal ||
             event->key() == Qt::Key_Minus)
        m_camera.zoomAbout(focus, m_camera.zoom * (event->key() == Qt::Key_Minus ? 1 / 1.5 : 1.5));
    else if (event->key() == Qt::Key_0)
        fit();
    else if (!hasPage() || m_isDragging || !editByKey(*event))
        QWidget::keyPressEvent(event);
    update();
}

} // namespace recto::ui
