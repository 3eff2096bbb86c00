#pragma once

#include "core/model/Item.h"
#include "core/model/StatedAccess.h"

#include <optional>

class QXmlStreamWriter;

namespace recto {

struct XmlElement;

/// What a MODS, Dublin Core or MARCXML file says.
struct CatalogueRecord {
    Description description;
    bool isNewspaperIssue = false;
    StatedAccess access;
    QStringList staffNotes; ///< They are not in the description.
    QString hostTitle;      ///< Of the series or newspaper that it is part of.
    QString part;           ///< Its number there, as "vol. 2".

    /// One that tells a volume or an issue from the others, and names what it is part of.
    QString fullTitle() const;
};

/// "mods", "dc" or "marc", by the root element; nothing for any other file.
std::optional<QString> catalogueFormatOf(const QString &path);

/// The name of a file's root element, or of the record's within an OAI-PMH or SRU reply.
QString recordElementOf(const QString &path);

/// The root itself, or the one record of such a reply. Throws Error if it has none, or several.
XmlElement recordWithin(const XmlElement &root, const QString &path);

/// Also of a METS file. Throws Error.
CatalogueRecord readCatalogueRecord(const QString &path);
CatalogueRecord catalogueRecordOf(const XmlElement &root);

/// The file that an item's description was read from, if any.
NamedFile catalogueFileOf(const Item &item);

/// What that file says; nothing if there is none, or it cannot be read any more.
Description cataloguedDescriptionOf(const Item &item);

/// MODS that reads back as the same texts, in all their languages, and the same rights and date.
QByteArray modsOf(const CatalogueRecord &record);

/// The same as an element of a METS file, with the identifiers and elements that the DFG-Viewer's
/// profile asks for.
void writeMods(QXmlStreamWriter &xml, const CatalogueRecord &record, const QString &uuid = {});

} // namespace recto
