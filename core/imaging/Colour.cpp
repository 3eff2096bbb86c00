#include "core/imaging/Colour.h"

#include "core/base/Tr.h"

#include <lcms2.h>

#include <array>

namespace recto {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;

Profile openProfile(const QByteArray &bytes)
{
    return {cmsOpenProfileFromMem(bytes.constData(), cmsUInt32Number(bytes.size())),
            cmsCloseProfile};
}

int channelsOf(const QByteArray &bytes)
{
    const Profile profile = openProfile(bytes);
    return profile ? int(cmsChannelsOf(cmsGetColorSpace(profile.get()))) : 0;
}

VImage toEightBits(const VImage &image)
{
    switch (image.format()) {
    case VIPS_FORMAT_UCHAR:
        return image;
    case VIPS_FORMAT_USHORT:
        return image.linear(1 / 257.0, 0.5, VImage::option()->set("uchar", true));
    case VIPS_FORMAT_FLOAT:
    case VIPS_FORMAT_DOUBLE:
        return image.linear(255, 0.5, VImage::option()->set("uchar", true));
    default:
        throw Error(Tr::tr("its samples are signed or 32-bit numbers, which have no agreed look"));
    }
}

bool isLab(const VImage &image)
{
    const VipsInterpretation space = image.interpretation();
    return space == VIPS_INTERPRETATION_LAB || space == VIPS_INTERPRETATION_LABS ||
           space == VIPS_INTERPRETATION_LABQ;
}

/// Takes an image without alpha.
VImage applyProfile(const VImage &colours, QStringList &warnings)
{
    const int bands = colours.bands();
    const QByteArray profile = profileOf(colours);
    const bool profileFits = !profile.isEmpty() && channelsOf(profile) == bands;
    if (!profile.isEmpty() && !profileFits) {
        warnings.append(Tr::tr("The colour profile is damaged or does not fit the image, and was "
                               "ignored. Check the colours."));
    }
    if (bands != 4 && !(profileFits && needsConversion(profile)))
        return toEightBits(colours);

    const VImage input = colours.format() == VIPS_FORMAT_USHORT ? colours : toEightBits(colours);
    vips::VOption *options = VImage::option()
                                 ->set("embedded", profileFits)
                                 ->set("intent", VIPS_INTENT_RELATIVE)
                                 ->set("black_point_compensation", true)
                                 ->set("depth", 8);
    if (!profileFits)
        options->set("input_profile", "cmyk");
    const VImage converted =
        (profileFits ? input : withoutMetadata(input)).icc_transform("srgb", options);
    return bands == 1 ? converted[1] : converted;
}

} // namespace

bool needsConversion(const QByteArray &profile)
{
    if (profile.isEmpty())
        return false;
    const int channels = channelsOf(profile);
    if (channels != 1 && channels != 3)
        return true;

    // There are dozens of sRGB profiles, under any names, so the test is what the profile does.
    const Profile from = openProfile(profile);
    const Profile to(cmsCreate_sRGBProfile(), cmsCloseProfile);
    const std::unique_ptr<void, void (*)(cmsHTRANSFORM)> transform(
        cmsCreateTransform(from.get(), channels == 1 ? TYPE_GRAY_8 : TYPE_RGB_8, to.get(),
                           TYPE_RGB_8, INTENT_RELATIVE_COLORIMETRIC,
                           cmsFLAGS_BLACKPOINTCOMPENSATION | cmsFLAGS_NOOPTIMIZE),
        cmsDeleteTransform);
    if (!transform)
        return true;
    constexpr std::array<uchar, 5> levels{24, 72, 128, 190, 240};
    for (int probe = 0; probe < 125; ++probe) {
        const std::array in{levels.at(probe % 5), levels.at(probe / 5 % 5), levels.at(probe / 25)};
        std::array<uchar, 3> out{};
        cmsDoTransform(transform.get(), in.data(), out.data(), 1);
        for (int band = 0; band < 3; ++band) {
            if (std::abs(out.at(band) - in.at(band % channels)) > 1)
                return true;
        }
    }
    return false;
}

int colourBandsOf(const VImage &image)
{
    if (image.interpretation() == VIPS_INTERPRETATION_CMYK && image.bands() >= 4)
        return 4;
    return image.bands() >= 3 ? 3 : 1;
}

double fullScaleOf(VipsBandFormat format)
{
    if (vips_band_format_isfloat(format))
        return 1;
    return format == VIPS_FORMAT_USHORT ? 65535 : 255;
}

QByteArray profileOf(const VImage &image)
{
    if (image.get_typeof(VIPS_META_ICC_NAME) == 0)
        return {};
    size_t size = 0;
    const void *data = image.get_blob(VIPS_META_ICC_NAME, &size);
    return {static_cast<const char *>(data), qsizetype(size)};
}

VImage withProfile(const VImage &image, const QByteArray &profile)
{
    VImage copy = image.copy();
    if (profile.isEmpty())
        copy.remove(VIPS_META_ICC_NAME);
    else
        vips_image_set_blob_copy(copy.get_image(), VIPS_META_ICC_NAME, profile.data(),
                                 profile.size());
    return copy;
}

VImage toDisplayColours(const VImage &image, QStringList &warnings)
{
    // Floating-point RGB without a profile is linear light.
    const bool isLinear =
        image.interpretation() == VIPS_INTERPRETATION_scRGB && profileOf(image).isEmpty();
    // Straight from packed Lab, libvips would keep six bits and dither.
    const VImage unpacked = isLab(image) ? image.colourspace(VIPS_INTERPRETATION_LAB) : image;
    const VImage source = isLab(image) || isLinear
                              ? withoutMetadata(unpacked.colourspace(VIPS_INTERPRETATION_sRGB))
                              : image;

    const int colourBands = colourBandsOf(source);
    const bool hasAlpha = source.bands() > colourBands;
    VImage result = applyProfile(
        hasAlpha ? source.extract_band(0, VImage::option()->set("n", colourBands)) : source,
        warnings);
    if (hasAlpha) {
        const VImage opacity = toEightBits(source[colourBands]) / 255;
        result = ((result - 255) * opacity).linear(1, 255.5, VImage::option()->set("uchar", true));
    }
    return withoutMetadata(result).copy(
        VImage::option()->set("interpretation", result.bands() == 1 ? VIPS_INTERPRETATION_B_W
                                                                    : VIPS_INTERPRETATION_sRGB));
}

} // namespace recto
