#pragma once

#include <QString>

class QFileDevice;

// Qt calls a write that a full disk cuts short an "Unknown error", and other libraries say as
// little. These find the system's own reason.

namespace recto {

/// To be asked straight after a write or a flush has failed.
QString whyWriteFailed(const QFileDevice &file);

/// Writes and flushes. Throws WriteError.
void writeAll(QFileDevice &file, QByteArrayView bytes);

/// Why the file at `path` could not be made or grow now, found by trying beside it; `otherwise`
/// if it could.
QString whyCannotGrow(const QString &path, const QString &otherwise = {});

} // namespace recto
