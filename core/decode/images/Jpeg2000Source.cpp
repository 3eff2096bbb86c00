#include "core/decode/images/Jpeg2000Source.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/decode/images/SampleRange.h"
#include "core/imaging/Codestream.h"
#include "core/imaging/Colour.h"
#include "core/imaging/OpenJpeg.h"

#include <span>

namespace recto {
namespace {

/// OpenJPEG takes about 25 bytes for each pixel that it decodes at once.
constexpr int pixelsPerStrip = 6'000'000;

/// One pass of OpenJPEG over a file.
class Jpeg2000Pass
{
public:
    explicit Jpeg2000Pass(QFile &file)
        : m_codec(opj_create_decompress(file.seek(0) && file.peek(1) == "\xff" ? OPJ_CODEC_J2K
                                                                               : OPJ_CODEC_JP2))
        , m_stream(opj::streamOver(file))
        , m_image(opj::readHeader(m_codec, m_stream, 0))
    {
    }

    const opj_image_t &image() const { return *m_image; }

    void decodeRows(int top, int height)
    {
        const int first = int(m_image->y0) + top;
        m_codec.check(opj_set_decode_area(m_codec.get(), m_image.get(), int(m_image->x0), first,
                                          int(m_image->x1), first + height));
        m_codec.check(opj_decode(m_codec.get(), m_stream.get(), m_image.get()));
    }

private:
    opj::Codec m_codec;
    opj::Stream m_stream;
    opj::Image m_image;
};

/// A component as 16-bit samples at the strip's full size.
VImage planeOf(const opj_image_comp_t &component, QSize size)
{
    if (!component.data)
        throw Error(Tr::tr("the file is cut short"));
    const VImage samples = VImage::new_from_memory(
        component.data, size_t(component.w) * component.h * sizeof(OPJ_INT32), int(component.w),
        int(component.h), 1, VIPS_FORMAT_INT);
    const double scale = 65535 / (std::exp2(component.prec) - 1);
    const double offset = component.sgnd ? std::exp2(component.prec - 1) * scale : 0;
    return trimmedTo(samples.linear(scale, offset + 0.5).zoom(int(component.dx), int(component.dy)),
                     size);
}

VImage fromYcc(const VImage &ycc)
{
    constexpr double noColour = 128 * 257;
    const VImage blue = ycc[1] - noColour;
    const VImage red = ycc[2] - noColour;
    VImage rgb = VImage::bandjoin(
        {ycc[0] + red * 1.402, ycc[0] - blue * 0.344136 - red * 0.714136, ycc[0] + blue * 1.772});
    return ycc.bands() > 3 ? rgb.bandjoin(ycc[3]) : rgb;
}

/// OpenJPEG reads only the restricted profiles of JP2, and not the others that JPX allows.
QByteArray profileIn(QFile &file)
{
    constexpr qint64 mostHeaderBytes = 16 << 20;
    constexpr qint64 boxHeader = 8;
    for (qint64 offset = 0; offset < mostHeaderBytes && file.seek(offset);) {
        const QByteArray header = file.read(boxHeader);
        const qint64 length = codestream::numberAt<quint32>(header, 0);
        if (length < boxHeader || length > mostHeaderBytes || header.endsWith("jp2c"))
            break;
        if (const QByteArray box = header.endsWith("colr") ? file.read(length - boxHeader) : "";
            box.startsWith('\2') || box.startsWith('\3'))
            return box.mid(3);
        offset += header.endsWith("jp2h") ? boxHeader : length;
    }
    return {};
}

bool isCmyk(const opj_image_t &image, const QByteArray &profile)
{
    const bool isUnnamed =
        image.color_space == OPJ_CLRSPC_UNKNOWN || image.color_space == OPJ_CLRSPC_UNSPECIFIED;
    if (image.numcomps < 4 || !isUnnamed)
        return image.color_space == OPJ_CLRSPC_CMYK;
    return profile.isEmpty() ? image.comps[3].alpha == 0 : profile.mid(16, 4) == "CMYK";
}

VImage samplesOf(const opj_image_t &image, QSize size, const QByteArray &profile)
{
    std::vector<VImage> planes;
    for (const opj_image_comp_t &component : std::span(image.comps, image.numcomps))
        planes.push_back(planeOf(component, size));
    VImage samples = VImage::bandjoin(planes);

    const bool hasSubsampledColour = image.numcomps >= 3 && image.comps[1].dx > image.comps[0].dx;
    if (image.numcomps >= 3 && (image.color_space == OPJ_CLRSPC_SYCC || hasSubsampledColour))
        samples = fromYcc(samples);
    // OpenJPEG marks Lab by a profile of no length.
    if (image.color_space == OPJ_CLRSPC_EYCC ||
        (image.icc_profile_buf && image.icc_profile_len == 0))
        throw Error(Tr::tr("its colour space is not grey, RGB, YCC or CMYK"));

    VipsInterpretation space =
        image.numcomps < 3 ? VIPS_INTERPRETATION_GREY16 : VIPS_INTERPRETATION_RGB16;
    if (isCmyk(image, profile))
        space = VIPS_INTERPRETATION_CMYK;
    return withProfile(
        samples.cast(VIPS_FORMAT_USHORT).copy(VImage::option()->set("interpretation", space)),
        profile);
}

/// `toDisplay` makes 8-bit colours of each strip's samples.
Raster decodeInStrips(QFile &file, QSize size, const Scratch &scratch,
                      const std::function<VImage(const VImage &)> &toDisplay)
{
    const QByteArray profile = profileIn(file);
    // Whole tiles of the usual sizes, so that none is decoded twice.
    const int stripHeight = std::max(1, pixelsPerStrip / size.width() / 1024) * 1024;
    std::optional<RasterWriter> writer;
    for (int top = 0; top < size.height(); top += stripHeight) {
        const QSize strip(size.width(), std::min(stripHeight, size.height() - top));
        Jpeg2000Pass pass(file);
        pass.decodeRows(top, strip.height());
        const VImage rows = toDisplay(samplesOf(pass.image(), strip, profile));
        if (!writer)
            writer.emplace(size, rows.bands(), scratch);
        writer->append(rows);
    }
    return writer.value().finish();
}

} // namespace

Raster decodeJpeg2000(const QString &path, const Scratch &scratch, QStringList &warnings)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw ReadError(path, file.errorString());
    QSize size;
    bool isDeep = false;
    {
        const Jpeg2000Pass header(file);
        size = {int(header.image().x1 - header.image().x0),
                int(header.image().y1 - header.image().y0)};
        isDeep = header.image().comps[0].prec == 16;
    }
    requireWorkableSize(size);

    // Decoding is slow and the range is nearly always full, so that is tried first.
    SampleRange range;
    Raster raster = decodeInStrips(file, size, scratch, [&](const VImage &samples) {
        if (isDeep)
            range.survey(samples);
        return toDisplayColours(samples, warnings);
    });
    if (!range.isFull()) {
        raster = {};
        raster = decodeInStrips(file, size, scratch, [&](const VImage &samples) {
            return toDisplayColours(range.applyTo(samples), warnings);
        });
    }
    warnings += range.warnings();
    warnings.removeDuplicates();
    return raster;
}

} // namespace recto
