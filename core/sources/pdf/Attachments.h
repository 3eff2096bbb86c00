#pragma once

#include <QString>

namespace recto {

// These open the PDF in this process, and so are for a PdfLister's child.

/// Whether its pages are only a cover for the files within it.
bool isPortfolio(const QString &path, const QString &password);

/// Writes the files within a PDF to a folder, under names that cannot lead out of it. Throws Error.
void saveAttachments(const QString &path, const QString &password, const QString &folder);

} // namespace recto
