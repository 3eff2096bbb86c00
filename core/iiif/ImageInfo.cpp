#include "core/iiif/ImageInfo.h"

#include "core/imaging/TileLayout.h"

#include <QJsonArray>

namespace recto::iiif {
namespace {

QJsonObject commonInfo(QSize image, Dialect dialect, const QList<QSize> &sizes, bool hasTiles)
{
    QJsonArray sizeList;
    for (const QSize size : sizes)
        sizeList.append(QJsonObject{{"width", size.width()}, {"height", size.height()}});
    QJsonObject info{{"@context", imageContext(dialect)},
                     {"protocol", "http://iiif.io/api/image"},
                     {"width", image.width()},
                     {"height", image.height()},
                     {"sizes", sizeList}};
    QJsonArray factors;
    for (int level = 0; level <= coarsestTileLevel(image); ++level)
        factors.append(1 << level);
    if (hasTiles)
        info["tiles"] = QJsonArray{
            QJsonObject{{"width", tileSide}, {"height", tileSide}, {"scaleFactors", factors}}};
    return info;
}

void addLimits(QJsonObject &to, const ImageLimits &limits)
{
    to["maxWidth"] = limits.maxSide;
    to["maxHeight"] = limits.maxSide;
    to["maxArea"] = limits.maxArea;
}

} // namespace

int coarsestTileLevel(QSize image)
{
    int level = 0;
    while (std::max(image.width(), image.height()) > tileSide << level)
        ++level;
    return level;
}

QList<QSize> preferredSizes(QSize image, const ImageLimits &limits)
{
    QList<QSize> sizes;
    for (int level = coarsestTileLevel(image); level >= 0; --level) {
        if (const QSize size = reducedSize(image, level); maxSizeOf(size, limits) == size)
            sizes.append(size);
    }
    return sizes;
}

QList<QSize> thumbnailSizes(QSize image)
{
    QList<QSize> sizes;
    for (const int side : {100, 200, 400, 1024}) {
        if (const QSize size = confined(image, side); size != image || sizes.isEmpty())
            sizes.append(size);
    }
    return sizes;
}

QString imageContext(Dialect dialect)
{
    return QString("http://iiif.io/api/image/%1/context.json")
        .arg(dialect == Dialect::Version2 ? 2 : 3);
}

QString profileUri(Dialect dialect)
{
    return QString("http://iiif.io/api/image/%1/level2.json")
        .arg(dialect == Dialect::Version2 ? 2 : 3);
}

QJsonObject imageInfo(const QString &serviceUrl, QSize image, Dialect dialect,
                      const ImageLimits &limits)
{
    QJsonObject info = commonInfo(image, dialect, preferredSizes(image, limits), true);
    const QJsonArray formats = QJsonArray::fromStringList(imageFormats());
    const QJsonArray qualities{"default", "color", "gray", "bitonal"};
    QJsonArray features{"canonicalLinkHeader", "mirroring", "profileLinkHeader",
                        "rotationArbitrary"};
    if (dialect == Dialect::Version2) {
        features << "regionSquare"
                 << "sizeAboveFull";
        QJsonObject extras{{"formats", formats}, {"qualities", qualities}, {"supports", features}};
        addLimits(extras, limits);
        info["@id"] = serviceUrl;
        info["profile"] = QJsonArray{profileUri(dialect), extras};
        return info;
    }
    info["id"] = serviceUrl;
    info["type"] = "ImageService3";
    info["profile"] = "level2";
    info["extraFormats"] = QJsonArray::fromStringList(imageFormats().mid(2));
    info["extraQualities"] = QJsonArray{"color", "gray", "bitonal"};
    info["extraFeatures"] = features << "sizeUpscaling";
    addLimits(info, limits);
    return info;
}

QJsonObject levelZeroInfo(const QString &serviceUrl, QSize image, const QList<QSize> &sizes,
                          bool hasTiles)
{
    QJsonObject info = commonInfo(image, Dialect::Version3, sizes, hasTiles);
    info["id"] = serviceUrl;
    info["type"] = "ImageService3";
    info["profile"] = "level0";
    if (sizes.last() != image) {
        info["maxWidth"] = std::max(sizes.last().width(), hasTiles ? tileSide : 1);
        info["maxHeight"] = std::max(sizes.last().height(), hasTiles ? tileSide : 1);
    }
    return info;
}

} // namespace recto::iiif
