#include "ui/prepare/PictureLayer.h"

#include "core/base/Background.h"
#include "ui/session/Thumbnails.h"

#include <QPainter>

namespace recto::ui {

PictureLayer::PictureLayer()
{
    m_pool.setMaxThreadCount(1);
    m_rest.setSingleShot(true);
    m_rest.setInterval(std::chrono::milliseconds(120));
    connect(&m_rest, &QTimer::timeout, this, &PictureLayer::readDetail);
}

void PictureLayer::setPicture(const std::optional<Picture> &picture)
{
    constexpr int overviewSide = 1400;
    if (picture.value_or(Picture()) == m_picture)
        return;
    m_picture = picture.value_or(Picture());
    m_overview = m_detail = {};
    m_wantedArea = {};
    if (!picture)
        return;
    inBackground(
        this,
        [this, wanted = m_picture] { return imageOf(m_reader.thumbnail(wanted, overviewSide)); },
        [this, wanted = m_picture](const QImage &image) {
            if (wanted == m_picture)
                m_overview = image;
            Q_EMIT arrived();
        },
        [](const QString &) {}, &m_pool);
}

void PictureLayer::paint(QPainter &painter, const QRect &view)
{
    if (!hasPixels())
        return;
    const QRect whole({}, m_picture.size);
    painter.drawImage(whole, m_overview);
    if (!m_detail.isNull())
        painter.drawImage(m_detailArea, m_detail);
    const double zoom = std::min(1.0, std::sqrt(std::abs(painter.transform().determinant())) *
                                          painter.device()->devicePixelRatio());
    const QRect area = painter.transform().inverted().mapRect(view) & whole;
    if (zoom * whole.width() > m_overview.width() &&
        (area != m_wantedArea || zoom != m_wantedZoom)) {
        m_wantedArea = area;
        m_wantedZoom = zoom;
        m_rest.start();
    }
}

void PictureLayer::readDetail()
{
    if (m_wantedArea.isEmpty())
        return;
    const QSize size = (m_wantedArea.size() * m_wantedZoom).expandedTo({1, 1});
    inBackground(
        this,
        [this, size, wanted = m_picture, area = m_wantedArea] {
            return imageOf(m_reader.read(wanted, area, size));
        },
        [this, wanted = m_picture, area = m_wantedArea](const QImage &image) {
            if (wanted != m_picture)
                return;
            m_detail = image;
            m_detailArea = area;
            Q_EMIT arrived();
        },
        [](const QString &) {}, &m_pool);
}

} // namespace recto::ui
