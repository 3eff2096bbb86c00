#pragma once

#include "core/model/Item.h"

#include <optional>

namespace recto {

/// What a MODS, Dublin Core or MARCXML file says.
struct CatalogueRecord {
    Description description;
    bool isNewspaperIssue = false;
};

/// "mods", "dc" or "marc", by the root element; nothing for any other file.
std::optional<QString> catalogueFormatOf(const QString &path);

/// Throws Error.
CatalogueRecord readCatalogueRecord(const QString &path);

/// The file that an item's description was read from, if any.
NamedFile catalogueFileOf(const Item &item);

/// What that file says; nothing if there is none, or it cannot be read any more.
Description cataloguedDescriptionOf(const Item &item);

/// MODS that reads back as the same title, summary, metadata, rights and date.
QByteArray modsOf(const CatalogueRecord &record);

} // namespace recto
