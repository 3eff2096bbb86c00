#pragma once

#include <QString>
#include <QXmlStreamWriter>

namespace recto {

/// Drops the characters that XML cannot hold, even escaped.
inline QString xmlSafe(const QString &text)
{
    QString safe = QString::fromUtf8(text.toUtf8()); // Mends lone surrogates.
    return safe.removeIf([](QChar unit) {
        return (unit < QChar(' ') && unit != '\n' && unit != '\t') || unit.unicode() >= 0xfffe;
    });
}

using XmlAttributes = std::initializer_list<std::pair<QString, QString>>;

/// Without those that are empty.
inline void writeAttributes(QXmlStreamWriter &xml, XmlAttributes attributes)
{
    for (const auto &[name, value] : attributes) {
        if (!value.isEmpty())
            xml.writeAttribute(name, xmlSafe(value));
    }
}

inline void startElement(QXmlStreamWriter &xml, const QString &name, XmlAttributes attributes = {})
{
    xml.writeStartElement(name);
    writeAttributes(xml, attributes);
}

inline void writeElement(QXmlStreamWriter &xml, const QString &name, XmlAttributes attributes,
                         const QString &text = {})
{
    startElement(xml, name, attributes);
    if (!text.isEmpty())
        xml.writeCharacters(xmlSafe(text));
    xml.writeEndElement();
}

} // namespace recto
