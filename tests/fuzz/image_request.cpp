#include "core/iiif/ImageRequest.h"

#include <cstdint>

/// Any path is refused, or stays within the image and the limits and has a canonical spelling
/// that means the same.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    using namespace recto::iiif;
    const QStringList segments =
        QString::fromUtf8(reinterpret_cast<const char *>(data), qsizetype(size)).split('/');
    const ImageLimits limits;
    for (const QSize image :
         {QSize(1, 1), QSize(3073, 2000), QSize(100'000, 7), QSize(40'000, 40'000)}) {
        for (const Dialect dialect : {Dialect::Version2, Dialect::Version3, Dialect::Lenient}) {
            ImageRequest request;
            try {
                request = ImageRequest::parse(segments, image, dialect);
            } catch (const BadRequest &) {
                continue;
            }
            const ImageRequest again =
                ImageRequest::parse(request.canonical(image, dialect).split('/'), image, dialect);
            if (!QRect({}, image).contains(request.region) || request.size.isEmpty() ||
                qint64(request.size.width()) * request.size.height() > limits.maxArea ||
                again.region != request.region || again.size != request.size)
                std::abort();
        }
    }
    return 0;
}
