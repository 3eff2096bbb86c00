#include "core/imaging/Colorimetry.h"

#include "core/base/Tr.h"
#include "core/imaging/Colour.h"

#include <lcms2.h>

#include <cmath>

namespace recto {
namespace {

bool isCredible(const Colorimetry &space)
{
    const auto &[whiteX, whiteY, redX, redY, greenX, greenY, blueX, blueY] = space.chromaticities;
    const double gamut = ((greenX - redX) * (blueY - redY) - (blueX - redX) * (greenY - redY)) / 2;
    return std::abs(gamut) > 0.02 && std::abs(gamut) <= 0.5 && std::abs(whiteX - 0.33) < 0.2 &&
           std::abs(whiteY - 0.33) < 0.2 &&
           (space.gamma == 0 || (space.gamma >= 0.2 && space.gamma <= 5));
}

QByteArray rgbProfileOf(const Colorimetry &space)
{
    constexpr std::array srgbCurve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    const std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)> curve(
        space.gamma == 0 ? cmsBuildParametricToneCurve(nullptr, 4, srgbCurve.data())
                         : cmsBuildGamma(nullptr, space.gamma),
        cmsFreeToneCurve);
    const std::array curves{curve.get(), curve.get(), curve.get()};
    const Chromaticities &xy = space.chromaticities;
    const cmsCIExyY white{xy[0], xy[1], 1};
    const cmsCIExyYTRIPLE primaries{{xy[2], xy[3], 1}, {xy[4], xy[5], 1}, {xy[6], xy[7], 1}};
    const std::unique_ptr<void, decltype(&cmsCloseProfile)> profile(
        cmsCreateRGBProfile(&white, &primaries, curves.data()), cmsCloseProfile);
    cmsUInt32Number size = 0;
    if (!profile || !cmsSaveProfileToMem(profile.get(), nullptr, &size))
        throw std::bad_alloc();
    QByteArray bytes(size, 0);
    cmsSaveProfileToMem(profile.get(), bytes.data(), &size);
    return bytes;
}

/// Takes 8 or 16 bits.
VImage withSrgbCurve(const VImage &image, double gamma)
{
    const double white = fullScaleOf(image.format());
    const VImage levels =
        VImage::identity(VImage::option()->set("ushort", image.format() == VIPS_FORMAT_USHORT));
    const VImage light = (levels / white).pow(gamma);
    const VImage coded =
        (light <= 0.0031308).ifthenelse(light * 12.92, light.pow(1 / 2.4) * 1.055 - 0.055);
    const int colours = colourBandsOf(image);
    const VImage curved = image.extract_band(0, VImage::option()->set("n", colours))
                              .maplut(coded.linear(white, 0.5).cast(image.format()));
    return (image.bands() > colours ? curved.bandjoin(image[colours]) : curved)
        .copy(VImage::option()->set("interpretation", image.interpretation()));
}

bool isWholeGreyOrRgb(const VImage &image)
{
    const VipsInterpretation space = image.interpretation();
    return (image.format() == VIPS_FORMAT_UCHAR || image.format() == VIPS_FORMAT_USHORT) &&
           (space == VIPS_INTERPRETATION_B_W || space == VIPS_INTERPRETATION_GREY16 ||
            space == VIPS_INTERPRETATION_sRGB || space == VIPS_INTERPRETATION_RGB16);
}

} // namespace

bool areSameChromaticities(const Chromaticities &left, const Chromaticities &right)
{
    return std::ranges::equal(
        left, right, [](double one, double other) { return std::abs(one - other) < 0.003; });
}

VImage withColorimetry(const VImage &image, const Colorimetry &space, QStringList &warnings)
{
    if (!profileOf(image).isEmpty() || !isWholeGreyOrRgb(image))
        return image;
    if (!isCredible(space)) {
        warnings.append(Tr::tr("The file's gamma or chromaticities are impossible, and were "
                               "ignored. Check the colours."));
        return image;
    }
    const bool needsProfile = colourBandsOf(image) == 3 &&
                              !areSameChromaticities(space.chromaticities, srgbChromaticities);
    // Little CMS is exact for 8-bit RGB. Otherwise it interpolates, which spoils a steep curve.
    if (needsProfile && image.format() == VIPS_FORMAT_UCHAR)
        return withProfile(image, rgbProfileOf(space));
    const VImage curved = space.gamma == 0 ? image : withSrgbCurve(image, space.gamma);
    return needsProfile ? withProfile(curved, rgbProfileOf({space.chromaticities})) : curved;
}

} // namespace recto
