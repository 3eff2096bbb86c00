#pragma once

#include "core/imaging/PictureReader.h"

#include <QCache>
#include <QImage>
#include <QSet>
#include <QThreadPool>

namespace recto::ui {

QImage imageOf(const Pixels &pixels);

/// Small images of masters, decoded in the background, the latest asked for first.
class Thumbnails : public QObject
{
    Q_OBJECT

public:
    Thumbnails();

    /// Null until arrived() has been sent for it, and if there is nothing to show.
    QImage of(const Master *master, int side);

Q_SIGNALS:
    void arrived();

private:
    struct Wish {
        QString key;
        Picture picture;
        int side = 0;
    };

    void decodeNext();

    QCache<QString, QImage> m_images;
    QList<Wish> m_wishes;
    QSet<QString> m_wished;
    int m_decoding = 0;
    PictureReader m_reader;
    QThreadPool m_pool;
};

} // namespace recto::ui
