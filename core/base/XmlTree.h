#pragma once

#include <QHash>
#include <QList>
#include <QString>

namespace recto {

/// An XML element. Names are local: namespaces are left aside.
struct XmlElement {
    QString name;
    QHash<QString, QString> attributes;
    QString text; ///< Its own, without its children's.
    QList<XmlElement> children;

    /// The descendants at a path such as "originInfo/dateIssued"; "*" stands for any name.
    QList<XmlElement> all(const QString &path) const;

    /// The first of them; an empty element if there is none.
    XmlElement first(const QString &path) const { return all(path).value(0); }
};

/// The texts of those that have any, each on one line.
QString joinedTexts(const QList<XmlElement> &elements, const QString &separator);

/// Refuses a document that declares entities, so none is ever expanded or fetched. Throws Error.
XmlElement readXml(const QString &path);

/// Empty if the file does not start as XML.
QString rootElementOf(const QString &path);

} // namespace recto
