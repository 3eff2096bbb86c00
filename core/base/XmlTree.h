#pragma once

#include <QHash>
#include <QList>
#include <QString>

#include <functional>

namespace recto {

/// An element has few, and a hash for each would take ten times the memory.
struct AttributeList {
    QList<std::pair<QString, QString>> pairs;

    bool contains(QAnyStringView name) const;
    QString value(QAnyStringView name, const QString &fallback = {}) const;
    QString operator[](QAnyStringView name) const { return value(name); }
};

/// An XML element. Names are local: namespaces are left aside.
struct XmlElement {
    QString name;
    AttributeList attributes;
    QString text; ///< Its own, without its children's.
    QList<XmlElement> children;

    /// The descendants at a path such as "originInfo/dateIssued"; "*" stands for any name.
    QList<XmlElement> all(const QString &path) const;

    /// The first of them; an empty element if there is none.
    XmlElement first(const QString &path) const { return all(path).value(0); }
};

/// The texts of those that have any, each on one line.
QString joinedTexts(const QList<XmlElement> &elements, const QString &separator);

/// Refuses a document that declares entities, so none is ever expanded or fetched, and one that is
/// past the limits of Markup.h. Throws Error.
XmlElement readXml(const QString &path);

/// The same for a long list, such as a sheet's rows: it hands over each element of that name, and
/// keeps none.
void forEachXmlElement(const QString &path, const QString &name,
                       const std::function<void(const XmlElement &)> &take);

/// Empty if the file does not start as XML.
QString rootElementOf(const QString &path);

} // namespace recto
