#include "core/decode/DecodedPage.h"

#include "core/imaging/JpegData.h"
#include "core/imaging/TurboJpeg.h"

namespace recto {

void DecodedPage::setRaster(const Raster &decoded, Orientation orientation)
{
    raster = decoded;
    raster.image = orientation.applyTo(decoded.image);
    size = sizeOf(raster.image);
}

bool DecodedPage::keepJpeg(const QByteArray &data, const Scratch &scratch)
{
    std::optional<QByteArray> bare = bareJpeg(data);
    if (!bare)
        return false;
    Pixels pixels;
    try {
        const QSize whole = jpeg::sizeOf(*bare);
        // Decoding at an eighth of the size is quick, and still reads every byte.
        pixels = jpeg::decode(*bare, std::min(whole.width(), whole.height()) >= 512 ? 3 : 0);
        size = whole;
    } catch (const Error &) {
        return false; // The full decoding that follows reports it.
    }
    RasterWriter writer(pixels.size, pixels.bands, scratch);
    for (int y = 0; y < pixels.size.height(); ++y)
        writer.append(pixels.row(y));
    raster = writer.finish();
    jpeg = *bare;
    return true;
}

} // namespace recto
