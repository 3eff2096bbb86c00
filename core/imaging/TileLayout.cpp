#include "core/imaging/TileLayout.h"

namespace recto {

int layout::levelsFor(QSize size)
{
    constexpr int thumbnailSide = 96;
    constexpr int mostLevels = 9;
    int levels = 0;
    while (levels < mostLevels && std::max(size.width(), size.height()) >> levels > thumbnailSide)
        ++levels;
    return levels;
}

QSize reducedSize(QSize size, int level)
{
    const int roundUp = (1 << level) - 1;
    return {(size.width() + roundUp) >> level, (size.height() + roundUp) >> level};
}

QSize confined(QSize size, int side)
{
    const double scale = std::min(1.0, double(side) / std::max(size.width(), size.height()));
    return (QSizeF(size) * scale).toSize().expandedTo({1, 1});
}

QList<QRect> tilesOf(QSize size, int side)
{
    QList<QRect> tiles;
    for (int y = 0; y < size.height(); y += side) {
        for (int x = 0; x < size.width(); x += side)
            tiles.append(QRect(x, y, side, side) & QRect({}, size));
    }
    return tiles;
}

} // namespace recto
