#include "core/sources/images/TiffFrames.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/imaging/Tiff.h"
#include "core/model/Limits.h"
#include "core/sources/images/TiffLikeness.h"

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
bool isThumbnailOf(QSize page, QSize candidate, int longestSide = 256)
{
    if (candidate.isEmpty() || std::max(candidate.width(), candidate.height()) > longestSide ||
        candidate.width() * 4 > page.width())
        return false;
    const double shape =
        double(page.height()) * candidate.width() / page.width() / candidate.height();
    return std::abs(shape - 1) < 0.15;
}

struct TiffFrame {
    int index = 0;
    QSize size;
    bool isMarkedAsPage = false;
};

/// A ticket or a label may well come before a larger page, so sizes alone do not settle it.
bool isLeadingThumbnail(const QString &path, const TiffFrame &candidate, const TiffFrame &page)
{
    if (candidate.isMarkedAsPage || !isThumbnailOf(page.size, candidate.size, 512))
        return false;
    return showsSamePicture(path, candidate.index, page.index)
        .value_or(isThumbnailOf(page.size, candidate.size));
}

void placeFrame(const QString &path, const TiffFrame &frame, TiffFrame &lastPage, TiffPages &pages)
{
    if (isThumbnailOf(lastPage.size, frame.size) ||
        (!frame.isMarkedAsPage && isReductionOf(lastPage.size, frame.size))) {
        pages.guessedReductions.append(frame.index);
        return;
    }
    if (isLeadingThumbnail(path, lastPage, frame))
        pages.guessedReductions.append(pages.frames.takeLast());
    pages.frames.append(frame.index);
    lastPage = frame;
}

} // namespace

TiffPages tiffPagesOf(const QString &path)
{
    const TiffFile tiff(path);
    TiffPages pages;
    TiffFrame lastPage;
    for (int frame = 0; frame <= limits::pagesPerItem; ++frame) {
        const auto kind = tiff.tag<quint32>(TIFFTAG_SUBFILETYPE);
        if ((kind & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0)
            placeFrame(path, {frame, tiff.size(), (kind & FILETYPE_PAGE) != 0}, lastPage, pages);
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
