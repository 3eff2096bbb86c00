#include "core/imaging/PixelLoops.h"

#include <algorithm>

// ThreadSanitizer is not ready yet when the loader chooses among clones.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define RECTO_VECTORISED __attribute__((target_clones("avx2", "default"), optimize("O3")))
#else
#define RECTO_VECTORISED
#endif

namespace recto::pixels {

RECTO_VECTORISED bool isGrey(const uchar *rgb, qsizetype count)
{
    uchar difference = 0;
    for (qsizetype i = 0; i < count; ++i)
        difference |= (rgb[3 * i] ^ rgb[3 * i + 1]) | (rgb[3 * i] ^ rgb[3 * i + 2]);
    return difference == 0;
}

RECTO_VECTORISED bool isGrey(const quint32 *xrgb, qsizetype count)
{
    quint32 difference = 0;
    for (qsizetype i = 0; i < count; ++i)
        difference |= xrgb[i] ^ (xrgb[i] >> 8);
    return (difference & 0xffff) == 0;
}

RECTO_VECTORISED void toGrey(const quint32 *xrgb, uchar *grey, qsizetype count)
{
    for (qsizetype i = 0; i < count; ++i)
        grey[i] = uchar(xrgb[i]);
}

RECTO_VECTORISED void toRgb(const quint32 *xrgb, uchar *rgb, qsizetype count)
{
    for (qsizetype i = 0; i < count; ++i) {
        const quint32 pixel = xrgb[i];
        rgb[3 * i] = uchar(pixel >> 16);
        rgb[3 * i + 1] = uchar(pixel >> 8);
        rgb[3 * i + 2] = uchar(pixel);
    }
}

RECTO_VECTORISED void layOnWhite(uchar *__restrict samples, const uchar *__restrict alpha,
                                 int bands, qsizetype count)
{
    const auto lay = [](uchar &sample, uchar opacity) {
        const auto sum = quint16(255 * (255 - opacity) + opacity * sample);
        sample = uchar(quint16(sum + (sum >> 8) + 128) >> 8);
    };
    if (bands == 1) {
        for (qsizetype i = 0; i < count; ++i)
            lay(samples[i], alpha[i]);
        return;
    }
    for (qsizetype i = 0; i < count; ++i) {
        for (int band = 0; band < 4; ++band)
            lay(samples[4 * i + band], alpha[i]);
    }
}

RECTO_VECTORISED void takeCentredBand(const uchar *__restrict interleaved, int bands, int band,
                                      uchar *__restrict plane, qsizetype count)
{
    constexpr uchar middle = 128;
    if (bands == 1) {
        for (qsizetype i = 0; i < count; ++i)
            plane[i] = uchar(interleaved[i] - middle);
        return;
    }
    for (qsizetype i = 0; i < count; ++i)
        plane[i] = uchar(interleaved[3 * i + band] - middle);
}

RECTO_VECTORISED void widenBand(const uchar *interleaved, int bands, int band, qint32 *plane,
                                qsizetype count)
{
    if (bands == 1) {
        std::copy_n(interleaved, count, plane);
        return;
    }
    for (qsizetype i = 0; i < count; ++i)
        plane[i] = interleaved[3 * i + band];
}

RECTO_VECTORISED void halveRows(const uchar *__restrict upper, const uchar *__restrict lower,
                                int bands, uchar *__restrict half, qsizetype count)
{
    const auto meanOf = [=](qsizetype left, qsizetype right) {
        return uchar((upper[left] + upper[right] + lower[left] + lower[right] + 2) >> 2);
    };
    if (bands == 1) {
        for (qsizetype i = 0; i < count; ++i)
            half[i] = meanOf(2 * i, 2 * i + 1);
        return;
    }
    for (qsizetype i = 0; i < count; ++i) {
        half[3 * i] = meanOf(6 * i, 6 * i + 3);
        half[3 * i + 1] = meanOf(6 * i + 1, 6 * i + 4);
        half[3 * i + 2] = meanOf(6 * i + 2, 6 * i + 5);
    }
}

RECTO_VECTORISED void interleave(const uchar *__restrict planes, uchar *__restrict rgb,
                                 qsizetype count)
{
    for (qsizetype i = 0; i < count; ++i) {
        rgb[3 * i] = planes[i];
        rgb[3 * i + 1] = planes[count + i];
        rgb[3 * i + 2] = planes[2 * count + i];
    }
}

RECTO_VECTORISED quint64 squaredError(const uchar *left, const uchar *right, qsizetype count)
{
    quint64 sum = 0;
    for (qsizetype i = 0; i < count; ++i) {
        const int difference = left[i] - right[i];
        sum += quint32(difference * difference);
    }
    return sum;
}

} // namespace recto::pixels
