#include "core/decode/text/TextFormats.h"

#include <QTransform>

namespace recto {
namespace {

QRectF altoBoxOf(const XmlElement &element)
{
    const auto measure = [&element](const char *name) {
        return std::clamp(element.attributes[name].toDouble(), -1e7, 1e7);
    };
    return {measure("HPOS"), measure("VPOS"), measure("WIDTH"), measure("HEIGHT")};
}

TextLine altoLineOf(const XmlElement &line, const QTransform &toImage, LineSharing sharing)
{
    TextLine words;
    QStringList unplaced;
    for (const XmlElement &part : line.children) {
        const QString content = part.attributes["CONTENT"];
        if (part.name == "HYP" && !words.isEmpty())
            words.last().text += content.size() == 1 ? content : "-";
        else if (part.name == "String" && altoBoxOf(part).isEmpty())
            unplaced.append(content);
        else if (part.name == "String") // eScriptorium gives a whole line as one.
            words += wordsAlong(content, toImage.mapRect(altoBoxOf(part)).toRect(), sharing);
    }
    return words +
           wordsAlong(unplaced.join(' '), toImage.mapRect(altoBoxOf(line)).toRect(), sharing);
}

void gatherAltoLines(const XmlElement &element, const QTransform &toImage, LineSharing sharing,
                     PageText &text)
{
    for (const XmlElement &child : element.children) {
        if (child.name == "TextLine")
            text.append(altoLineOf(child, toImage, sharing));
        else
            gatherAltoLines(child, toImage, sharing, text);
    }
}

} // namespace

PageText wordsOfAlto(const XmlElement &root, QSize size, LineSharing sharing)
{
    const XmlElement page = root.first("Layout/Page");
    QSizeF measured = altoBoxOf(page).size();
    if (const QString unit = root.first("Description/MeasurementUnit").text.trimmed();
        measured.isEmpty() && !unit.isEmpty() && unit != "pixel") {
        QRectF whole; // The margins and the print space make up the page.
        for (const XmlElement &space : page.children)
            whole |= altoBoxOf(space);
        measured = {whole.right(), whole.bottom()};
    }
    PageText text;
    gatherAltoLines(page,
                    measured.isEmpty() ? QTransform()
                                       : QTransform::fromScale(size.width() / measured.width(),
                                                               size.height() / measured.height()),
                    sharing, text);
    return text;
}

} // namespace recto
