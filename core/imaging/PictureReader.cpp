#include "core/imaging/PictureReader.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/imaging/Blocks.h"
#include "core/imaging/TileLayout.h"
#include "core/imaging/Vips.h"

#include <QDir>
#include <QThread>

namespace recto {
namespace {

/// Above this a region is read in strips, as when a huge image is squeezed into a narrow one.
constexpr qint64 mostPixelsAtOnce = 64'000'000;

QRect reducedRect(const QRect &region, int level)
{
    const QSize end = reducedSize({region.right() + 1, region.bottom() + 1}, level);
    return {QPoint(region.x() >> level, region.y() >> level),
            QPoint(end.width() - 1, end.height() - 1)};
}

/// The coarsest level with enough pixels. A region that cuts through that level's pixels is read
/// one level finer, to keep its edges true.
int levelFor(QSize picture, const QRect &region, QSize size, int coarsest)
{
    for (int level = coarsest; level > 0; --level) {
        const int step = 1 << level;
        const bool isAligned =
            region.x() % step == 0 && region.y() % step == 0 &&
            (region.width() % step == 0 || region.right() + 1 == picture.width()) &&
            (region.height() % step == 0 || region.bottom() + 1 == picture.height());
        const QSize available = reducedSize(region.size(), isAligned ? level : level + 1);
        if (available.width() >= size.width() && available.height() >= size.height())
            return level;
    }
    return 0;
}

} // namespace

PictureReader::PictureReader(qsizetype cacheBytes)
    : m_pyramids(256, [](const std::shared_ptr<const Pyramid> &) -> qsizetype { return 1; })
    , m_blocks(cacheBytes, [](const Pixels &pixels) { return pixels.data.size() + 256; })
    , m_decoders(QThread::idealThreadCount())
{
}

Pixels PictureReader::read(const Picture &picture, const QRect &region, QSize size, Keeping keeping)
{
    QString reason;
    try {
        const auto pyramid = pyramidOf(picture);
        const int level = levelFor(picture.size, region, size, pyramid->coarsestLevel());
        const QRect area = reducedRect(region, level);
        if (qint64(area.width()) * area.height() <= mostPixelsAtOnce)
            return scaled(assemble(picture, *pyramid, level, area, keeping), size);

        // Each strip is narrowed or flattened first, whichever way the request squeezes.
        const int stripHeight = int(mostPixelsAtOnce / 4 / area.width());
        const bool flattens = area.height() / size.height() > area.width() / size.width();
        Pixels joined{{flattens ? area.width() : size.width(), 0}};
        for (int top = 0; top < area.height(); top += stripHeight) {
            const QRect strip = QRect(area.x(), area.y() + top, area.width(), stripHeight) & area;
            const int rows = flattens
                                 ? int(qint64(strip.height()) * size.height() / area.height()) + 1
                                 : strip.height();
            const Pixels part = scaled(assemble(picture, *pyramid, level, strip, keeping),
                                       {joined.size.width(), rows});
            joined = {joined.size + QSize(0, rows), part.bands,
                      std::move(joined.data.append(part.data))};
        }
        return scaled(joined, size);
    } catch (const ReadError &) {
        throw;
    } catch (const Error &error) {
        reason = error.message();
    } catch (const vips::VError &error) {
        reason = reasonOf(error);
    }
    throw Error(Tr::tr("Cannot decode the master %1: %2. Convert the page again.")
                    .arg(QDir::toNativeSeparators(picture.file), reason));
}

QByteArray PictureReader::storedJpeg(const Picture &picture, const QRect &region, QSize size)
{
    try {
        const auto pyramid = pyramidOf(picture);
        const int level = levelFor(picture.size, region, size, pyramid->coarsestLevel());
        const QRect area = reducedRect(region, level);
        return region.size() == size * (1 << level) ? pyramid->storedJpeg(level, area)
                                                    : QByteArray();
    } catch (const Error &) {
        return {}; // read() reports it.
    }
}

std::shared_ptr<const Pyramid> PictureReader::pyramidOf(const Picture &picture)
{
    return m_pyramids.get(picture.file, [&] { return Pyramid::open(picture); });
}

Pixels PictureReader::thumbnail(const Picture &picture, int side)
{
    return read(picture, {{}, picture.size}, confined(picture.size, side));
}

Pixels PictureReader::assemble(const Picture &picture, const Pyramid &pyramid, int level,
                               const QRect &area, Keeping keeping)
{
    const auto blockAt = [&](const QRect &cell) {
        const auto decode = [&] { return decodeBlock(pyramid, level, cell); };
        if (keeping == Keeping::SharedBlocks && area.contains(cell))
            return decode();
        return m_blocks.get(
            QString("%1,%2,%3,").arg(level).arg(cell.x()).arg(cell.y()) + picture.file, decode);
    };
    return assembled(area, pyramid.blockSize(level), reducedSize(picture.size, level), blockAt);
}

Pixels PictureReader::decodeBlock(const Pyramid &pyramid, int level, const QRect &cell)
{
    m_decoders.acquire();
    const QSemaphoreReleaser release(m_decoders);
    ++m_decodedBlocks;
    Pixels pixels = pyramid.decode(level, cell);
    if (pixels.size != cell.size())
        throw Error(Tr::tr("it has not the size that it had"));
    return pixels;
}

} // namespace recto
