#pragma once

#include <QStringList>

namespace recto {

struct ChecksumLine {
    QString name;      ///< With forward slashes. Empty if the list is named after its one file.
    QString algorithm; ///< See digestAlgorithmNamed(). Empty if Recto cannot compute it.
    QString value;
};

/// Whether it is a list of checksums, by its name or else by how it starts.
bool holdsChecksums(const QString &path);

/// In any form that the usual programs write. None if it cannot be read.
QList<ChecksumLine> checksumLinesIn(const QString &path);

/// Of a list or a bag's tag file, whatever its encoding. Empty if it cannot be read.
QString textOfList(const QString &path);

} // namespace recto
