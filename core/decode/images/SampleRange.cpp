#include "core/decode/images/SampleRange.h"

#include "core/base/Tr.h"
#include "core/imaging/Colour.h"

#include <array>
#include <cmath>

namespace recto {
namespace {

constexpr double highestOf14Bits = 16383;
constexpr double highestOf16Bits = 65535;
constexpr std::array usualWhites{255.0, 1023.0, 4095.0, highestOf14Bits, highestOf16Bits};

/// Sharpening and resampling take floating-point samples a little out of their range.
constexpr double floatOvershoot = 1.1;

/// Lab and the like have ranges of their own, and little ink is not a small range.
bool hasOpenRange(const VImage &image)
{
    const VipsInterpretation space = image.interpretation();
    if (image.format() == VIPS_FORMAT_USHORT)
        return space == VIPS_INTERPRETATION_GREY16 || space == VIPS_INTERPRETATION_RGB16;
    return image.format() == VIPS_FORMAT_FLOAT &&
           (space == VIPS_INTERPRETATION_B_W || space == VIPS_INTERPRETATION_scRGB ||
            space == VIPS_INTERPRETATION_CMYK);
}

bool isWidened(quint16 sample)
{
    return sample % 257 == 0;
}

bool isWidened(float sample)
{
    constexpr float halfFloatError = 0.07F;
    return std::abs(sample * 255 - std::round(sample * 255)) < halfFloatError;
}

VipsInterpretation deepInterpretationOf(int colours)
{
    if (colours == 4)
        return VIPS_INTERPRETATION_CMYK;
    return colours == 1 ? VIPS_INTERPRETATION_GREY16 : VIPS_INTERPRETATION_RGB16;
}

} // namespace

SampleRange::SampleRange(double stated)
    : m_stated(stated <= highestOf16Bits ? stated : 0)
{
}

void SampleRange::survey(const VImage &samples)
{
    constexpr int stripHeight = 16;
    if (!hasOpenRange(samples))
        return;
    m_isFloat = samples.format() == VIPS_FORMAT_FLOAT;
    m_mayBeLinear =
        samples.interpretation() == VIPS_INTERPRETATION_scRGB && profileOf(samples).isEmpty();
    // Whatever gave the file a profile knew its range.
    if (m_stated == 0 && !m_isFloat && !profileOf(samples).isEmpty())
        m_stated = highestOf16Bits;
    PixelWindow window(samples);
    for (int y = 0; y < samples.height() && !isSettled(); ++y) {
        if (y % stripHeight == 0)
            window.moveTo({0, y, samples.width(), std::min(stripHeight, samples.height() - y)});
        if (m_isFloat)
            surveyRow<float>(window.row(y % stripHeight), samples);
        else
            surveyRow<quint16>(window.row(y % stripHeight), samples);
    }
}

template <typename Sample>
void SampleRange::surveyRow(const uchar *row, const VImage &image)
{
    const int bands = image.bands();
    const int colours = colourBandsOf(image);
    const auto *pixel = reinterpret_cast<const Sample *>(row);
    for (int left = image.width(); left > 0; --left, pixel += bands) {
        for (int band = 0; band < colours; ++band) {
            const double sample = std::isfinite(pixel[band]) ? pixel[band] : 0;
            m_lowest = std::min(m_lowest, sample);
            m_highest = std::max(m_highest, sample);
            m_isWidened = m_isWidened && isWidened(pixel[band]);
            if (std::is_floating_point_v<Sample> && sample > 0)
                m_excessOverOne += sample > 1 ? 1 : -1;
        }
        if (bands > colours)
            m_highestAlpha = std::max<double>(m_highestAlpha, pixel[colours]);
    }
}

bool SampleRange::isSettled() const
{
    // A 15-bit range is taken only from a file that states it.
    return !m_isFloat && m_highest > (m_stated == 32767 ? m_stated : highestOf14Bits);
}

bool SampleRange::trustsStated() const
{
    // Some programs state the highest sample that occurs, which need not be white.
    const bool isWholeBits = std::exp2(std::round(std::log2(m_stated + 1))) == m_stated + 1;
    if (isWholeBits)
        return m_stated > 0 && m_highest <= m_stated * (m_isFloat ? floatOvershoot : 1);
    return m_highest < m_stated * 0.999 && (m_isFloat || m_stated < highestOf14Bits);
}

double SampleRange::white() const
{
    if (m_isFloat && m_highest <= floatOvershoot)
        return 1;
    if (!m_isFloat && (isSettled() || m_highest == 0))
        return highestOf16Bits;
    if (trustsStated())
        return m_stated;
    if (!m_isFloat && m_isWidened)
        return highestOf16Bits;
    // Highlights in linear light may be far brighter than white.
    if (m_isFloat && (m_highest <= 4 || m_excessOverOne < 0))
        return 1;
    const auto *usual =
        std::ranges::lower_bound(usualWhites, m_highest / (m_isFloat ? floatOvershoot : 1));
    return usual == usualWhites.end() ? m_highest : *usual;
}

bool SampleRange::isFull() const
{
    return white() == (m_isFloat ? 1 : highestOf16Bits) && !(m_mayBeLinear && m_isWidened);
}

QStringList SampleRange::warnings() const
{
    const bool isUsual =
        m_isFloat ? m_highest <= floatOvershoot : isFull() && (isSettled() || m_isWidened);
    const bool hasNegatives = m_lowest < -white() * (floatOvershoot - 1);
    if (isUsual && !hasNegatives && m_mayBeLinear && !m_isWidened) {
        return {Tr::tr("The file has floating-point samples and no colour profile, so they were "
                       "taken for linear light. Check that the page is not too pale.")};
    }
    if (isUsual && !hasNegatives)
        return {};
    if (hasNegatives || !trustsStated()) {
        return {Tr::tr("The file does not say what range its samples have, so 0 to %1 was assumed. "
                       "Check the brightness.")
                    .arg(white())};
    }
    if (m_highest * 16 > white())
        return {};
    return {
        Tr::tr("The page is nearly black: its samples reach only %1 of %2. The file may be wrong "
               "about their range.")
            .arg(m_highest)
            .arg(white())};
}

VImage SampleRange::applyTo(const VImage &samples) const
{
    if (isFull())
        return samples;
    const int colours = colourBandsOf(samples);
    std::vector<double> factors(samples.bands(), highestOf16Bits / white());
    // Alpha may have the usual range although the colours do not.
    if (samples.bands() > colours && (m_isFloat ? m_highestAlpha <= 1 : m_highestAlpha > white()))
        factors[colours] = highestOf16Bits / fullScaleOf(samples.format());
    // Such floating-point samples were once whole numbers, and are not linear light.
    return samples.linear(factors, 0.5)
        .cast(VIPS_FORMAT_USHORT)
        .copy(VImage::option()->set("interpretation", deepInterpretationOf(colours)));
}

} // namespace recto
