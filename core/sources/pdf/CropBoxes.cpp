#include "core/sources/pdf/CropBoxes.h"

#include "core/sources/pdf/PdfStructure.h"

namespace recto {

std::optional<int> firstPageHiddenInPart(const Item &item)
{
    if (item.encoding.box == PageBox::Media)
        return std::nullopt;
    try {
        PdfStructure pdf(item.source, {});
        for (int index = 0; index < pdf.pageCount(); ++index) {
            if (pdf.isCropped(index))
                return index + 1;
        }
    } catch (const std::runtime_error &) {
        // Whoever goes on to use the file says why it cannot be read.
    }
    return std::nullopt;
}

} // namespace recto
