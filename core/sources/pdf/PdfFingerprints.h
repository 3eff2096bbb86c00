#pragma once

#include <QStringList>

namespace recto {

class PdfStructure;

/// A digest of what a page draws. It outlasts the adding, removing and moving of other pages.
/// Empty if the page is damaged.
QString fingerprintOf(PdfStructure &pdf, int index);

/// For each page; none if the file cannot be read.
QStringList fingerprintsOf(const QString &path, const QString &password);

} // namespace recto
