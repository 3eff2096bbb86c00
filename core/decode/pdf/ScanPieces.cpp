#include "core/decode/pdf/ScanPieces.h"

#include "core/decode/pdf/PdfImage.h"
#include "core/model/Limits.h"

#include <QRegion>

#include <map>

namespace recto {
namespace {

/// An image where it lies in a frame whose axes are the scan's, and whose unit square it fills.
struct FramedImage {
    PdfObject image;
    QSize pixels;
    QRectF place;
};

std::vector<FramedImage> framed(const std::vector<PlacedImage> &images)
{
    // An image's first row is at the top of the unit square, and a PDF's y runs up.
    const QTransform toFrame = images[0].placement.inverted() * QTransform::fromScale(1, -1);
    std::vector<FramedImage> result;
    QRectF all;
    for (const PlacedImage &image : images) {
        result.push_back(
            {image.object, pixelSizeOf(image.object), toFrame.mapRect(image.bounds())});
        all |= result.back().place;
    }
    const QTransform toUnit = QTransform::fromTranslate(-all.left(), -all.top()) *
                              QTransform::fromScale(1 / all.width(), 1 / all.height());
    for (FramedImage &image : result)
        image.place = toUnit.mapRect(image.place);
    return result;
}

/// The scan's size by the resolution that its pieces are drawn at.
QSizeF sizeByResolution(const std::vector<FramedImage> &images)
{
    QSizeF pixels(0, 0);
    QSizeF places(0, 0);
    for (const FramedImage &image : images) {
        pixels += image.pixels;
        places += image.place.size();
    }
    return {pixels.width() / places.width(), pixels.height() / places.height()};
}

/// The scan's size if no pieces overlap. Unlike the resolution, it has no rounding in it.
QSizeF sizeByCounting(const std::vector<FramedImage> &images, QSizeF roughSize)
{
    QSizeF size(0, 0);
    for (const FramedImage &image : images) {
        if (image.place.top() * roughSize.height() < 0.5)
            size.rwidth() += image.pixels.width();
        if (image.place.left() * roughSize.width() < 0.5)
            size.rheight() += image.pixels.height();
    }
    return size;
}

ScanPieces laidOut(const std::vector<FramedImage> &images, QSizeF size)
{
    constexpr double mostStretch = 0.75; // In pixels. A PDF's numbers are rounded.
    if (!(size.width() <= limits::pixelsPerSide && size.height() <= limits::pixelsPerSide))
        return {};
    const QTransform toPixels = QTransform::fromScale(size.width(), size.height());
    ScanPieces pieces;
    QRegion covered;
    for (const FramedImage &image : images) {
        const QRectF place = toPixels.mapRect(image.place);
        const QSizeF stretch = place.size() - image.pixels;
        if (!(std::abs(stretch.width()) < mostStretch && std::abs(stretch.height()) < mostStretch))
            return {};
        pieces.push_back({image.image, {place.topLeft().toPoint(), image.pixels}});
        if (isStencil(image.image) && covered.intersects(pieces.back().area))
            return {}; // What lies beneath would show through.
        covered += pieces.back().area;
    }
    return covered == QRect({}, size.toSize()) ? pieces : ScanPieces();
}

/// Gives the rows of a scan, holding only the pieces that the present row crosses.
class PieceJoiner
{
public:
    PieceJoiner(const ScanPieces &pieces, int bands, const QString &scratchFolder)
        : m_pieces(pieces)
        , m_bands(bands)
        , m_scratch{scratchFolder}
        , m_row(size_t(pixelSizeOf(pieces).width()) * bands)
    {
        for (size_t index = 0; index < pieces.size(); ++index)
            m_waiting.emplace(pieces[index].area.top(), index);
    }

    /// For each `y` in turn. Null if a piece would take too much memory.
    const uchar *row(int y, QStringList &warnings)
    {
        std::erase_if(m_open,
                      [&](const auto &open) { return m_pieces[open.first].area.bottom() < y; });
        for (auto [next, end] = m_waiting.equal_range(y); next != end; ++next) {
            const std::optional<Raster> raster =
                decodePdfImage(m_pieces[next->second].image, m_scratch, warnings);
            if (!raster)
                return nullptr;
            m_open.emplace(next->second, withBands(raster->image));
        }
        for (auto &[index, window] : m_open) {
            const QRect &area = m_pieces[index].area;
            window.moveTo({0, y - area.top(), area.width(), 1});
            std::copy_n(window.row(0), qsizetype(area.width()) * m_bands,
                        m_row.data() + qsizetype(area.left()) * m_bands);
        }
        return m_row.data();
    }

private:
    VImage withBands(const VImage &image) const
    {
        if (image.bands() == m_bands)
            return image;
        return m_bands == 1 ? image[1] : VImage::bandjoin({image, image, image});
    }

    const ScanPieces &m_pieces;
    int m_bands;
    Scratch m_scratch;
    std::vector<uchar> m_row;
    std::multimap<int, size_t> m_waiting; ///< By their first rows.
    std::map<size_t, PixelWindow> m_open; ///< In the order of painting.
};

} // namespace

ScanPieces piecesOf(const std::vector<PlacedImage> &images)
{
    constexpr size_t mostPieces = 20'000;
    if (images.size() == 1)
        return {{images[0].object, {{}, pixelSizeOf(images[0].object)}}};
    const auto isEmpty = [](const PlacedImage &image) {
        return pixelSizeOf(image.object).isEmpty() || !image.placement.isInvertible();
    };
    if (images.empty() || images.size() > mostPieces || std::ranges::any_of(images, isEmpty))
        return {};
    const std::vector<FramedImage> placed = framed(images);
    const QSizeF size = sizeByResolution(placed);
    const ScanPieces abutting = laidOut(placed, sizeByCounting(placed, size));
    // Some programs repeat a row, so that no seam shows.
    return abutting.empty() ? laidOut(placed, size) : abutting;
}

QSize pixelSizeOf(const ScanPieces &pieces)
{
    QRect all;
    for (const ScanPiece &piece : pieces)
        all |= piece.area;
    return all.size();
}

std::optional<Raster> decodePieces(const ScanPieces &pieces, const Scratch &scratch,
                                   QStringList &warnings)
{
    if (pieces.size() == 1)
        return decodePdfImage(pieces[0].image, scratch, warnings);
    const auto isGrey = [](const ScanPiece &piece) { return hasGreySamples(piece.image); };
    const int bands = std::ranges::all_of(pieces, isGrey) ? 1 : 3;
    RasterWriter writer(pixelSizeOf(pieces), bands, scratch);
    PieceJoiner joiner(pieces, bands, scratch.folder);
    for (int y = 0; writer.rowsMissing() > 0; ++y) {
        const uchar *row = joiner.row(y, warnings);
        if (!row)
            return std::nullopt;
        writer.append(row);
    }
    warnings.removeDuplicates();
    return writer.finish();
}

} // namespace recto
