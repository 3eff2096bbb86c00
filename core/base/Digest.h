#pragma once

#include <QString>

#include <optional>

namespace recto {

/// "md5", "sha1", "sha256", "sha384" or "sha512" for any usual spelling of these; else nothing.
std::optional<QString> digestAlgorithmNamed(const QString &name);

/// In lower-case hexadecimal. Throws Error.
QString digestOfFile(const QString &path, const QString &algorithm);

} // namespace recto
