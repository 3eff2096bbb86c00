#include "ui/session/Thumbnails.h"

#include "core/base/Background.h"

namespace recto::ui {

QImage imageOf(const Pixels &pixels)
{
    return QImage(pixels.row(0), pixels.size.width(), pixels.size.height(), pixels.rowBytes(),
                  pixels.bands == 1 ? QImage::Format_Grayscale8 : QImage::Format_RGB888)
        .convertToFormat(QImage::Format_RGB32);
}

Thumbnails::Thumbnails()
    : m_images(96 << 20)
    , m_reader(4 << 20)
{
}

QImage Thumbnails::of(const Master *master, int side)
{
    const std::optional<Picture> picture = master ? master->picture() : std::nullopt;
    if (!picture)
        return {};
    const QString key = QString::number(side) + picture->file;
    if (const QImage *known = m_images.object(key))
        return *known;
    if (!m_wished.contains(key)) {
        m_wished.insert(key);
        m_wishes.append({key, *picture, side});
        // What was scrolled past long ago will be asked for again if it comes back.
        constexpr qsizetype mostWishes = 200;
        if (m_wishes.size() > mostWishes)
            m_wished.remove(m_wishes.takeFirst().key);
        decodeNext();
    }
    return {};
}

void Thumbnails::decodeNext()
{
    if (m_wishes.isEmpty() || m_decoding >= m_pool.maxThreadCount())
        return;
    ++m_decoding;
    const Wish wish = m_wishes.takeLast();
    const auto keep = [this, wish](const QImage &image) {
        m_images.insert(wish.key, new QImage(image), image.sizeInBytes() + 1024);
        m_wished.remove(wish.key);
        --m_decoding;
        decodeNext();
        Q_EMIT arrived();
    };
    inBackground(
        this, [this, wish] { return imageOf(m_reader.thumbnail(wish.picture, wish.side)); }, keep,
        [keep](const QString &) { keep({}); }, &m_pool);
}

} // namespace recto::ui
