#include "core/decode/text/TextFormats.h"

#include <QPolygonF>
#include <QRegularExpression>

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
XmlElement mainReadingOf(const XmlElement &element)
{
    const QList<XmlElement> readings = element.all("TextEquiv");
    const auto main = std::min_element(
        readings.begin(), readings.end(), [](const XmlElement &left, const XmlElement &right) {
            return left.attributes["index"].toInt() < right.attributes["index"].toInt();
        });
    return main == readings.end() ? XmlElement() : *main;
}

TextLine wordsOfReading(const XmlElement &element, const TextPlacer &placer)
{
    const XmlElement reading = mainReadingOf(element);
    return placer.wordsIn(reading.first("Unicode").text, outlineBoxOf(element),
                          confidenceIn(reading.attributes["conf"]));
}

/// Editors correct the line's text, and leave its words as they were recognised.
TextLine wordsOfPageLine(const XmlElement &line, const TextPlacer &placer)
{
    TextLine words;
    for (const XmlElement &word : line.all("Word"))
        words += wordsOfReading(word, placer);
    const TextLine whole = wordsOfReading(line, placer);
    const auto lettersOf = [](const TextLine &each) {
        QString letters = textOfLine(each).remove(' ');
        std::sort(letters.begin(),
                  letters.end()); // Words may be listed against their reading order.
        return letters;
    };
    return whole.isEmpty() || lettersOf(whole) == lettersOf(words) ? words : whole;
}

/// Transkribus keeps their order in an attribute.
QList<XmlElement> orderedLinesOf(const XmlElement &region)
{
    static const QRegularExpression index(R"(readingOrder\s*\{\s*index:\s*(\d+))");
    const auto placeOf = [](const XmlElement &line) {
        const QRegularExpressionMatch match = index.match(line.attributes["custom"]);
        return match.hasMatch() ? match.captured(1).toInt() : line.attributes["index"].toInt();
    };
    QList<XmlElement> lines = region.all("TextLine");
    std::stable_sort(lines.begin(), lines.end(),
                     [&](const XmlElement &left, const XmlElement &right) {
                         return placeOf(left) < placeOf(right);
                     });
    return lines;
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

PageText linesOfRegion(const XmlElement &region, const TextPlacer &placer)
{
    PageText lines;
    for (const XmlElement &line : orderedLinesOf(region))
        lines.append(wordsOfPageLine(line, placer));
    lines.removeAll(TextLine());
    if (!lines.isEmpty() || !region.all("TextRegion").isEmpty())
        return lines;
    const QStringList texts =
        mainReadingOf(region).first("Unicode").text.split('\n', Qt::SkipEmptyParts);
    const QRectF box = outlineBoxOf(region);
    for (int index = 0; index < texts.size(); ++index) {
        const double height = box.height() / double(texts.size());
        lines.append(placer.wordsIn(
            texts[index], placer.page().sharing == LineSharing::WholeLine
                              ? box
                              : QRectF(box.x(), box.y() + index * height, box.width(), height)));
    }
    return lines;
}

struct RegionText {
    qsizetype rank = 0;
    PageText lines;
};

/// A region that the order does not name goes with the one around it, or else to the end.
void gatherRegions(const XmlElement &parent, qsizetype rank, const QStringList &order,
                   const TextPlacer &placer, QList<RegionText> &regions)
{
    for (const XmlElement &child : parent.children) {
        if (!child.name.endsWith("Region") && child.name != "TableCell")
            continue;
        const qsizetype named = order.indexOf(child.attributes["id"]);
        regions.append({named < 0 ? rank : named, linesOfRegion(child, placer)});
        gatherRegions(child, regions.last().rank, order, placer, regions);
    }
}

} // namespace

PageText wordsOfPageXml(const XmlElement &root, TextPlacer &placer)
{
    const XmlElement page = root.first("Page");
    placer.setMeasuredSize(
        {page.attributes["imageWidth"].toDouble(), page.attributes["imageHeight"].toDouble()});
    QStringList order;
    appendRegionIds(page.first("ReadingOrder"), order);
    QList<RegionText> regions;
    gatherRegions(page, order.size(), order, placer, regions);
    std::stable_sort(
        regions.begin(), regions.end(),
        [](const RegionText &left, const RegionText &right) { return left.rank < right.rank; });
    PageText text;
    for (const RegionText &region : std::as_const(regions))
        text += region.lines;
    return text;
}

} // namespace recto
