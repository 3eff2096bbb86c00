#pragma once

#include <QString>

namespace recto {

// Finding aids and catalogue records describe material, and are none. They are known by content.

/// Throws an Error that says what it is, if it is one.
void refuseCatalogueFile(const QString &path);

/// As "a.xml (an EAD finding aid)"; just `shownName` for any other file.
QString withItsKind(const QString &shownName, const QString &path);

} // namespace recto
