#pragma once

#include <QStringList>

namespace recto {

/// One line of CSV, every cell quoted. A cell that a spreadsheet would run as a formula gets an
/// apostrophe before it.
QByteArray csvLine(const QStringList &cells);

// Cells as spreadsheets put them on the clipboard: between tabs, and quoted where they must be.
QString copiedRows(const QList<QStringList> &rows);
QList<QStringList> pastedRows(const QString &text);

} // namespace recto
