#include "core/decode/DecodedPage.h"

#include "core/imaging/JpegData.h"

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
    const auto load = [&bare](int shrink) {
        return VImage::new_from_buffer(bare->data(), bare->size(), "",
                                       VImage::option()
                                           ->set("shrink", shrink)
                                           ->set("access", VIPS_ACCESS_SEQUENTIAL)
                                           ->set("fail_on", VIPS_FAIL_ON_WARNING));
    };
    try {
        const VImage header = load(1);
        if (header.bands() != 1 && header.bands() != 3)
            return false;
        // Decoding at an eighth of the size is quick, and still reads every byte.
        raster =
            rasterOf(std::min(header.width(), header.height()) >= 512 ? load(8) : header, scratch);
        size = sizeOf(header);
    } catch (const vips::VError &) {
        vips_error_clear(); // The full decoding that follows reports it.
        return false;
    }
    jpeg = *bare;
    return true;
}

} // namespace recto
