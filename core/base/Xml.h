#pragma once

#include <QString>

namespace recto {

/// Drops the characters that XML cannot hold, even escaped.
inline QString xmlSafe(const QString &text)
{
    QString safe = QString::fromUtf8(text.toUtf8()); // Mends lone surrogates.
    return safe.removeIf([](QChar unit) {
        return (unit < QChar(' ') && unit != '\n' && unit != '\t') || unit.unicode() >= 0xfffe;
    });
}

} // namespace recto
