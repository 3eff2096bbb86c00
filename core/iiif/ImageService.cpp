#include "core/iiif/ImageService.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Urls.h"

namespace recto::iiif {
namespace {

constexpr int largestSide = 1 << 24;
constexpr int largestFetch = 8192;

int dividedUp(qint64 length, qint64 divisor)
{
    return int((length + divisor - 1) / divisor);
}

bool isLevelZero(const QJsonValue &profile)
{
    return (profile.isArray() ? profile[0] : profile).toString().contains("level0");
}

} // namespace

ImageService::ImageService(const QJsonObject &info)
    : m_url(info[info.contains("id") ? "id" : "@id"].toString())
    , m_version(info.contains("id") ? 3 : 2)
    , m_size(info["width"].toInt(), info["height"].toInt())
{
    if (!isWebAddress(m_url) || m_size.isEmpty() ||
        m_size.boundedTo({largestSide, largestSide}) != m_size)
        throw Error(Tr::tr("it is not the info.json of a IIIF image"));
    m_url = withoutTrailingSlash(m_url);

    const QJsonValue tiles = info["tiles"][0];
    const QSize tile(tiles["width"].toInt(), tiles["height"].toInt(tiles["width"].toInt()));
    const bool tilesAreUsable = std::min(tile.width(), tile.height()) >= 32 &&
                                std::max(tile.width(), tile.height()) <= largestFetch;
    for (const QJsonValue factor :
         tilesAreUsable ? tiles["scaleFactors"].toArray() : QJsonArray()) {
        if (factor.toInt() > 0 && factor.toInt() <= largestSide / 128)
            m_levels.append({factor.toInt(), tile});
    }
    if (m_levels.isEmpty() && !isLevelZero(info["profile"])) {
        constexpr int side = 512;
        for (int factor = 1;
             factor == 1 || factor * side / 2 < std::max(m_size.width(), m_size.height());
             factor *= 2)
            m_levels.append({factor, {side, side}});
    }
    for (const QJsonValue size : m_levels.isEmpty() ? info["sizes"].toArray() : QJsonArray()) {
        if (const QSize whole(size["width"].toInt(), size["height"].toInt());
            !whole.isEmpty() && whole.width() <= largestFetch)
            m_levels.append({0, whole});
    }
    if (m_levels.isEmpty())
        m_levels.append({0, m_size});
    std::sort(m_levels.begin(), m_levels.end(), [](const Level &left, const Level &right) {
        return std::pair(left.factor, right.size.width()) <
               std::pair(right.factor, left.size.width());
    });
}

ImageService::ImageService(const QString &imageUrl, QSize size)
    : m_url(imageUrl)
    , m_size(size.expandedTo({1, 1}).boundedTo({largestSide, largestSide}))
    , m_levels{{0, m_size}}
{
}

QList<double> ImageService::scales() const
{
    QList<double> scales;
    for (const Level &level : m_levels)
        scales.append(level.factor > 0 ? level.factor
                                       : double(m_size.width()) / level.size.width());
    return scales;
}

QList<Tile> ImageService::tilesIn(qsizetype level, const QRect &area, const QString &format) const
{
    constexpr qsizetype mostTiles = 1024;
    const auto &[factor, size] = m_levels.at(level);
    const QRect whole({}, m_size);
    if (factor == 0)
        return {{whole, urlOf(whole, size, format)}};

    const QRect wanted = area & whole;
    const QSize step = size * factor;
    QList<Tile> tiles;
    for (int y = wanted.top() / step.height() * step.height(); y <= wanted.bottom();
         y += step.height()) {
        for (int x = wanted.left() / step.width() * step.width();
             x <= wanted.right() && tiles.size() < mostTiles; x += step.width()) {
            const QRect region = QRect({x, y}, step) & whole;
            const QSize pixels(dividedUp(region.width(), factor),
                               dividedUp(region.height(), factor));
            tiles.append({region, urlOf(region, pixels, format)});
        }
    }
    return tiles;
}

QString ImageService::regionUrl(const QRect &region) const
{
    return urlOf(region, {}, "jpg");
}

/// In the canonical spelling, which is the only one that a static host has. No size means `max`.
QString ImageService::urlOf(const QRect &region, QSize size, const QString &format) const
{
    if (m_version == 0)
        return m_url;
    const bool isWhole = region == QRect({}, m_size);
    const QString regionText = isWhole ? "full"
                                       : QString("%1,%2,%3,%4")
                                             .arg(region.x())
                                             .arg(region.y())
                                             .arg(region.width())
                                             .arg(region.height());
    QString sizeText = QString("%1,").arg(size.width()) +
                       (m_version == 3 ? QString::number(size.height()) : QString());
    if (!size.isValid() || size == m_size)
        sizeText = m_version == 3 ? "max" : "full";
    return m_url + '/' + regionText + '/' + sizeText + "/0/default." + format;
}

} // namespace recto::iiif
