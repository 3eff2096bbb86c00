#include "core/sources/images/TiffFrames.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/imaging/Tiff.h"
#include "core/model/Limits.h"

namespace recto {
namespace {

/// The same shape at half the size or less, give or take rounding.
bool isReductionOf(QSize page, QSize candidate)
{
    if (page.isEmpty() || candidate.width() > (page.width() + 1) / 2 || candidate == page)
        return false;
    const double scale = double(candidate.width()) / page.width();
    return std::abs(page.height() * scale - candidate.height()) <=
           1 + double(page.height()) / page.width();
}

/// Programs that rewrite a camera's TIFF mark its thumbnail as a page, and may have padded it.
bool isThumbnailOf(QSize page, QSize candidate)
{
    constexpr int longestSide = 256;
    if (candidate.isEmpty() || std::max(candidate.width(), candidate.height()) > longestSide ||
        candidate.width() * 4 > page.width())
        return false;
    const double shape =
        double(page.height()) * candidate.width() / page.width() / candidate.height();
    return std::abs(shape - 1) < 0.15;
}

} // namespace

TiffPages tiffPagesOf(const QString &path)
{
    const TiffFile tiff(path);
    TiffPages pages;
    QSize lastPage;
    for (int frame = 0; frame <= limits::pagesPerItem; ++frame) {
        const auto kind = tiff.tag<quint32>(TIFFTAG_SUBFILETYPE);
        if ((kind & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0) {
            if (isThumbnailOf(lastPage, tiff.size()) ||
                ((kind & FILETYPE_PAGE) == 0 && isReductionOf(lastPage, tiff.size()))) {
                pages.guessedReductions.append(frame);
            } else {
                pages.frames.append(frame);
                lastPage = tiff.size();
            }
        }
        if (TIFFLastDirectory(tiff.get()))
            break;
        if (!TIFFReadDirectory(tiff.get())) {
            pages.frames.append(frame + 1); // Cut short: better a page that fails than none.
            break;
        }
    }
    if (pages.frames.isEmpty())
        throw Error(Tr::tr("it holds only a preview, as a camera's raw file does"));
    return pages;
}

} // namespace recto
