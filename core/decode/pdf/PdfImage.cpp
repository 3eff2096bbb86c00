// JPEG, fax and plain samples are decoded as a stream, in bounded memory. Poppler does the rest.

#include "core/decode/pdf/PdfImage.h"

#include "core/decode/pdf/PageSurvey.h"
#include "core/decode/pdf/PdfDrawing.h"
#include "core/imaging/Colour.h"
#include "core/imaging/JpegData.h"
#include "core/sources/pdf/PdfDocument.h"

#include <QDataStream>

#include <qpdf/Pipeline.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>
#include <tiff.h>

namespace recto {
namespace {

QByteArray bytesOfBuffer(const std::shared_ptr<Buffer> &buffer)
{
    return {reinterpret_cast<const char *>(buffer->getBuffer()), qsizetype(buffer->getSize())};
}

/// How samples give colours, where that takes no more than a profile.
struct SimpleColours {
    int bands = 0;
    int bits = 0;
    bool inverted = false;
    QByteArray profile;
};

std::optional<SimpleColours> simpleColoursOf(const PdfObject &image)
{
    SimpleColours colours{.bits = integerOf(entryOf(image, "/BitsPerComponent"))};
    std::vector<PdfObject> space = membersOf(entryOf(image, "/ColorSpace"));
    const std::string family = space.empty() ? "" : nameIn(space[0]);
    if (isStencil(image)) {
        colours = {.bands = 1, .bits = 1}; // Black on white paper.
    } else if (family == "/DeviceGray" || family == "/DeviceRGB") {
        colours.bands = family == "/DeviceGray" ? 1 : 3;
    } else if (family == "/ICCBased" && space.size() == 2 && space[1].isStream()) {
        colours.bands = integerOf(entryOf(space[1], "/N"));
        colours.profile = bytesOfBuffer(space[1].getStreamData());
    }

    const std::vector<PdfObject> decode = membersOf(entryOf(image, "/Decode"));
    colours.inverted = !decode.empty() && numberOf(decode[0]) == 1;
    for (size_t i = 0; i < decode.size(); ++i) {
        if (numberOf(decode[i], -1) != ((i % 2 == 1) != colours.inverted ? 1 : 0))
            return std::nullopt;
    }
    const bool isUsual = (colours.bands == 1 && colours.bits == 1) ||
                         ((colours.bands == 1 || colours.bands == 3) && colours.bits == 8);
    return isUsual ? std::optional(colours) : std::nullopt;
}

/// The parameters of the image's filter, if it has that one and no other.
std::optional<PdfObject> soleFilter(const PdfObject &image, const char *name)
{
    const std::vector<PdfObject> filters = membersOf(entryOf(image, "/Filter"));
    if (filters.size() != 1 || nameIn(filters[0]) != name)
        return std::nullopt;
    const std::vector<PdfObject> parameters = membersOf(entryOf(image, "/DecodeParms"));
    return parameters.empty() ? PdfObject::newNull() : parameters[0];
}

VImage loadBuffer(const QByteArray &bytes)
{
    const auto shared = std::make_shared<QByteArray>(bytes);
    VImage image = VImage::new_from_buffer(shared->constData(), shared->size(), "",
                                           VImage::option()
                                               ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                               ->set("fail_on", VIPS_FAIL_ON_ERROR));
    keepAlive(image, shared);
    return image;
}

QByteArray jpegOf(PdfObject image, const SimpleColours &colours)
{
    const auto parameters = soleFilter(image, "/DCTDecode");
    if (!parameters || !entryOf(*parameters, "/ColorTransform").isNull())
        return {};
    QByteArray jpeg =
        completedJpeg(bytesOfBuffer(image.getRawStreamData()), pixelSizeOf(image).height());
    if (!jpeg.startsWith("\xff\xd8"))
        return {};
    const VImage header = loadBuffer(jpeg);
    return sizeOf(header) == pixelSizeOf(image) && header.bands() == colours.bands ? jpeg
                                                                                   : QByteArray();
}

/// Group 4 fax data is a TIFF strip that lacks its header.
QByteArray faxTiffOf(PdfObject image)
{
    const auto parameters = soleFilter(image, "/CCITTFaxDecode");
    const QSize size = pixelSizeOf(image);
    if (!parameters || integerOf(entryOf(*parameters, "/K")) >= 0 ||
        isTrue(entryOf(*parameters, "/EncodedByteAlign")) ||
        integerOf(entryOf(*parameters, "/Columns"), 1728) != size.width())
        return {};

    const QByteArray strip = bytesOfBuffer(image.getRawStreamData());
    constexpr quint32 stripOffset = 128;
    const bool blackIsOne = isTrue(entryOf(*parameters, "/BlackIs1"));
    const QList<std::pair<quint16, quint32>> tags{
        {TIFFTAG_IMAGEWIDTH, size.width()},
        {TIFFTAG_IMAGELENGTH, size.height()},
        {TIFFTAG_COMPRESSION, COMPRESSION_CCITTFAX4},
        {TIFFTAG_PHOTOMETRIC, blackIsOne ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_MINISWHITE},
        {TIFFTAG_STRIPOFFSETS, stripOffset},
        {TIFFTAG_ROWSPERSTRIP, size.height()},
        {TIFFTAG_STRIPBYTECOUNTS, strip.size()}};
    QByteArray header;
    QDataStream out(&header, QIODevice::WriteOnly);
    out << quint16(TIFF_BIGENDIAN) << quint16(TIFF_VERSION_CLASSIC) << quint32(8)
        << quint16(tags.size());
    for (const auto &[tag, value] : tags)
        out << tag << quint16(TIFF_LONG) << quint32(1) << value;
    return header.leftJustified(stripOffset, 0) + strip;
}

/// Cuts decoded samples into rows.
class RowPipeline : public Pipeline
{
public:
    RowPipeline(RasterWriter &writer, int width, const SimpleColours &colours)
        : Pipeline("rows", nullptr)
        , m_writer(writer)
        , m_packed((size_t(width) * colours.bands * colours.bits + 7) / 8)
        , m_unpacked(colours.bits == 1 ? width : 0)
    {
    }

