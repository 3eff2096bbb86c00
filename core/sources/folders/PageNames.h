#pragma once

#include <QString>

namespace recto {

/// Whether its extension is that of a camera's raw file.
bool isNamedAsRaw(const QString &name);

/// "a.jpg" for what editors leave as "a.jpg_original", "a.jpg.bak" or "a.jpg~".
QString withoutBackupSuffix(const QString &name);

/// Whether its extension is that of a picture or a raw file.
bool isNamedAsPicture(const QString &name);

/// The name without the extensions of pictures and backups. Any other stays: "scan.001" is not
/// "scan.002".
QString pageStemOf(const QString &name);

/// What is left of a stem without its case, its roles and its leading zeros, so that "P01_master"
/// and "p1-alto" agree. It proves nothing if two pages of a folder share it.
QString looseStemOf(const QString &stem);

} // namespace recto
