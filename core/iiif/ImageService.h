#pragma once

#include <QJsonObject>
#include <QRect>

namespace recto::iiif {

/// A tile of a remote or local image, as a client asks for it.
struct Tile {
    QRect region; ///< In the image's own pixels.
    QString url;
};

/// An Image API service of version 2 or 3, as a client sees it in info.json.
class ImageService
{
public:
    /// Throws Error.
    explicit ImageService(const QJsonObject &info);

    /// A plain image with no service behind it.
    ImageService(const QString &imageUrl, QSize size);

    QSize size() const { return m_size; }

    /// How many of the image's pixels one of a level's stands for, finest level first.
    QList<double> scales() const;

    /// The tiles of a level that `area` touches.
    QList<Tile> tilesIn(qsizetype level, const QRect &area, const QString &format = "jpg") const;

    QString regionUrl(const QRect &region) const;

private:
    /// Either a grid of tiles at a whole scale factor, or the whole image at one size.
    struct Level {
        int factor = 0;
        QSize size;
    };

    QString urlOf(const QRect &region, QSize size, const QString &format) const;

    QString m_url;
    int m_version = 0;
    QSize m_size;
    QList<Level> m_levels;
};

} // namespace recto::iiif
