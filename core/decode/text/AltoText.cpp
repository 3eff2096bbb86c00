#include "core/decode/text/TextFormats.h"

namespace recto {
namespace {

QRectF altoBoxOf(const XmlElement &element)
{
    const auto measure = [&element](const char *name) {
        const double value = element.attributes.value(name).replace(',', '.').toDouble();
        return std::isfinite(value) ? std::clamp(value, -1e7, 1e7) : 0;
    };
    return {measure("HPOS"), measure("VPOS"), measure("WIDTH"), measure("HEIGHT")};
}

TextLine altoLineOf(const XmlElement &line, const TextPlacer &placer)
{
    TextLine words;
    QStringList contents;
    QString hyphen;
    bool areAllPlaced = true;
    for (const XmlElement &part : line.children) {
        const QString content = part.attributes["CONTENT"];
        if (part.name == "HYP")
            hyphen = content.size() == 1 && endsInHyphen(content) ? content : "-";
        if (part.name != "String" || content.trimmed().isEmpty())
            continue;
        hyphen = part.attributes["SUBS_TYPE"] == "HypPart1" ? "-" : "";
        contents.append(content);
        areAllPlaced &= !altoBoxOf(part).size().isNull();
        // eScriptorium gives a whole line as one.
        words += placer.wordsIn(content, altoBoxOf(part), confidenceIn(part.attributes["WC"]));
    }
    if (!areAllPlaced)
        words = placer.wordsIn(contents.join(' '), altoBoxOf(line));
    if (!words.isEmpty() && !endsInHyphen(words.last().text))
        words.last().text += hyphen;
    return words;
}

void appendAltoOrder(const XmlElement &group, QStringList &ids)
{
    ids += group.attributes["REF"].split(' ', Qt::SkipEmptyParts);
    for (const XmlElement &member : group.children)
        appendAltoOrder(member, ids);
}

/// A part that the order does not name goes with the one around it, or else to the end.
void gatherAltoLines(const XmlElement &element, qsizetype rank, const QStringList &order,
                     const TextPlacer &placer, QMap<qsizetype, PageText> &ranked)
{
    for (const XmlElement &child : element.children) {
        const qsizetype named = order.indexOf(child.attributes["ID"]);
        if (child.name == "TextLine")
            ranked[named < 0 ? rank : named].append(altoLineOf(child, placer));
        else
            gatherAltoLines(child, named < 0 ? rank : named, order, placer, ranked);
    }
}

QSizeF measuredSizeOfAlto(const XmlElement &page, const QString &unit, const SuppliedPage &image)
{
    if (const QSizeF stated = altoBoxOf(page).size();
        !stated.isEmpty() || unit.isEmpty() || unit == "pixel")
        return stated;
    if (image.dpi > 0 && page.children.size() == 1)
        return QSizeF(image.size) / image.dpi * (unit == "mm10" ? 254 : 1200);
    QRectF whole; // The margins and the print space make up the page.
    for (const XmlElement &space : page.children)
        whole |= altoBoxOf(space);
    return {whole.right(), whole.bottom()};
}

} // namespace

PageText wordsOfAlto(const XmlElement &root, TextPlacer &placer)
{
    const QList<XmlElement> pages = root.all("Layout/Page");
    const XmlElement page = pages.value(pages.size() > 1 ? placer.page().frame : 0);
    placer.setMeasuredSize(measuredSizeOfAlto(
        page, root.first("Description/MeasurementUnit").text.trimmed(), placer.page()));
    QStringList order;
    appendAltoOrder(root.first("ReadingOrder"), order);
    QMap<qsizetype, PageText> ranked;
    gatherAltoLines(page, order.size(), order, placer, ranked);
    PageText text;
    for (const PageText &lines : std::as_const(ranked))
        text += lines;
    return text;
}

} // namespace recto
