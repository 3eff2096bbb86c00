#include "core/iiif/Alto.h"

#include "core/base/Xml.h"

#include <QXmlStreamWriter>

namespace recto::iiif {
namespace {

void startBox(QXmlStreamWriter &xml, const char *name, const QRect &box)
{
    xml.writeStartElement(name);
    xml.writeAttribute("HPOS", QString::number(box.x()));
    xml.writeAttribute("VPOS", QString::number(box.y()));
    xml.writeAttribute("WIDTH", QString::number(box.width()));
    xml.writeAttribute("HEIGHT", QString::number(box.height()));
}

/// The word that a line's end breaks, made whole; empty if it breaks none.
QString brokenWordAt(const PageText &text, qsizetype line)
{
    const TextLine words = text.value(line);
    const QString head = words.value(words.size() - 1).text;
    QString tail = text.value(line + 1).value(0).text;
    while (!tail.isEmpty() && tail.back().isPunct())
        tail.chop(1);
    if (head.size() < 2 || !endsInHyphen(head) || !head[head.size() - 2].isLetter() ||
        tail.isEmpty() || !tail[0].isLetter())
        return {};
    const bool isCompound = tail[0].isUpper() && head[head.size() - 2].isLower();
    return head.chopped(1) + (isCompound ? "-" : "") + tail;
}

void writeLine(QXmlStreamWriter &xml, const TextLine &line, const QString &continued,
               const QString &broken)
{
    startBox(xml, "TextLine", boundsOfLine(line));
    for (const Word &word : line) {
        const bool isHead = &word == &line.last() && !broken.isEmpty();
        const bool isTail = &word == &line.first() && !continued.isEmpty();
        if (&word != &line.first())
            xml.writeEmptyElement("SP");
        startBox(xml, "String", word.box);
        xml.writeAttribute("CONTENT", xmlSafe(isHead ? word.text.chopped(1) : word.text));
        if (isHead || isTail) {
            xml.writeAttribute("SUBS_TYPE", isHead ? "HypPart1" : "HypPart2");
            xml.writeAttribute("SUBS_CONTENT", xmlSafe(isHead ? broken : continued));
        }
        if (word.confidence >= 0)
            xml.writeAttribute("WC", QString::number(word.confidence / 100.0, 'f', 2));
        xml.writeEndElement();
    }
    if (!broken.isEmpty()) {
        xml.writeEmptyElement("HYP");
        xml.writeAttribute("CONTENT", line.last().text.right(1));
    }
    xml.writeEndElement();
}

} // namespace

QByteArray altoOf(const PageText &text, QSize size, BrokenWords broken)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("alto");
    xml.writeDefaultNamespace(altoNamespace);
    xml.writeStartElement("Description");
    xml.writeTextElement("MeasurementUnit", "pixel");
    xml.writeEndElement();

    xml.writeStartElement("Layout");
    xml.writeStartElement("Page");
    xml.writeAttribute("ID", "page");
    xml.writeAttribute("PHYSICAL_IMG_NR", "1");
    xml.writeAttribute("WIDTH", QString::number(size.width()));
    xml.writeAttribute("HEIGHT", QString::number(size.height()));
    startBox(xml, "PrintSpace", {{}, size});
    QRect bounds;
    for (const TextLine &line : text)
        bounds |= boundsOfLine(line);
    startBox(xml, "TextBlock", bounds);
    xml.writeAttribute("ID", "block");
    const PageText marked = broken == BrokenWords::Marked ? text : PageText();
    for (qsizetype line = 0; line < text.size(); ++line)
        writeLine(xml, text[line], brokenWordAt(marked, line - 1), brokenWordAt(marked, line));
    xml.writeEndDocument();
    return bytes;
}

} // namespace recto::iiif
