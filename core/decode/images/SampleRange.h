#pragma once

#include "core/imaging/Vips.h"

namespace recto {

/// Finds which sample is white. Scanners store 10, 12 or 14 bits in 16, and floating point may run
/// to 1, 255 or 65535. Other samples are left as they are. Throws vips::VError.
class SampleRange
{
public:
    /// `stated` is the highest sample that the file allows, or 0 if it does not say.
    explicit SampleRange(double stated = 0);

    /// Reads an image, or a part of one, from the top and only as far as it needs to.
    void survey(const VImage &samples);

    /// Whether the samples surveyed are as toDisplayColours() expects them.
    bool isFull() const;

    /// Scales such samples to the full range.
    VImage applyTo(const VImage &samples) const;

    /// One if the range or the tone curve is a guess, or leaves the page nearly black.
    QStringList warnings() const;

private:
    template <typename Sample>
    void surveyRow(const uchar *row, const VImage &image);
    bool isSettled() const;
    bool trustsStated() const;
    double white() const;

    double m_stated;
    bool m_isFloat = false;
    bool m_mayBeLinear = false; ///< As toDisplayColours() takes floating-point RGB to be.
    double m_lowest = 0;
    double m_highest = 0;
    double m_highestAlpha = 0;
    qint64 m_excessOverOne = 0; ///< How many more samples are above 1 than between 0 and 1.
    bool m_isWidened = true;    ///< Whether each is an 8-bit sample, stretched to the full range.
};

} // namespace recto
