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

QRect boundsOf(const TextLine &line)
{
    QRect bounds;
    for (const Word &word : line)
        bounds |= word.box;
    return bounds;
}

void writeLine(QXmlStreamWriter &xml, const TextLine &line)
{
    startBox(xml, "TextLine", boundsOf(line));
    for (const Word &word : line) {
        if (&word != &line.first())
            xml.writeEmptyElement("SP");
        startBox(xml, "String", word.box);
        xml.writeAttribute("CONTENT", xmlSafe(word.text));
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

} // namespace

QByteArray altoOf(const PageText &text, QSize size)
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
        bounds |= boundsOf(line);
    startBox(xml, "TextBlock", bounds);
    xml.writeAttribute("ID", "block");
    for (const TextLine &line : text)
        writeLine(xml, line);
    xml.writeEndDocument();
    return bytes;
}

} // namespace recto::iiif
