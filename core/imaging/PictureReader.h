#pragma once

#include "core/base/SharedCache.h"
#include "core/imaging/Pyramid.h"

#include <QSemaphore>

namespace recto {

/// Decodes just the blocks that a region needs at its size, and keeps the latest. For any number
/// of threads at once. Throws Error.
class PictureReader
{
public:
    explicit PictureReader(qsizetype cacheBytes = 192 << 20);

    /// A caller that reads each region once has no use for the blocks that lie wholly within it.
    enum class Keeping { AllBlocks, SharedBlocks };

    /// `region` is in the picture's own pixels, and lies within it.
    Pixels read(const Picture &picture, const QRect &region, QSize size,
                Keeping keeping = Keeping::AllBlocks);

    /// What read() would give, as a JPEG that the file holds ready. Usually empty.
    QByteArray storedJpeg(const Picture &picture, const QRect &region, QSize size);
    /// The whole picture, to fit a square.
    Pixels thumbnail(const Picture &picture, int side);

    /// How many blocks have been decoded.
    qint64 decodedBlocks() const { return m_decodedBlocks; }

private:
    std::shared_ptr<const Pyramid> pyramidOf(const Picture &picture);
    Pixels assemble(const Picture &picture, const Pyramid &pyramid, int level, const QRect &area,
                    Keeping keeping);
    Pixels decodeBlock(const Pyramid &pyramid, int level, const QRect &cell);

    SharedCache<QString, std::shared_ptr<const Pyramid>> m_pyramids;
    SharedCache<QString, Pixels> m_blocks;
    QSemaphore m_decoders;
    std::atomic<qint64> m_decodedBlocks = 0;
};

} // namespace recto
