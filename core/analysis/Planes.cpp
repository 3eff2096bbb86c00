#include "core/analysis/Planes.h"

#include <allheaders.h>

#include <array>
#include <numeric>

namespace recto::analysis {
namespace {

uchar *bytesOfRow(Pix *pix, int y)
{
    return reinterpret_cast<uchar *>(pixGetData(pix) + qsizetype(y) * pixGetWpl(pix));
}

} // namespace

int Plane::percentile(const QRect &area, double share) const
{
    const QRect within = area & QRect({}, size);
    std::array<qint64, 256> counts{};
    for (int y = within.top(); y <= within.bottom(); ++y) {
        for (int x = within.left(); x <= within.right(); ++x)
            ++counts.at(row(y)[x]);
    }
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    return std::min(255, int(std::upper_bound(counts.begin(), counts.end(),
                                              qint64(share * double(counts.back()))) -
                             counts.begin()));
}

Bitmap::Bitmap(Pix *pix)
    : m_pix(pix, [](Pix *owned) { pixDestroy(&owned); })
{
    if (!pix)
        throw std::bad_alloc();
}

Bitmap Bitmap::ofGrey(const Plane &grey)
{
    Bitmap bitmap(pixCreate(grey.width(), grey.height(), 8));
    for (int y = 0; y < grey.height(); ++y)
        std::copy_n(grey.row(y), grey.width(), bytesOfRow(bitmap.get(), y));
    pixEndianByteSwap(bitmap.get()); // Leptonica keeps bytes within words, the highest first.
    return bitmap;
}

Bitmap Bitmap::ofMask(const Plane &mask)
{
    Bitmap bitmap(pixThresholdToBinary(ofGrey(mask).get(), 1));
    pixInvert(bitmap.get(), bitmap.get());
    return bitmap;
}

Plane Bitmap::toPlane() const
{
    const Bitmap bytes(pixGetDepth(get()) == 1 ? pixConvert1To8(nullptr, get(), 0, 1)
                                               : pixCopy(nullptr, get()));
    pixEndianByteSwap(bytes.get());
    Plane plane({pixGetWidth(get()), pixGetHeight(get())});
    for (int y = 0; y < plane.height(); ++y)
        std::copy_n(bytesOfRow(bytes.get(), y), plane.width(), plane.row(y));
    return plane;
}

QList<QRect> Bitmap::boxesOfParts() const
{
    const std::unique_ptr<Boxa, void (*)(Boxa *)> found(pixConnCompBB(get(), 8),
                                                        [](Boxa *owned) { boxaDestroy(&owned); });
    QList<QRect> boxes;
    for (int index = 0; found && index < boxaGetCount(found.get()); ++index) {
        int x = 0;
        int y = 0;
        int width = 0;
        int height = 0;
        boxaGetBoxGeometry(found.get(), index, &x, &y, &width, &height);
        boxes.append({x, y, width, height});
    }
    return boxes;
}

Plane closed(const Plane &grey, QSize brick)
{
    return Bitmap(pixCloseGray(Bitmap::ofGrey(grey).get(), brick.width() | 1, brick.height() | 1))
        .toPlane();
}

Plane opened(const Plane &mask, int brick)
{
    return Bitmap(pixOpenGray(Bitmap::ofGrey(mask).get(), brick | 1, brick | 1)).toPlane();
}

} // namespace recto::analysis
