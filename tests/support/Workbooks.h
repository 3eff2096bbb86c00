#pragma once

#include <QStringList>

namespace recto::test {

/// An XLSX file with these sheets, each a name and its rows, with commas between the cells. Returns
/// the path.
QString saveWorkbook(const QString &path, const QList<std::pair<QString, QStringList>> &sheets);

} // namespace recto::test
