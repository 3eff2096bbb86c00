#pragma once

#include <QString>

#include <optional>

namespace recto {

/// OpenSSL's name, such as "sha256", for any usual spelling of MD5, SHA-1, SHA-2, SHA-3 or BLAKE2b;
/// else nothing.
std::optional<QString> digestAlgorithmNamed(const QString &name);

/// In lower-case hexadecimal. Throws Error.
QString digestOfFile(const QString &path, const QString &algorithm);

} // namespace recto
