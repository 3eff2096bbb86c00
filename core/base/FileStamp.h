#pragma once

#include <QString>

#include <optional>

class QFileInfo;

namespace recto {

/// Changes when the file does. See Page::stamp.
QString stampOf(const QFileInfo &file);

/// Nothing for the stamp of a file in the workspace.
std::optional<qint64> sizeInStamp(const QString &stamp);

/// For a file in the workspace, whose time a backup may change.
QString stampOfOwnFile(const QString &sha256);
bool hasStamp(const QFileInfo &file, const QString &stamp);

} // namespace recto
