#pragma once

#include "core/imaging/PictureReader.h"

#include <QImage>
#include <QThreadPool>
#include <QTimer>
#include <QTransform>

namespace recto::ui {

/// One picture as it is drawn: an overview, and the part in view at the screen's resolution. Both
/// are decoded in the background, so drawing takes the same time whatever the picture's size.
class PictureLayer : public QObject
{
    Q_OBJECT

public:
    PictureLayer();

    void setPicture(const std::optional<Picture> &picture);
    bool hasPixels() const { return !m_overview.isNull(); }

    /// The painter's transform takes the picture's pixels to the view.
    void paint(QPainter &painter, const QRect &view);

Q_SIGNALS:
    void arrived();

private:
    void readDetail();

    Picture m_picture;
    QImage m_overview;
    QImage m_detail;
    QRect m_detailArea;
    QRect m_wantedArea;
    double m_wantedZoom = 0;
    QTimer m_rest;
    PictureReader m_reader{32 << 20};
    QThreadPool m_pool;
};

} // namespace recto::ui
