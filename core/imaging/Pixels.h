#pragma once

#include <QByteArray>
#include <QSize>

namespace recto {

/// 8-bit grey or sRGB pixels, interleaved, with no padding. Copies share their data.
struct Pixels {
    QSize size;
    int bands = 1;
    QByteArray data;

    static Pixels allocate(QSize size, int bands)
    {
        return {size, bands, {qsizetype(size.width()) * size.height() * bands, Qt::Uninitialized}};
    }

    qsizetype rowBytes() const { return qsizetype(size.width()) * bands; }
    const uchar *row(int y) const
    {
        return reinterpret_cast<const uchar *>(data.constData()) + y * rowBytes();
    }
    uchar *row(int y) { return reinterpret_cast<uchar *>(data.data()) + y * rowBytes(); }
};

} // namespace recto