    void write(const unsigned char *data, size_t length) override
    {
        while (length > 0 && !error) {
            const size_t count = std::min(length, m_packed.size() - m_filled);
            std::copy_n(data, count, m_packed.data() + m_filled);
            data += count;
            length -= count;
            if ((m_filled += count) == m_packed.size())
                finishRow();
        }
    }

    void finish() override {}

    std::exception_ptr error; ///< qpdf would turn it into a warning.

private:
    void finishRow()
    {
        m_filled = 0;
        for (size_t x = 0; x < m_unpacked.size(); ++x)
            m_unpacked[x] = (m_packed[x / 8] << x % 8) & 0x80 ? 255 : 0;
        try {
            m_writer.append(m_unpacked.empty() ? m_packed.data() : m_unpacked.data());
        } catch (const Error &) {
            error = std::current_exception();
        }
    }

    RasterWriter &m_writer;
    std::vector<uchar> m_packed;
    std::vector<uchar> m_unpacked;
    size_t m_filled = 0;
};

std::optional<Raster> plainSamplesOf(PdfObject image, const SimpleColours &colours,
                                     const Scratch &scratch)
{
    bool canDecode = false;
    image.pipeStreamData(nullptr, &canDecode, 0, qpdf_dl_specialized, true);
    if (!canDecode)
        return std::nullopt;
    RasterWriter writer(pixelSizeOf(image), colours.bands, scratch);
    RowPipeline rows(writer, pixelSizeOf(image).width(), colours);
    image.pipeStreamData(&rows, nullptr, 0, qpdf_dl_specialized, true);
    if (rows.error)
        std::rethrow_exception(rows.error);
    return writer.finish();
}

/// Has Poppler draw the image alone on a page of its own size, a quarter of a pixel in from each
/// edge, which it rounds out to exactly one device pixel for each of the image's.
std::optional<Raster> drawnAlone(const PdfObject &image, const Scratch &scratch)
{
    const QSize size = pixelSizeOf(image);
    if (double(size.width()) * size.height() > mostPixelsWithImages)
        return std::nullopt;
    QPDF pdf;
    pdf.emptyPDF();
    PdfObject page = pdf.makeIndirectObject(PdfObject::parse(
        QString("<< /Type /Page /MediaBox [0 0 %1 %2] /Resources << /XObject << >> >> >>")
            .arg(size.width())
            .arg(size.height())
            .toStdString()));
    page.getKey("/Resources").getKey("/XObject").replaceKey("/Scan", pdf.copyForeignObject(image));
    page.replaceKey("/Contents", pdf.newStream(QString("%1.5 0 0 %2.5 0.25 0.25 cm /Scan Do")
                                                   .arg(size.width() - 1)
                                                   .arg(size.height() - 1)
                                                   .toStdString()));
    pdf.addPage(page, false);
    QPDFWriter writer(pdf);
    writer.setOutputMemory();
    writer.setStreamDataMode(qpdf_s_preserve);
    writer.write();
    return drawPdfPage(PdfDocument(bytesOfBuffer(writer.getBufferSharedPointer())), 0, size,
                       scratch);
}

} // namespace

QSize pixelSizeOf(const PdfObject &image)
{
    return {integerOf(entryOf(image, "/Width")), integerOf(entryOf(image, "/Height"))};
}

bool hasGreySamples(const PdfObject &image)
{
    return simpleColoursOf(image).value_or(SimpleColours()).bands == 1;
}

QByteArray selfContainedJpegOf(const PdfObject &image)
{
    const std::optional<SimpleColours> colours = simpleColoursOf(image);
    if (!colours || colours->inverted || needsConversion(colours->profile))
        return {};
    return jpegOf(image, *colours);
}

std::optional<Raster> decodePdfImage(const PdfObject &image, const Scratch &scratch,
                                     QStringList &warnings)
{
    const std::optional<SimpleColours> colours = simpleColoursOf(image);
    if (!colours)
        return drawnAlone(image, scratch);
    const auto displayed = [&](const VImage &samples) {
        const VImage upright = colours->inverted ? samples.invert() : samples;
        return rasterOf(toDisplayColours(withProfile(upright, colours->profile), warnings),
                        scratch);
    };

    if (const QByteArray jpeg = jpegOf(image, *colours); !jpeg.isEmpty())
        return displayed(loadBuffer(jpeg));
    if (const QByteArray tiff = faxTiffOf(image); !tiff.isEmpty())
        return displayed(loadBuffer(tiff));
    std::optional<Raster> plain = plainSamplesOf(image, *colours, scratch);
    if (!plain)
        return drawnAlone(image, scratch);
    if (!colours->inverted && !needsConversion(colours->profile))
        return plain;
    const VImage &samples = plain->image;
    return displayed(
        samples.bands() == colours->bands ? samples : samples.bandjoin(samples).bandjoin(samples));
}

} // namespace recto
