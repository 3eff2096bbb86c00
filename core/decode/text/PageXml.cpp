#include "core/decode/text/TextFormats.h"

#include <QPolygonF>
#include <QTransform>

namespace recto {
namespace {

QRectF outlineBoxOf(const XmlElement &element)
{
    const XmlElement coordinates = element.first("Coords");
    const auto pointAt = [](const QString &x, const QString &y) {
        return QPointF(std::clamp(x.toDouble(), -1e7, 1e7), std::clamp(y.toDouble(), -1e7, 1e7));
    };
    QPolygonF outline;
    for (const QString &pair :
         coordinates.attributes["points"].simplified().split(' ', Qt::SkipEmptyParts))
        outline.append(pointAt(pair.section(',', 0, 0), pair.section(',', 1)));
    for (const XmlElement &point : coordinates.children) // As before 2013.
        outline.append(pointAt(point.attributes["x"], point.attributes["y"]));
    return outline.boundingRect();
}

/// Of several readings, the lowest index is the main one.
QString readingOf(const XmlElement &element)
{
    const QList<XmlElement> readings = element.all("TextEquiv");
    const auto main = std::min_element(
        readings.begin(), readings.end(), [](const XmlElement &left, const XmlElement &right) {
            return left.attributes["index"].toInt() < right.attributes["index"].toInt();
        });
    return main == readings.end() ? QString() : main->first("Unicode").text;
}

void appendRegionIds(const XmlElement &group, QStringList &ids)
{
    QList<XmlElement> members = group.children;
    std::stable_sort(
        members.begin(), members.end(), [](const XmlElement &left, const XmlElement &right) {
            return left.attributes["index"].toInt() < right.attributes["index"].toInt();
        });
    for (const XmlElement &member : std::as_const(members)) {
        if (member.attributes.contains("regionRef"))
            ids.append(member.attributes["regionRef"]);
        appendRegionIds(member, ids);
    }
}

PageText linesOfRegion(const XmlElement &region, const QTransform &toImage, LineSharing sharing)
{
    const auto boxOf = [&toImage](const XmlElement &element) {
        return toImage.mapRect(outlineBoxOf(element)).toRect();
    };
    PageText lines;
    for (const XmlElement &line : region.all("TextLine")) {
        TextLine words;
        for (const XmlElement &word : line.all("Word"))
            words += wordsAlong(readingOf(word), boxOf(word), sharing);
        lines.append(words.isEmpty() ? wordsAlong(readingOf(line), boxOf(line), sharing) : words);
    }
    lines.removeAll(TextLine());
    if (!lines.isEmpty() || !region.all("TextRegion").isEmpty())
        return lines;
    const QStringList texts = readingOf(region).split('\n', Qt::SkipEmptyParts);
    const QRect box = boxOf(region);
    for (int index = 0; index < texts.size(); ++index) {
        const int height = std::max(1, box.height() / int(texts.size()));
        lines.append(wordsAlong(texts[index],
                                sharing == LineSharing::WholeLine
                                    ? box
                                    : QRect(box.x(), box.y() + index * height, box.width(), height),
                                sharing));
    }
    return lines;
}

struct RegionText {
    qsizetype rank = 0;
    PageText lines;
};

/// A region that the order does not name goes with the one around it, or else to the end.
void gatherRegions(const XmlElement &parent, qsizetype rank, const QStringList &order,
                   const QTransform &toImage, LineSharing sharing, QList<RegionText> &regions)
{
    for (const XmlElement &child : parent.children) {
        if (!child.name.endsWith("Region") && child.name != "TableCell")
            continue;
        const qsizetype named = order.indexOf(child.attributes["id"]);
        regions.append({named < 0 ? rank : named, linesOfRegion(child, toImage, sharing)});
        gatherRegions(child, regions.last().rank, order, toImage, sharing, regions);
    }
}

} // namespace

PageText wordsOfPageXml(const XmlElement &root, QSize size, LineSharing sharing)
{
    const XmlElement page = root.first("Page");
    const QSizeF measured(page.attributes["imageWidth"].toInt(),
                          page.attributes["imageHeight"].toInt());
    QStringList order;
    appendRegionIds(page.first("ReadingOrder"), order);
    QList<RegionText> regions;
    gatherRegions(page, order.size(), order,
                  measured.isEmpty() ? QTransform()
                                     : QTransform::fromScale(size.width() / measured.width(),
                                                             size.height() / measured.height()),
                  sharing, regions);
    std::stable_sort(
        regions.begin(), regions.end(),
        [](const RegionText &left, const RegionText &right) { return left.rank < right.rank; });
    PageText text;
    for (const RegionText &region : std::as_const(regions))
        text += region.lines;
    return text;
}

} // namespace recto
