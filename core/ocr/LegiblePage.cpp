#include "core/ocr/LegiblePage.h"

#include <allheaders.h>

namespace recto {
namespace {

using analysis::Bitmap;
using analysis::Plane;

Plane greyPlaneOf(const VImage &page, double scale)
{
    const QSize size = (QSizeF(sizeOf(page)) * scale).toSize().expandedTo({1, 1});
    const VImage grey = page.bands() == 1 ? page : page[1]; // Red ink is dark in green.
    const VImage scaled = size == sizeOf(page) ? grey : resized(grey, size);
    Plane plane(size);
    PixelWindow window(scaled);
    constexpr int rowsAtOnce = 64;
    for (int top = 0; top < size.height(); top += rowsAtOnce) {
        const int rows = std::min(rowsAtOnce, size.height() - top);
        window.moveTo({0, top, size.width(), rows});
        for (int y = 0; y < rows; ++y)
            std::copy_n(window.row(y), size.width(), plane.row(top + y));
    }
    return plane;
}

/// Print is the minority, so a negative's mean is above its median, as on microfilm.
bool isNegativePage(const Plane &grey)
{
    const QRect middle(grey.width() / 4, grey.height() / 4, grey.width() / 2, grey.height() / 2);
    const int median = grey.percentile(middle, 0.5);
    return median < 100 && grey.percentile(middle, 0.97) - median >
                               3 * (median - grey.percentile(middle, 0.03)) + 60;
}

void invertPlane(Plane &grey)
{
    for (uchar &level : grey.levels)
        level = 255 - level;
}

/// Divides by the paper: what is left when all that is narrower than `stroke` is closed over.
void evenOutPaper(Plane &grey, int stroke)
{
    const int step = std::max(1, stroke / 4);
    Plane coarse(QSize((grey.width() + step - 1) / step, (grey.height() + step - 1) / step));
    for (int y = 0; y < grey.height(); ++y) {
        const uchar *row = grey.row(y);
        uchar *lightest = coarse.row(y / step);
        for (int x = 0; x < grey.width(); x += step)
            lightest[x / step] =
                std::max(lightest[x / step],
                         *std::max_element(row + x, row + std::min(x + step, grey.width())));
    }
    const Bitmap smooth(pixBlockconv(Bitmap::ofGrey(analysis::closed(coarse, {5, 5})).get(), 2, 2));
    const Plane paper = smooth.toPlane();
    constexpr int darkestPaper = 48; // Or the noise of a dark ground would pass for print.
    std::vector<int> gains(grey.width());
    for (int y = 0; y < grey.height(); ++y) {
        for (int x = 0; y % step == 0 && x < grey.width(); ++x)
            gains[x] = (255 << 8) / std::max<int>(paper.row(y / step)[x / step], 1);
        uchar *row = grey.row(y);
        for (int x = 0; x < grey.width(); ++x)
            row[x] = gains[x] > (255 << 8) / darkestPaper
                         ? 255
                         : uchar(std::min(255, row[x] * gains[x] >> 8));
    }
}

/// The median height of what is shaped like a letter; 0 if there are too few to tell.
double letterHeightOn(const Plane &even)
{
    const int ink = even.percentile({{}, even.size}, 0.005);
    const Bitmap mask(
        pixThresholdToBinary(Bitmap::ofGrey(even).get(), std::min(200, (ink + 255) / 2)));
    std::vector<int> heights;
    for (const QRect &part : mask.boxesOfParts()) {
        // Each counts by its height, so that specks and dots do not outvote the letters.
        if (part.height() >= 4 && part.height() < even.height() / 8 &&
            part.width() < 4 * part.height() && part.height() < 6 * part.width())
            heights.insert(heights.end(), std::min(part.height(), 40), part.height());
    }
    constexpr size_t fewest = 100;
    return heights.size() < fewest ? 0 : analysis::medianOf(heights);
}

} // namespace

Plane legiblePageOf(const VImage &page)
{
    constexpr int smallestSide = 16;
    constexpr double surveyedPixels = 2e6;
    constexpr double bestLetterHeight = 17; // From 15 to 22 read alike, and smaller is faster.
    constexpr double mostPixels = 30e6;     // Tesseract needs about ten bytes for each.
    if (std::min(page.width(), page.height()) < smallestSide)
        return {};
    setMsgSeverity(L_SEVERITY_NONE);
    const double pixels = double(page.width()) * page.height();
    const auto planeAt = [&page](double scale, bool isNegative, int stroke) {
        Plane grey = greyPlaneOf(page, scale);
        if (isNegative)
            invertPlane(grey);
        evenOutPaper(grey, stroke);
        return grey;
    };

    double surveyed = std::min(1.0, std::sqrt(surveyedPixels / pixels));
    Plane survey = greyPlaneOf(page, surveyed);
    const bool isNegative = isNegativePage(survey);
    if (isNegative)
        invertPlane(survey);
    evenOutPaper(survey, 16);
    double height = letterHeightOn(survey);
    const double largest = std::min(
        {3.0, std::sqrt(mostPixels / pixels), 32'000.0 / std::max(page.width(), page.height())});
    if (height < 8 && surveyed < 0.6) { // As on a newspaper's page.
        surveyed = std::min({1.0, 2.5 * surveyed, largest});
        height = letterHeightOn(planeAt(surveyed, isNegative, 16));
    }
    const double scale = height > 0 ? surveyed * bestLetterHeight / height : surveyed;
    return planeAt(std::min(scale, largest), isNegative, 32);
}

} // namespace recto
