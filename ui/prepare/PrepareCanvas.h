#pragma once

#include "ui/prepare/PictureLayer.h"
#include "ui/prepare/PrepareDraft.h"
#include "ui/viewer/Camera.h"

#include <QWidget>

namespace recto::ui {

/// Shows a page's source under its edits, and passes the mouse and the keys on to a draft of them.
class PrepareCanvas : public QWidget
{
    Q_OBJECT

public:
    PrepareCanvas();

    /// It is passed over during a drag.
    void setDraft(const PrepareDraft &draft);
    const PrepareDraft &draft() const { return m_draft; }

    /// The master, which has `madeWith` applied, stands in until the source's pixels are there.
    void setPictures(const std::optional<Picture> &source, const std::optional<Picture> &master,
                     const PageTransform &madeWith);
    void setNotice(const QString &text);
    void setTool(Tool tool);
    Tool tool() const { return m_tool; }
    void previewSlant(double degrees);

    /// From the turned and straightened source.
    QTransform toView() const { return m_camera.toView(); }
    bool showsSource() const { return m_source.hasPixels(); }

Q_SIGNALS:
    /// Nudges that follow one another are one step to undo.
    void edited(bool isNudge);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    double reach() const { return 9 / m_camera.zoom; }
    QPointF placeOf(const QMouseEvent &event) const;
    bool hasPage() const { return !m_draft.decodedSize().isEmpty(); }
    void fit();
    void paintPixels(QPainter &painter);
    bool editByKey(const QKeyEvent &event);

    PrepareDraft m_draft;
    Tool m_tool = Tool::Crop;
    PictureLayer m_source;
    PictureLayer m_master;
    PageTransform m_masterTransform;
    QString m_notice;
    Camera m_camera;
    bool m_isDragging = false;
    QPointF m_panPoint;
};

} // namespace recto::ui
