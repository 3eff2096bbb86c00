#include "core/decode/text/TextFormats.h"

#include <QRegularExpression>

namespace recto {
namespace {

/// Of an element's "Coords" or "Baseline".
QRectF outlineBoxOf(const XmlElement &element, const QString &name = "Coords")
{
    const XmlElement outline = element.first(name);
    QString points = outline.attributes["points"];
    for (const XmlElement &point : outline.children) // As before 2013.
        points += ' ' + point.attributes["x"] + ',' + point.attributes["y"];
    return boxAroundPoints(points);
}

/// Transkribus keeps an element's place among its siblings in `custom`, and that of a table's cell
/// in `row` and `col`. Nothing if it states none.
std::optional<std::pair<int, int>> statedPlaceOf(const XmlElement &element)
{
    static const QRegularExpression index(R"(readingOrder\s*\{[^{}]*?\bindex\s*:\s*(\d+))");
    const AttributeList &own = element.attributes;
    if (own.contains("row"))
        return std::pair(own["row"].toInt(), own["col"].toInt());
    const QString place = index.match(own["custom"]).captured(1);
    if (place.isEmpty() && !own.contains("index"))
        return std::nullopt;
    return std::pair((place.isEmpty() ? own["index"] : place).toInt(), 0);
}

/// One that states no place stays behind the one before it.
QList<XmlElement> inStatedOrder(const QList<XmlElement> &elements)
{
    std::multimap<std::pair<int, int>, const XmlElement *> byPlace;
    std::pair place(0, 0);
    for (const XmlElement &element : elements) {
        place = statedPlaceOf(element).value_or(place);
        byPlace.emplace(place, &element);
    }
    QList<XmlElement> ordered;
    for (const auto &[key, element] : byPlace)
        ordered.append(*element);
    return ordered;
}

/// Of several readings, the lowest index is the main one.
FileWord mainReadingOf(const XmlElement &element)
{
    const XmlElement reading = inStatedOrder(element.all("TextEquiv")).value(0);
    QString text = reading.first("Unicode").text.trimmed();
    if (text.isEmpty())
        text = reading.first("PlainText").text.trimmed();
    for (const XmlElement &glyph : text.isEmpty() ? element.all("Glyph") : QList<XmlElement>())
        text += mainReadingOf(glyph).text;
    return {text, outlineBoxOf(element), confidenceIn(reading.attributes["conf"])};
}

/// By their boxes, in the direction of the line's script. Where the boxes cannot tell, as listed.
QList<FileWord> alongTheLine(QList<FileWord> words, bool isRightToLeft)
{
    QRectF bounds;
    for (const FileWord &word : std::as_const(words)) {
        if (word.box.isNull())
            return words;
        bounds |= word.box;
    }
    if (bounds.width() > bounds.height())
        std::stable_sort(words.begin(), words.end(), [=](const auto &left, const auto &right) {
            const double ahead = right.box.center().x() - left.box.center().x();
            return isRightToLeft ? ahead < 0 : ahead > 0;
        });
    return words;
}

/// The words in the order in which they spell `text`; nothing if they do not.
std::optional<QList<FileWord>> spelling(const QString &text, const QList<FileWord> &words)
{
    constexpr qsizetype longestWord = 100;
    const auto plain = [](const QString &each) {
        return each.simplified().normalized(QString::NormalizationForm_C);
    };
    QHash<QString, QList<FileWord>> unused;
    qsizetype longest = 0;
    for (const FileWord &word : words) {
        unused[plain(word.text)].append(word);
        longest = std::clamp(word.text.size(), longest, longestWord);
    }
    const QString line = plain(text);
    QList<FileWord> ordered;
    for (qsizetype at = 0; at < line.size(); at += line.mid(at, 1) == " " ? 1 : 0) {
        qsizetype length = std::min(longest, line.size() - at);
        while (length > 0 && unused.value(line.mid(at, length)).isEmpty())
            --length;
        if (length == 0)
            return std::nullopt;
        ordered.append(unused[line.mid(at, length)].takeFirst());
        at += length;
    }
    return ordered.size() == words.size() ? std::optional(ordered) : std::nullopt;
}

/// Words may be listed in any order, so the line's own text decides. Editors correct that text, and
/// leave the words as they were recognised.
QList<FileWord> wordsOfPageLine(const XmlElement &line)
{
    const QList<XmlElement> listed = inStatedOrder(line.all("Word"));
    QList<FileWord> words;
    for (const XmlElement &word : listed)
        words.append(mainReadingOf(word));
    words.removeIf([](const FileWord &word) { return word.text.isEmpty(); });
    const FileWord whole = mainReadingOf(line);
    if (!whole.text.isEmpty()) {
        if (textOfWords(words).remove(' ') == whole.text.simplified().remove(' '))
            return words;
        return spelling(whole.text, alongTheLine(words, whole.text.isRightToLeft()))
            .value_or(QList<FileWord>{{whole.text, {}, whole.confidence}});
    }
    const auto rightToLeft = std::count_if(
        words.cbegin(), words.cend(), [](const auto &word) { return word.text.isRightToLeft(); });
    if (words.isEmpty() || statedPlaceOf(listed.first()))
        return words;
    // A line in both directions that is listed as it is read must stay so.
    const bool isRightToLeft = 2 * rightToLeft > words.size();
    const bool startsAtLeft = words.first().box.x() < words.last().box.x();
    return rightToLeft == 0 || rightToLeft == words.size() || isRightToLeft == startsAtLeft
               ? alongTheLine(words, isRightToLeft)
               : words;
}

void appendRegionIds(const XmlElement &group, QHash<QString, qsizetype> &ranks)
{
    for (const XmlElement &member : inStatedOrder(group.children)) {
        if (const QString id = member.attributes["regionRef"]; !id.isEmpty() && !ranks.contains(id))
            ranks.insert(id, ranks.size());
        appendRegionIds(member, ranks);
    }
}

QList<FileLine> linesOfRegion(const XmlElement &region)
{
    const QRectF block = outlineBoxOf(region);
    QList<FileLine> lines;
    bool hasWords = false;
    for (const XmlElement &line : inStatedOrder(region.all("TextLine"))) {
        lines.append(
            {wordsOfPageLine(line), outlineBoxOf(line), outlineBoxOf(line, "Baseline"), block});
        hasWords |= !lines.last().words.isEmpty();
    }
    if (hasWords || !region.all("TextRegion").isEmpty())
        return lines;
    const QString text = mainReadingOf(region).text;
    requireFewWords(text.count('\n'));
    for (const QString &line : text.split('\n', Qt::SkipEmptyParts))
        lines.append({.words = {{line}}, .block = block});
    return lines;
}

/// A region that the order does not name goes with the one around it, or else to the end.
void gatherRegions(const XmlElement &parent, qsizetype rank, const QHash<QString, qsizetype> &ranks,
                   QMap<qsizetype, QList<FileLine>> &ranked)
{
    QList<XmlElement> regions = parent.children;
    regions.removeIf([](const XmlElement &child) {
        return !child.name.endsWith("Region") && child.name != "TableCell";
    });
    for (const XmlElement &region : inStatedOrder(regions)) {
        const qsizetype own = ranks.value(region.attributes["id"], rank);
        ranked[own] += linesOfRegion(region);
        gatherRegions(region, own, ranks, ranked);
    }
}

qsizetype wordElementsIn(const XmlElement &element)
{
    qsizetype count = 0;
    for (const XmlElement &child : element.children)
        count += child.name == "Word" ? 1 : wordElementsIn(child);
    return count;
}

} // namespace

FilePage pageOfPageXml(const XmlElement &root)
{
    const XmlElement page = root.first("Page");
    requireFewWords(wordElementsIn(page));
    QHash<QString, qsizetype> ranks;
    appendRegionIds(page.first("ReadingOrder"), ranks);
    QMap<qsizetype, QList<FileLine>> ranked;
    gatherRegions(page, ranks.size(), ranks, ranked);
    FilePage given{
        {measureIn(page.attributes["imageWidth"]), measureIn(page.attributes["imageHeight"])}};
    for (const QList<FileLine> &lines : std::as_const(ranked))
        given.lines += lines;
    return given;
}

} // namespace recto
