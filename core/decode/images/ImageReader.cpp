#include "core/decode/images/ImageReader.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/decode/images/Exif.h"
#include "core/decode/images/HeifColours.h"
#include "core/decode/images/Jpeg2000Metadata.h"
#include "core/decode/images/Jpeg2000Source.h"
#include "core/decode/images/JpegSource.h"
#include "core/decode/images/PngChunks.h"
#include "core/decode/images/SampleRange.h"
#include "core/decode/images/TiffReader.h"
#include "core/imaging/Colour.h"

#include <QImageReader>
#include <QtEndian>

namespace recto {
namespace {

constexpr double millimetresPerInch = 25.4;

/// libvips would hand BMP to ImageMagick, which it marks untrusted.
VImage loadBmp(const QString &path)
{
    QImageReader::setAllocationLimit(1024);
    QImageReader reader(path, "bmp");
    const QImage image = reader.read().convertToFormat(QImage::Format_RGBA8888);
    if (image.isNull())
        throw Error(reader.errorString());
    // Qt passes over a file that ends early, and leaves the rest of the image undefined.
    QFile file(path);
    if (file.open(QIODevice::ReadOnly) &&
        qFromLittleEndian<quint32>(file.read(6).mid(2).data()) > file.size())
        throw Error(Tr::tr("the file is cut short"));
    const QByteArray samples(reinterpret_cast<const char *>(image.constBits()),
                             image.sizeInBytes());
    return imageOver({image.size(), 4, samples})
        .copy(VImage::option()
                  ->set("xres", image.dotsPerMeterX() / 1000.0)
                  ->set("yres", image.dotsPerMeterY() / 1000.0));
}

/// Each loader is named, so that libvips neither guesses one nor reads "[…]" in a name as options.
VImage load(const PageRequest &request, FileType type)
{
    const QByteArray path = request.path.toUtf8();
    const auto options = [] {
        return VImage::option()
            ->set("access", VIPS_ACCESS_SEQUENTIAL)
            ->set("fail_on", VIPS_FAIL_ON_ERROR);
    };
    switch (type) {
    case FileType::Png:
        return VImage::pngload(path, options());
    case FileType::WebP:
        return VImage::webpload(path, options());
    case FileType::Gif:
        return VImage::gifload(path, options());
    case FileType::Heif:
        startVipsHeif();
        return VImage::heifload(path, options());
    default:
        return loadBmp(request.path);
    }
}

/// The height of a pixel over its width: a fax's are twice as tall as wide.
double pixelShape(const VImage &image)
{
    const double shape = image.xres() / image.yres();
    const bool isCredible = shape >= 1 / 8.0 && shape <= 8;
    return isCredible && std::abs(shape - 1) > 0.02 ? shape : 1;
}

/// 0 where the file gives only what cameras and editors write by default.
double resolutionOf(const VImage &image)
{
    const double dpi = std::round(std::max(image.xres(), image.yres()) * millimetresPerInch);
    return dpi <= 25 || dpi == 72 || dpi == 96 ? 0 : dpi;
}

Orientation orientationOf(const VImage &image)
{
    return Orientation::fromExif(vips_image_get_orientation(image.get_image()));
}

void takeFacts(const VImage &source, DecodedPage &page)
{
    requireWorkableSize(sizeOf(source));
    page.dpi = resolutionOf(source);
    page.hasLocation = source.get_typeof("exif-ifd3-GPSLatitude") != 0;
}

void takePixels(const VImage &source, const Scratch &scratch, DecodedPage &page)
{
    VImage image = toDisplayColours(source, page.warnings);
    if (const double shape = pixelShape(source); shape != 1)
        image = image.resize(std::max(1.0, 1 / shape),
                             VImage::option()->set("vscale", std::max(1.0, shape)));
    page.setRaster(rasterOf(image, scratch), orientationOf(source));
}

VImage withExifColours(const VImage &image, QStringList &warnings)
{
    return Exif::of(image).applyColoursTo(image, warnings);
}

/// With what libvips leaves out: the range of its samples, and colours that no profile gives.
VImage loadInterpreted(const PageRequest &request, FileType type, QStringList &warnings)
{
    VImage image = load(request, type);
    requireWorkableSize(sizeOf(image));
    std::optional<Colorimetry> space;
    if (type == FileType::Png) {
        const PngChunks chunks(request.path);
        space = chunks.colorimetry();
        if (image.format() == VIPS_FORMAT_USHORT) {
            SampleRange range(chunks.highestSample());
            range.survey(load(request, type));
            image = range.applyTo(image);
            warnings += range.warnings();
        }
    } else if (type == FileType::Heif && profileOf(image).isEmpty()) {
        space = heifColorimetryOf(request.path, warnings);
    }
    return space ? withColorimetry(image, *space, warnings) : withExifColours(image, warnings);
}

DecodedPage readJpeg(const PageRequest &request, const Scratch &scratch)
{
    DecodedPage page;
    const JpegSource jpeg(request.path, page.warnings);
    const auto loadShrunk = [&](int shrink) {
        return withExifColours(jpeg.load(shrink), page.warnings);
    };
    const VImage source = loadShrunk(1);
    takeFacts(source, page);
    const bool isSquare = pixelShape(source) == 1;
    if (request.mayKeepJpeg() && orientationOf(source) == Orientation() && isSquare &&
        !needsConversion(profileOf(source)) && page.keepJpeg(jpeg.bytes(), scratch))
        return page;

    // A JPEG decodes much faster to a half, a quarter or an eighth of its size.
    int shrink = 1;
    while (isSquare && request.enoughPixels > 0 && shrink < 8 &&
           std::max(source.width(), source.height()) / (2 * shrink) > request.enoughPixels)
        shrink *= 2;
    takePixels(shrink == 1 ? source : loadShrunk(shrink), scratch, page);
    page.warnings.removeDuplicates();
    if (shrink > 1)
        page.size = turnedSize(sizeOf(source), orientationOf(source).degrees);
    return page;
}

DecodedPage readTiff(const PageRequest &request, const Scratch &scratch)
{
    const auto readWith = [&](TiffDecoder decoder) {
        DecodedPage page;
        const VImage source = loadTiffFrame(request.path, request.frame, decoder, &page.warnings);
        takeFacts(source, page);
        takePixels(source, scratch, page);
        return page;
    };
    QString reason;
    try {
        return readWith(TiffDecoder::Quickest);
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    }
    try {
        return readWith(TiffDecoder::Libtiff);
    } catch (const WriteError &) {
        throw;
    } catch (const Error &) {
        throw Error(reason); // libtiff lacks the layout, so it cannot say what is wrong.
    }
}

} // namespace

DecodedPage readImage(const PageRequest &request, FileType type, const Scratch &scratch)
{
    if (type == FileType::Jpeg)
        return readJpeg(request, scratch);
    if (type == FileType::Tiff)
        return readTiff(request, scratch);
    DecodedPage page;
    if (type == FileType::Jpeg2000) {
        page.setRaster(decodeJpeg2000(request.path, scratch, page.warnings),
                       jpeg2000OrientationOf(request.path));
        return page;
    }

    const VImage source = loadInterpreted(request, type, page.warnings);
    takeFacts(source, page);
    if (vips_image_get_n_pages(source.get_image()) > 1)
        page.warnings.append(Tr::tr("The file holds several frames. Only the first is used."));
    takePixels(source, scratch, page);
    return page;
}

} // namespace recto
