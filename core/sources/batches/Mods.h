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
};

/// "mods", "dc" or "marc", by the root element; nothing for any other file.
std::optional<QString> catalogueFormatOf(const QString &path);

/// Also of a METS file. Throws Error.
CatalogueRecord readCatalogueRecord(const QString &path);
CatalogueRecord catalogueRecordOf(const XmlElement &root);

/// The file that an item's description was read from, if any.
NamedFile catalogueFileOf(const Item &item);

/// What that file says; nothing if there is none, or it cannot be read any more.
Description cataloguedDescriptionOf(const Item &item);

/// MODS that reads back as the same texts, in all their languages, and the same rights and date.
QByteArray modsOf(const CatalogueRecord &record);

/// The same as an element of another document.
void writeMods(QXmlStreamWriter &xml, const CatalogueRecord &record);

} // namespace recto
