#include "core/iiif/ImageRenderer.h"

#include "core/imaging/TurboJpeg.h"
#include "core/imaging/Vips.h"

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace recto::iiif {
namespace {

constexpr int jpegQuality = 90;

QByteArray pdfOf(const Pixels &pixels)
{
    const auto object = [&pixels](const QString &text) {
        return text.arg(pixels.size.width()).arg(pixels.size.height()).toStdString();
    };
    QPDF pdf;
    pdf.emptyPDF();
    QPDFObjectHandle image = pdf.newStream(jpeg::encode(pixels, jpegQuality).toStdString());
    image.replaceDict(QPDFObjectHandle::parse(
        object(QString("<< /Subtype /Image /Width %1 /Height %2 /BitsPerComponent 8 /Filter "
                       "/DCTDecode /ColorSpace ") +
               (pixels.bands == 1 ? "/DeviceGray >>" : "/DeviceRGB >>"))));
    QPDFObjectHandle page = pdf.makeIndirectObject(QPDFObjectHandle::parse(
        object("<< /Type /Page /MediaBox [0 0 %1 %2] /Resources << /XObject << >> >> >>")));
    page.getKey("/Resources").getKey("/XObject").replaceKey("/Image", image);
    page.replaceKey("/Contents", pdf.newStream(object("%1 0 0 %2 0 0 cm /Image Do")));
    pdf.addPage(page, false);

    QPDFWriter writer(pdf);
    writer.setOutputMemory();
    writer.setDeterministicID(true);
    writer.write();
    const std::shared_ptr<Buffer> buffer = writer.getBufferSharedPointer();
    return {reinterpret_cast<const char *>(buffer->getBuffer()), qsizetype(buffer->getSize())};
}

/// The corners that an odd angle leaves are transparent, or white where the format has no alpha.
VImage turned(const VImage &image, const ImageRequest &request)
{
    if (std::fmod(request.degrees, 90) == 0)
        return image.rot(VipsAngle(request.degrees / 90));
    if (request.format == "jpg" || request.format == "pdf" || request.format == "jp2")
        return image.rotate(request.degrees,
                            VImage::option()->set("background", std::vector{255.0}));
    return image.bandjoin(255).rotate(request.degrees);
}

VImage transformed(const Pixels &pixels, const ImageRequest &request)
{
    VImage image = imageOver(pixels);
    if (request.quality == Quality::Gray || request.quality == Quality::Bitonal)
        image = image.colourspace(VIPS_INTERPRETATION_B_W);
    image = turned(request.mirrored ? image.fliphor() : image, request);
    return request.quality == Quality::Bitonal ? image >= 128 : image;
}

bool keepsPixels(const ImageRequest &request)
{
    return !request.mirrored && request.degrees == 0 &&
           (request.quality == Quality::Default || request.quality == Quality::Color);
}

QByteArray encodedAs(const Pixels &pixels, const ImageRequest &request)
{
    if (request.format == "jpg" || request.format == "pdf") {
        const Pixels result =
            keepsPixels(request) ? pixels : pixelsOf(transformed(pixels, request));
        return request.format == "jpg" ? jpeg::encode(result, jpegQuality) : pdfOf(result);
    }

    vips::VOption *options = VImage::option()->set("strip", true);
    if (request.format == "png")
        options->set("compression", 2);
    else if (request.format == "webp")
        options->set("Q", jpegQuality)
            ->set("effort", 2)
            ->set("lossless", request.quality == Quality::Bitonal);
    else if (request.format == "tif")
        options->set("compression", VIPS_FOREIGN_TIFF_COMPRESSION_LZW);
    else if (request.format == "jp2")
        options->set("lossless", true);
    else
        options->set("effort", 1);
    return encoded(transformed(pixels, request), qPrintable('.' + request.format), options);
}

} // namespace

ImageRenderer::ImageRenderer()
    : m_answers(64 << 20, [](const QByteArray &bytes) { return bytes.size() + 256; })
{
}

QByteArray ImageRenderer::render(const Picture &picture, const ImageRequest &request)
{
    return m_answers.get(request.canonical(picture.size, Dialect::Version3) + picture.file, [&] {
        if (request.format == "jpg" && keepsPixels(request)) {
            if (QByteArray stored = m_reader.storedJpeg(picture, request.region, request.size);
                !stored.isEmpty())
                return stored;
        }
        // Tiles go side by side; anything much larger waits its turn, which bounds memory.
        constexpr qint64 largeArea = 1'100'000;
        const bool isLarge = qint64(request.size.width()) * request.size.height() > largeArea;
        m_largeRenders.acquire(isLarge ? 1 : 0);
        const QSemaphoreReleaser release(m_largeRenders, isLarge ? 1 : 0);
        try {
            return encodedAs(m_reader.read(picture, request.region, request.size), request);
        } catch (const vips::VError &error) {
            throw Error(reasonOf(error));
        }
    });
}

} // namespace recto::iiif
