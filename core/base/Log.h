#pragma once

#include <QString>

namespace recto {

QString logPath();

/// Writes Qt's messages there too. At `mostBytes` the file becomes "….1", replacing the last such.
/// No secret is ever given to Qt's message functions.
void startLog(qint64 mostBytes = 1 << 20);

} // namespace recto
