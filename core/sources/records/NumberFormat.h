#pragma once

#include <QHash>
#include <QString>

namespace recto {

/// The codes that a workbook refers to by number alone (ECMA-376, 18.8.30).
QHash<int, QString> builtInNumberFormats();

/// A cell's number as its format shows it, since "MS 007" or "1998.10" may be a shelfmark. Dates
/// are in ISO 8601, as exact as the format is; fractions, exponents and conditions are plain
/// numbers.
QString numberAsShown(double number, const QString &format, bool countsFrom1904 = false);

} // namespace recto
