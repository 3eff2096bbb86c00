#pragma once

#include <QString>

namespace recto {

/// Whether a DLCS can hold this character in an id: A-Z a-z 0-9 . _ -
bool isIdCharacter(QChar character);

/// Any text as a usable part of an id. "Café plans (2)" gives "Cafe-plans-2". Other scripts are
/// transliterated and get a short hash, because different words can sound alike.
QString safeIdPart(const QString &text);

} // namespace recto
