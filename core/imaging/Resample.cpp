#include "core/imaging/Resample.h"

#include <array>

namespace recto {
namespace {

constexpr int phaseBits = 7;
constexpr int weightBits =
    7; // So that a weighted sum fits 16 bits, of which a processor adds eight at once.
constexpr int placeBits = 32;
constexpr int taps = 4;
constexpr int lanes = 16;     // The taps of a row of RGB, rounded up.
constexpr int frameWidth = 8; // Of background, so that no tap or lane lies outside the picture.

using TapWeights = std::array<qint16, taps>;

/// Catmull-Rom, for each step between two pixels.
constexpr auto tapWeights = [] {
    std::array<TapWeights, 1 << phaseBits> table{};
    for (size_t phase = 0; phase < table.size(); ++phase) {
        const double t = double(phase) / table.size();
        const auto scaled = [](double twice) {
            return qint16(qRound(twice * (1 << weightBits) / 2));
        };
        TapWeights &weights = table[phase];
        weights = {scaled(((2 - t) * t - 1) * t), 0, scaled(((4 - 3 * t) * t + 1) * t),
                   scaled((t - 1) * t * t)};
        weights[1] = qint16((1 << weightBits) - weights[0] - weights[2] - weights[3]);
    }
    return table;
}();

template <int Bands>
void interpolate(const uchar *corner, qsizetype stride, const TapWeights &across,
                 const TapWeights &down, uchar *pixel)
{
    // Levels count from the middle grey, which keeps the sums small.
    constexpr int middle = 128;
    std::array<qint16, Bands == 1 ? taps : lanes> columns{};
    for (size_t lane = 0; lane < columns.size(); ++lane) {
        const uchar *top = corner + lane;
        columns[lane] =
            qint16(down[0] * top[0] + down[1] * top[stride] + down[2] * top[2 * stride] +
                   down[3] * top[3 * stride] - (middle << weightBits));
    }
    for (size_t band = 0; band < Bands; ++band) {
        const qint16 *left = columns.data() + band;
        const int sum = across[0] * left[0] + across[1] * left[Bands] +
                        across[2] * left[size_t(2) * Bands] + across[3] * left[size_t(3) * Bands];
        pixel[band] = uchar(
            std::clamp(((sum + (1 << (2 * weightBits - 1))) >> (2 * weightBits)) + middle, 0, 255));
    }
}

/// `toSource` gives the place of a pixel's first tap, and `corners` holds all such places.
template <int Bands>
void fillResampled(VipsRegion &out, const VipsRegion &in, const QTransform &toSource,
                   const QRect &corners)
{
    const auto fixed = [](double place) {
        return qRound64(place * double(qint64(1) << placeBits));
    };
    const qint64 stepX = fixed(toSource.m11());
    const qint64 stepY = fixed(toSource.m12());
    const auto stride = qsizetype(VIPS_REGION_LSKIP(&in));
    const uchar *first = VIPS_REGION_ADDR(&in, corners.left(), corners.top());
    const int lastX = corners.width() - 1;
    const int lastY = corners.height() - 1;
    const VipsRect area = out.valid;
    for (int row = area.top; row < area.top + area.height; ++row) {
        const QPointF start = toSource.map(QPointF(area.left, row)) - corners.topLeft();
        qint64 x = fixed(start.x() + 0.5 / tapWeights.size());
        qint64 y = fixed(start.y() + 0.5 / tapWeights.size());
        uchar *pixel = VIPS_REGION_ADDR(&out, area.left, row);
        for (int column = 0; column < area.width; ++column, x += stepX, y += stepY, pixel += Bands)
            interpolate<Bands>(
                first + std::clamp(int(y >> placeBits), 0, lastY) * stride +
                    qsizetype(std::clamp(int(x >> placeBits), 0, lastX)) * Bands,
                stride, tapWeights[size_t(x >> (placeBits - phaseBits)) % tapWeights.size()],
                tapWeights[size_t(y >> (placeBits - phaseBits)) % tapWeights.size()], pixel);
    }
}

struct Resampling {
    VImage framed;
    QTransform toSource;
};

int generateResampled(VipsRegion *out, void *sequence, void *, void *work, gboolean *)
{
    auto *in = static_cast<VipsRegion *>(sequence);
    const VImage &framed = static_cast<const Resampling *>(work)->framed;
    const QTransform &toSource = static_cast<const Resampling *>(work)->toSource;
    const QRect reached =
        toSource
            .mapRect(QRectF(out->valid.left, out->valid.top, out->valid.width, out->valid.height))
            .toAlignedRect()
            .adjusted(-1, -1, 1, 1);
    // Beyond the frame, all is as in the frame.
    const auto within = [&framed](QPoint place) {
        return QPoint(std::clamp(place.x(), 0, framed.width() - frameWidth),
                      std::clamp(place.y(), 0, framed.height() - frameWidth));
    };
    const QRect corners(within(reached.topLeft()), within(reached.bottomRight()));
    const VipsRect needed{corners.x(), corners.y(), corners.width() + frameWidth - 1,
                          corners.height() + taps - 1};
    if (vips_region_prepare(in, &needed) != 0)
        return -1;
    (framed.bands() == 1 ? fillResampled<1> : fillResampled<3>)(*out, *in, toSource, corners);
    return 0;
}

} // namespace

VImage resampled(const VImage &image, const QTransform &mapping,
                 const std::vector<double> &background)
{
    if (image.format() != VIPS_FORMAT_UCHAR || (image.bands() != 1 && image.bands() != 3))
        throw std::invalid_argument("resampled() takes 8-bit grey or RGB");
    // From a pixel's index to its middle, to the source, and to the first of the taps around that.
    constexpr double toFirstTap = frameWidth - 1.5;
    VImage result(vips_image_new());
    auto *work = new Resampling{image.embed(frameWidth, frameWidth, image.width() + 2 * frameWidth,
                                            image.height() + 2 * frameWidth,
                                            VImage::option()->set("background", background)),
                                QTransform::fromTranslate(0.5, 0.5) * mapping.inverted() *
                                    QTransform::fromTranslate(toFirstTap, toFirstTap)};
    VipsImage *out = result.get_image();
    g_object_set_data_full(G_OBJECT(out), "resampling", work,
                           [](void *owned) { delete static_cast<Resampling *>(owned); });
    VipsImage *in = work->framed.get_image();
    if (vips_image_pipelinev(out, VIPS_DEMAND_STYLE_SMALLTILE, in, nullptr) != 0)
        throw vips::VError();
    out->Xsize = image.width();
    out->Ysize = image.height();
    if (vips_image_generate(out, vips_start_one, generateResampled, vips_stop_one, in, work) != 0)
        throw vips::VError();
    return result;
}

} // namespace recto
