#include "core/sources/images/TiffLikeness.h"

#include "core/imaging/TiffDecoding.h"

#include <cmath>
#include <numeric>
#include <valarray>

namespace recto {
namespace {

constexpr int comparedBands = 8;
constexpr int comparedColumns = 12;

using Tones = std::valarray<double>;

VImage frameAsRgb(const QString &path, int frame)
{
    constexpr tmsize_t mostBytesAtOnce = 100 << 20;
    const auto tiff = std::make_shared<TiffFile>(path);
    TIFF *file = tiff->get();
    if (!TIFFSetDirectory(file, tdir_t(frame)) ||
        (TIFFIsTiled(file) ? TIFFTileSize(file) : TIFFStripSize(file)) > mostBytesAtOnce)
        throw Error(tiff->error());
    return rgbOf(tiff);
}

/// The mean of each cell, in thin bands spread over an area.
Tones tonesIn(const VImage &image, const QRect &area)
{
    const int bandHeight = std::max(1, area.height() / 64);
    Tones sums(0.0, size_t(comparedBands) * comparedColumns);
    Tones counts = sums;
    PixelWindow window(image);
    for (int band = 0; band < comparedBands; ++band) {
        const int top = area.height() * (2 * band + 1) / (2 * comparedBands) - bandHeight / 2;
        window.moveTo({area.left(), area.top() + top, area.width(), bandHeight});
        for (int y = 0; y < bandHeight; ++y) {
            const uchar *pixel = window.row(y);
            for (int x = 0; x < area.width(); ++x, pixel += 3) {
                const int cell = band * comparedColumns + x * comparedColumns / area.width();
                sums[cell] += std::accumulate(pixel, pixel + 3, 0);
                counts[cell] += 3;
            }
        }
    }
    return sums / counts.apply([](double count) { return std::max(count, 1.0); });
}

/// A thumbnail may have another tone curve, so it is enough that the two vary together.
bool areAlike(const Tones &left, const Tones &right)
{
    const auto mean = [](const Tones &tones) { return tones.sum() / double(tones.size()); };
    const Tones one = left - mean(left);
    const Tones other = right - mean(right);
    return mean(std::abs(left - right)) < 6 ||
           mean(one * other) > 0.8 * std::sqrt(mean(one * one) * mean(other * other));
}

} // namespace

std::optional<bool> showsSamePicture(const QString &path, int smallFrame, int largeFrame)
{
    try {
        const VImage small = frameAsRgb(path, smallFrame);
        const VImage large = frameAsRgb(path, largeFrame);
        const Tones tones = tonesIn(large, {{}, sizeOf(large)});
        // A camera pads its thumbnail to a fixed shape.
        const QSize fitted =
            sizeOf(large).scaled(sizeOf(small), Qt::KeepAspectRatio).expandedTo({1, 1});
        const QSize margin = sizeOf(small) - fitted;
        return areAlike(tones, tonesIn(small, {{}, sizeOf(small)})) ||
               areAlike(tones,
                        tonesIn(small, {QPoint(margin.width() / 2, margin.height() / 2), fitted}));
    } catch (const vips::VError &) {
        vips_error_clear();
    } catch (const Error &) {
        // Converting the page reports any damage.
    }
    return std::nullopt;
}

} // namespace recto
