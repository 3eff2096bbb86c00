#include "core/imaging/Blocks.h"

#include "core/imaging/PixelLoops.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/Vips.h"

#include <cmath>

namespace recto {

Pixels assembled(const QRect &area, QSize cell, QSize image,
                 const std::function<Pixels(const QRect &)> &blockAt)
{
    Pixels result;
    for (int top = area.y() / cell.height() * cell.height(); top <= area.bottom();
         top += cell.height()) {
        for (int left = area.x() / cell.width() * cell.width(); left <= area.right();
             left += cell.width()) {
            const QRect rect = QRect({left, top}, cell) & QRect({}, image);
            Pixels block = blockAt(rect);
            if (rect == area)
                return block;
            if (result.data.isEmpty())
                result = Pixels::allocate(area.size(), block.bands);
            const QRect shared = rect & area;
            const qsizetype bands = block.bands;
            for (int y = shared.top(); y <= shared.bottom(); ++y) {
                std::copy_n(std::as_const(block).row(y - top) + (shared.x() - left) * bands,
                            shared.width() * bands,
                            result.row(y - area.y()) + (shared.x() - area.x()) * bands);
            }
        }
    }
    return result;
}

Pixels halved(const Pixels &pixels)
{
    Pixels half = Pixels::allocate(reducedSize(pixels.size, 1), pixels.bands);
    for (int y = 0; y < half.size.height(); ++y) {
        const uchar *upper = pixels.row(2 * y);
        const uchar *lower = pixels.row(std::min(2 * y + 1, pixels.size.height() - 1));
        pixels::halveRows(upper, lower, pixels.bands, half.row(y), pixels.size.width() / 2);
        for (int back = 1; pixels.size.width() % 2 == 1 && back <= pixels.bands; ++back) {
            const qsizetype last = pixels.rowBytes() - back;
            half.row(y)[half.rowBytes() - back] = uchar((upper[last] + lower[last] + 1) / 2);
        }
    }
    return half;
}

double decibelsBetween(const Pixels &left, const Pixels &right)
{
    const auto error = double(pixels::squaredError(left.row(0), right.row(0), left.data.size()));
    return error == 0 ? INFINITY : 10 * std::log10(double(left.data.size()) * 255 * 255 / error);
}

Pixels scaled(const Pixels &pixels, QSize size)
{
    return pixels.size == size ? pixels : pixelsOf(resized(imageOver(pixels), size));
}

} // namespace recto
